import { InputError } from '../../engine/errors';
import { loadAnalysis } from '../../engine/job/analyses';
import type { Job } from '../../engine/job/job';
import type { Pass } from '../../engine/job/pass';
import type { View } from '../../engine/recipe/recipe';
import { preparationOf, type Sheet } from '../../engine/recipe/sheet';
import type { Engine } from '../../workers/engine';
import type { Subject } from '../../workers/prepare';
import type { Table } from '../../workers/table';

const ACCEPTED = new Error('The analysis has begun to read rows.');

function unlessAccepted(error: unknown): void {
  if (error !== ACCEPTED) throw error;
}

/** A job that checks an analysis's first pass against the table, and ends before any row is read. */
function dryRun(job: Job): Job {
  async function begin<Args, Partial>(pass: Pass<Args, Partial>, args: Args): Promise<never> {
    for await (const _ of job.scan(pass, args, { chunks: [] })) continue;
    throw ACCEPTED;
  }
  return {
    ...job,
    fold: begin,
    async *scan(pass, args) {
      yield await begin(pass, args);
    },
    settle: () => Promise.reject(ACCEPTED),
  };
}

/** Why the table refuses an analysis of the recipe, if it does. However large the table, this is quick. */
export async function refusalOf(
  engine: Engine,
  { table, sheet }: { table: Table; sheet: Sheet },
  { kind, params, with: second }: View,
  other?: Subject,
): Promise<InputError | undefined> {
  const analysis = await loadAnalysis(kind);
  const subject = { table, preparation: preparationOf(sheet) };
  // Nothing can be told of a view whose second table is not open.
  if (second !== undefined && !other) return undefined;
  try {
    // Where the recipe names none, the first stands in for the one that the command will be given.
    const options = { other: analysis.needsOther ? (other ?? subject) : undefined };
    await engine.withJob(subject, { kind, params }, options, async (job) => {
      const stopping = { ...dryRun(job), other: job.other && dryRun(job.other) };
      const given = analysis.params.parse(params);
      await analysis.run(stopping, given).catch(unlessAccepted);
      await analysis.save?.(stopping, given, { format: 'csv' }).catch(unlessAccepted);
    });
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
