import { InputError } from '../../../engine/errors';
import type { AnalysisSpec } from '../../../engine/recipe/recipe';
import { preparationOf } from '../../../engine/recipe/sheet';
import { sparkJob, withOutput } from '../../../engine/spark/job';
import { checkReadable } from '../../../engine/spark/source';
import { engine } from '../../workspace/state/engine';
import type { Doc } from '../../workspace/state/store';

export interface Entry {
  spec: AnalysisSpec;
  /** Why it cannot go to Spark. */
  refusal?: InputError;
}

export interface Draft {
  entries: Entry[];
  /** Why Spark cannot read files like this table's. The job is then for a Parquet copy. */
  unreadable?: InputError;
}

async function refusalIn(work: () => unknown): Promise<InputError | undefined> {
  try {
    await work();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export async function jobText(
  { table, sheet }: Doc,
  views: AnalysisSpec[],
  fromParquet: boolean,
): Promise<string> {
  const subject = { table, preparation: preparationOf(sheet) };
  const { result } = await engine.withJob(subject, { kind: 'spark' }, {}, (job) =>
    sparkJob(job, table, { ...sheet, views }, { fromParquet }),
  );
  return result.python;
}

/** Tries each analysis on its own, so that one which is refused does not hold back the others. */
export async function draftOf(doc: Doc): Promise<Draft> {
  const unreadable = await refusalIn(() => checkReadable(doc.table.layout));
  const entries = withOutput(doc.sheet.views).map(async (spec) => ({
    spec,
    refusal: await refusalIn(() => jobText(doc, [spec], Boolean(unreadable))),
  }));
  return { unreadable, entries: await Promise.all(entries) };
}
