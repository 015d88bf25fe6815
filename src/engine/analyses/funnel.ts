import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { defineFold } from '../job/pass';
import { batchOf } from '../table/batch';

/** The rows of the table, then those left after each step of the recipe. */
export type Funnel = number[];

const funnelPass = defineFold<null, Funnel>({
  id: 'count rows by step',
  reads: () => ({ everyChunk: true }),
  partial: (rows, _, sofar) =>
    [rows.whole.count, ...rows.keptByStep()].map((kept, step) => kept + (sofar?.[step] ?? 0)),
  merge: (a, b) => a.map((kept, step) => kept + b[step]),
  anyOrder: () => true,
});

export const analysis = defineAnalysis({
  kind: 'funnel',
  summary: 'the rows left after each step; step 0 is the whole table',
  params: z.strictObject({}),
  async run(job): Promise<Funnel> {
    const kept = await job.fold(funnelPass, null);
    return job.doneAfter ? [0, ...job.doneAfter].map((done) => kept[done]) : kept;
  },
  tabulate: (kept) =>
    batchOf([
      [{ name: 'step', type: 'int32' }, kept.map((_, step) => step)],
      [{ name: 'rows', type: 'int64' }, kept],
    ]),
});
