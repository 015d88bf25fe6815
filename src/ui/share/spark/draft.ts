import { InputError } from '../../../engine/errors';
import { type InputTable, originName } from '../../../engine/recipe/origins';
import type { View } from '../../../engine/recipe/recipe';
import { preparationOf } from '../../../engine/recipe/sheet';
import { checkMadeOnSpark } from '../../../engine/spark/coverage';
import { type SparkJob, withOutput } from '../../../engine/spark/job';
import { checkReadable } from '../../../engine/spark/source';
import { type NamedTable, type SampleOf, writeSparkJob } from '../../../workers/spark-job';
import type { Table } from '../../../workers/table';
import { engine } from '../../workspace/state/engine';
import { heldBy, heldFor } from '../../workspace/state/held';
import { withInputTables } from '../../workspace/state/make';
import { docFor } from '../../workspace/state/other-tables';
import { fileNameOf } from '../../workspace/state/save';
import { type Doc, useStore } from '../../workspace/state/store';

export interface Entry {
  spec: View;
  /** The ids of the inputs that it needs. */
  inputs: string[];
  /** Why it cannot go to Spark. */
  refusal?: InputError;
}

/** A table that the job reads. */
export interface Input {
  id: string;
  name: string;
  /** Its path, as far as the page can tell. */
  usual: string;
  /** Why Spark cannot read or make it as it is. The job is then for a Parquet copy. */
  unreadable?: InputError;
}

export interface Draft {
  entries: Entry[];
  /** The first is the job's argument, and the others follow `--with`. */
  inputs: Input[];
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

function notOpen({ origin }: NamedTable): InputError {
  const cause = `The table "${originName(origin)}" is not open.`;
  return new InputError({ cause, remedy: 'Open it, or a sample of it.' });
}

/** Does some work with samples of the tables behind this one. `seen` gets each that is asked for. */
function withSamples<Done>(
  doc: Doc,
  seen: Map<string, Input>,
  work: (sampleOf: SampleOf) => Promise<Done>,
): Promise<Done> {
  const held = [doc, ...useStore.getState().docs].flatMap(heldBy);
  return withInputTables(held, {}, (tableOf) => {
    async function sampleFor(spec: NamedTable): Promise<Table> {
      const open = docFor(useStore.getState().docs, doc, spec.id);
      if (spec.id === doc.sheet.id) return doc.table;
      if (spec.origin && heldFor(spec.origin, held)) return tableOf(spec as InputTable);
      if (open && !open.stored) return open.table;
      if (spec.origin?.kind === 'result') return tableOf(spec as InputTable);
      throw notOpen(spec);
    }
    return work(async (spec) => {
      const { id, origin } = spec;
      const unmade = origin?.kind === 'result' && (await refusalIn(() => checkMadeOnSpark(origin)));
      if (unmade === undefined) return undefined;
      const table = await sampleFor(spec);
      const unreadable = unmade || (await refusalIn(() => checkReadable(table.layout)));
      const name = spec.name ?? table.name;
      const own = table.layout.files[0].name.split('/')[0].replace(/\.zip$/i, '');
      seen.set(id, {
        id,
        name,
        unreadable,
        usual: unreadable ? fileNameOf(name, '.parquet') : own,
      });
      return { table, preparation: preparationOf(spec), isCopied: Boolean(unreadable) };
    });
  });
}

async function jobOf(doc: Doc, views: View[], sampleOf: SampleOf): Promise<SparkJob> {
  return (await writeSparkJob(engine, { ...doc.sheet, views }, sampleOf)).result;
}

export async function jobText(doc: Doc, views: View[]): Promise<string> {
  return (await withSamples(doc, new Map(), (sampleOf) => jobOf(doc, views, sampleOf))).python;
}

/** Tries each analysis on its own, so that one which is refused does not hold back the others. */
export function draftOf(doc: Doc): Promise<Draft> {
  const seen = new Map<string, Input>();
  return withSamples(doc, seen, async (sampleOf) => {
    const entries: Entry[] = [];
    for (const spec of withOutput(doc.sheet.views)) {
      const entry: Entry = { spec, inputs: [] };
      entry.refusal = await refusalIn(async () => {
        entry.inputs = (await jobOf(doc, [spec], sampleOf)).inputs;
      });
      entries.push(entry);
    }
    return { entries, inputs: [...seen.values()] };
  });
}
