import { z } from 'zod';
import { extentOf } from '../formats/extents';
import { defineAnalysis } from '../job/job';
import { defineFold } from '../job/pass';
import { batchOf } from '../table/batch';
import type { Column } from '../table/column';
import type { Cell, Field } from '../table/field';
import { numbersOf } from '../table/values';
import { meanOf, mergeMoments, type Moments, momentsOf } from './shared/moments';
import { hasNumbers } from './shared/numeric';

/** Text and lists have only counts. Times are in Unix seconds. */
export interface ColumnStats {
  field: Field;
  count: number;
  nulls: number;
  mean: number | null;
  stddev: number | null;
  /** A bigint where a double would round it. */
  min: number | bigint | null;
  max: number | bigint | null;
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
  const none = { field, count, nulls, mean: null, stddev: null, min: null, max: null };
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

export const analysis = defineAnalysis({
  kind: 'stats',
  summary: 'count, mean, standard deviation and range of each column',
  params: z.strictObject({
    select: z.array(z.string()).optional().describe('the columns to summarise (all)'),
  }),
  async run(job, { select }): Promise<ColumnStats[]> {
    const values = select ?? job.fields.map((field) => field.name);
    const summaries = await job.fold(summaryPass, values);
    return summaries.map((summary, index) => finish(job.field(values[index]), summary));
  },
  tabulate(all) {
    const column = (
      name: keyof Omit<ColumnStats, 'field'>,
      type: Field['type'],
    ): [Field, Cell[]] => {
      const cells = all.map((stats) => stats[name]);
      // Only text holds both the doubles of some columns and the 64-bit ids of others.
      return cells.some((cell) => typeof cell === 'bigint')
        ? [{ name, type: 'text' }, cells.map((cell) => cell?.toString() ?? null)]
        : [{ name, type }, cells];
    };
    return batchOf([
      [{ name: 'column', type: 'text' }, all.map(({ field }) => field.name)],
      column('count', 'int64'),
      column('nulls', 'int64'),
      ...(['mean', 'stddev', 'min', 'max'] as const).map((name) => column(name, 'float64')),
    ]);
  },
});
