import { z } from 'zod';
import { InputError } from '../errors';
import { defineAnalysis, type Job } from '../job/job';
import { definePass } from '../job/pass';
import type { Batch } from '../table/batch';
import { aggregateGroups, type GroupPartial, groupPartial } from './group/aggregate';
import { groupTable, keyField, type Measure, measureOf, valuesRead } from './group/measures';
import type { Ranking } from './group/rank';
import { GROUP_FUNCTIONS } from './group/reducers';
import { parseAggregate } from './shared/aggregate';

export interface GroupResult {
  /** The keys, `count`, and the aggregates. */
  table: Batch;
  /** How many groups there are, and rows in them, before `top` cut any. */
  groups: number;
  rows: number;
}

const tallyPass = definePass<{ by: string[]; measures: Measure[] }, GroupPartial>({
  id: 'combine by key',
  reads: ({ by, measures }) => ({ values: [...by, ...valuesRead(measures)] }),
  partial: (rows, { by, measures }) => groupPartial(rows.batch(by).columns, rows, measures),
});

const params = z.strictObject({
  by: z.array(z.string()).default([]).describe('the keys: columns or expressions (one group)'),
  agg: z
    .array(z.string())
    .default([])
    .describe(
      "sum, mean, min, max, count, distinct, median, stddev, sem or mad, as in 'sum(C)'; 'quantile(C,Q)'; 'wmean(C,W)'",
    ),
  rankBy: z.string().optional().describe('the aggregate that says which group is largest (count)'),
  top: z.int().min(1).optional().describe('keep this many of the largest groups (all)'),
  perOuter: z
    .boolean()
    .default(false)
    .describe(
      'keep the largest group, or the --top ones, within each value of the keys but the last',
    ),
});

type Params = z.output<typeof params>;

/** The count of rows is always given, so asking for it adds nothing. */
const isRowCount = (text: string): boolean => /^count(\s*\(\s*\*?\s*\))?$/i.test(text);

/** The aggregates to compute, as typed, each once. */
export function aggregatesOf({ agg, rankBy }: Pick<Params, 'agg' | 'rankBy'>): string[] {
  const typed = [...agg, ...(rankBy === undefined ? [] : [rankBy])].map((text) => text.trim());
  return [...new Set(typed)].filter((text) => !isRowCount(text));
}

function rankingOf(given: Params): Ranking {
  const { by, rankBy = 'count', top, perOuter } = given;
  if (perOuter && by.length < 2) {
    throw new InputError({
      cause: 'The top group within each outer key needs two keys or more.',
      remedy: 'Group by the outer key first and the inner one last, such as month and instrument.',
    });
  }
  const index = aggregatesOf(given).indexOf(rankBy.trim());
  return { by: index < 0 ? undefined : index, top: top ?? (perOuter ? 1 : undefined), perOuter };
}

/** `heldValues` bounds the memory that quantiles take. */
export async function groupRows(
  job: Job,
  given: Params,
  heldValues?: number,
): Promise<GroupResult> {
  const keys = given.by.map((value) => keyField(job, value));
  const measures = aggregatesOf(given).map((text) =>
    measureOf(job, parseAggregate(text, GROUP_FUNCTIONS, ['count']), text),
  );
  const partials = job.scan(tallyPass, { by: given.by, measures });
  const { columns, ...totals } = await aggregateGroups(
    job,
    partials,
    measures,
    rankingOf(given),
    heldValues,
  );
  return { table: groupTable(job, columns, keys, measures), ...totals };
}

export const analysis = defineAnalysis({
  kind: 'group',
  summary: 'counts and aggregates for each value of some keys',
  params,
  run: (job: Job<GroupResult>, given) => groupRows(job, given),
  tabulate: ({ table }) => table,
});
