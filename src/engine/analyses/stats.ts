import { z } from 'zod';
import { compileFilter } from '../expression/compile';
import { quoteName } from '../expression/quote';
import { extentOf } from '../formats/extents';
import { defineAnalysis, type Job } from '../job/job';
import { defineFold } from '../job/pass';
import { batchOf } from '../table/batch';
import type { Column } from '../table/column';
import type { Cell, Field } from '../table/field';
import { findField } from '../table/names';
import { numbersOf } from '../table/values';
import { madsOf, quantilesOf } from './quantiles/quantiles';
import { meanOf, mergeMoments, type Moments, momentsOf } from './shared/moments';
import { hasNumbers, numericField } from './shared/numeric';
import { withTrueSquares } from './stats/close-values';
import { columnsAsGroups, weightedMeans } from './stats/extended';

/** Text and lists have only counts. Times are in Unix seconds. */
export interface ColumnStats {
  field: Field;
  /** The entry of `compare` whose rows these are. Absent: all rows. */
  subset?: string;
  count: number;
  nulls: number;
  mean: number | null;
  stddev: number | null;
  /** A bigint where a double would round it. */
  min: number | bigint | null;
  max: number | bigint | null;
  /** Those of `furtherColumns` that have a value. */
  further: Partial<Record<string, number>>;
}

interface Summary {
  nulls: number;
  moments: Moments;
  exact: bigint[];
}

function summarise(column: Column, field: Field): Summary {
  if (!hasNumbers(field)) {
    const count = column.length - column.nullCount;
    return {
      nulls: column.nullCount,
      moments: { ...momentsOf(new Float64Array()), count },
      exact: [],
    };
  }
  const moments = momentsOf(numbersOf(column));
  const rounded = Math.max(-moments.min, moments.max) > Number.MAX_SAFE_INTEGER;
  const { min, max } = rounded ? extentOf(column) : ({} as { min?: bigint; max?: bigint });
  const exact = min === undefined || max === undefined ? [] : [min, max];
  return { nulls: column.length - moments.count, moments, exact };
}

const summaryPass = defineFold<string[], Summary[]>({
  id: 'summarise columns',
  reads: (values) => ({ values }),
  partial(rows, values) {
    const { columns, fields } = rows.batch(values);
    return columns.map((column, index) => summarise(column, fields[index]));
  },
  merge: (a, b) =>
    a.map((one, index) => ({
      nulls: one.nulls + b[index].nulls,
      moments: mergeMoments(one.moments, b[index].moments),
      exact: [...one.exact, ...b[index].exact],
    })),
});

function finish(field: Field, { nulls, moments, exact }: Summary): ColumnStats {
  const { count, squares } = moments;
  const none = { field, count, nulls, mean: null, stddev: null, min: null, max: null, further: {} };
  if (count === 0 || !hasNumbers(field)) return none;
  const sorted = exact.toSorted((a, b) => Number(a - b));
  const extreme = (value: number, whole?: bigint): number | bigint =>
    Math.abs(value) > Number.MAX_SAFE_INTEGER ? (whole ?? value) : value;
  return {
    ...none,
    mean: meanOf(moments),
    stddev: count > 1 ? Math.sqrt(squares / (count - 1)) : null,
    min: extreme(moments.min, sorted.at(0)),
    max: extreme(moments.max, sorted.at(-1)),
  };
}

const QUARTILES = [0.25, 0.75];

const params = z.strictObject({
  select: z.array(z.string()).optional().describe('the columns to summarise (all)'),
  extended: z.boolean().optional().describe('add the standard error, median, MAD and quartiles'),
  quantiles: z
    .array(z.number().min(0).max(1))
    .max(1000)
    .optional()
    .describe('add these quantiles, from 0 to 1, in place of the quartiles'),
  weight: z
    .string()
    .optional()
    .describe("add the mean with this weight, such as '1/flux_error^2', and its error"),
  compare: z
    .array(z.string())
    .max(200)
    .optional()
    .describe('also summarise the rows of each of these subsets or conditions'),
});

export type StatsParams = z.output<typeof params>;

export function fractionsOf({ extended, quantiles }: StatsParams): number[] {
  return [...new Set(quantiles ?? (extended ? QUARTILES : []))];
}

export const quantileColumn = (fraction: number): string => `quantile_${fraction}`;

/** The names of the output's columns after `max`. */
export function furtherColumns(given: StatsParams): string[] {
  return [
    ...(given.extended ? ['sem', 'median', 'mad'] : []),
    ...fractionsOf(given).map(quantileColumn),
    ...(given.weight === undefined ? [] : ['wmean', 'wmean_error']),
  ];
}

/** For each of `furtherColumns`, its value for each of the columns, or NaN. */
async function furtherValues(
  job: Job,
  columns: { value: string; stats: ColumnStats }[],
  given: StatsParams,
): Promise<ArrayLike<number>[]> {
  const { extended, weight } = given;
  const values = columns.map(({ value }) => value);
  const groups = columnsAsGroups(job, values);
  const fractions = [...(extended ? [0.5] : []), ...fractionsOf(given)];
  const found: ArrayLike<number>[] = [];
  const quantiles = fractions.length > 0 ? await quantilesOf(groups, fractions) : [];
  if (extended) {
    const medians = quantiles.shift() as Float64Array;
    const errors = columns.map(({ stats }) => (stats.stddev ?? NaN) / Math.sqrt(stats.count));
    found.push(errors, medians, await madsOf(groups, medians));
  }
  found.push(...quantiles);
  if (weight === undefined) return found;
  const weighted = await weightedMeans(job, values, weight);
  return [...found, weighted.map(({ mean }) => mean), weighted.map(({ error }) => error)];
}

/** What the output's `subset` column says of the lines for all rows. */
export const ALL_ROWS = 'all rows';

/** The values to summarise. Unless it is asked for, a subset that is compared is not one of them. */
export function summarised({ fields }: Job, { select, compare = [] }: StatsParams): string[] {
  const compared = compare.map((value) => findField(fields, value));
  return select ?? fields.filter((field) => !compared.includes(field)).map(({ name }) => name);
}

/** An entry of `compare` as an expression, which must be true or false. */
export function conditionOf({ fields }: Job, value: string): string {
  const condition = findField(fields, value) ? quoteName(value) : value;
  compileFilter(condition, fields);
  return condition;
}

async function statsOf(job: Job, values: string[], given: StatsParams): Promise<ColumnStats[]> {
  const summaries = await job.fold(summaryPass, values);
  for (const [at, summary] of summaries.entries()) {
    summary.moments = await withTrueSquares(job, values[at], summary.moments);
  }
  const columns = values.map((value, i) => ({
    value,
    stats: finish(job.field(value), summaries[i]),
  }));
  const numeric = columns.filter(({ stats }) => hasNumbers(stats.field));
  const found = await furtherValues(job, numeric, given);
  furtherColumns(given).forEach((name, at) => {
    numeric.forEach(({ stats }, i) => {
      if (!Number.isNaN(found[at][i])) stats.further[name] = found[at][i];
    });
  });
  return columns.map(({ stats }) => stats);
}

/** Column by column: all rows, then each subset. */
async function run(job: Job<ColumnStats[]>, given: StatsParams): Promise<ColumnStats[]> {
  const { weight, compare = [] } = given;
  if (weight !== undefined) numericField(job, weight);
  const values = summarised(job, given);
  const parts = compare.map((subset) => ({ subset, rows: job.where(conditionOf(job, subset)) }));
  const found = [await statsOf(job, values, given)];
  for (const { subset, rows } of parts) {
    found.push((await statsOf(rows, values, given)).map((stats) => ({ ...stats, subset })));
  }
  return values.flatMap((_, at) => found.map((ofPart) => ofPart[at]));
}

export const analysis = defineAnalysis({
  kind: 'stats',
  summary: 'count, mean, standard deviation and range of each column',
  params,
  run,
  tabulate(all, given) {
    const column = (
      name: keyof Omit<ColumnStats, 'field' | 'subset' | 'further'>,
      type: Field['type'],
    ): [Field, Cell[]] => {
      const cells = all.map((stats) => stats[name]);
      // Only text holds both the doubles of some columns and the 64-bit ids of others.
      return cells.some((cell) => typeof cell === 'bigint')
        ? [{ name, type: 'text' }, cells.map((cell) => cell?.toString() ?? null)]
        : [{ name, type }, cells];
    };
    const subsets: [Field, Cell[]] = [
      { name: 'subset', type: 'text' },
      all.map(({ subset }) => subset ?? ALL_ROWS),
    ];
    return batchOf([
      [{ name: 'column', type: 'text' }, all.map(({ field }) => field.name)],
      ...(given.compare?.length ? [subsets] : []),
      column('count', 'int64'),
      column('nulls', 'int64'),
      ...(['mean', 'stddev', 'min', 'max'] as const).map((name) => column(name, 'float64')),
      ...furtherColumns(given).map((name): [Field, Cell[]] => [
        { name, type: 'float64' },
        all.map(({ further }) => further[name] ?? null),
      ]),
    ]);
  },
});
