import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { defineFold } from '../job/pass';
import { countText } from '../notice';
import { batchOf } from '../table/batch';
import type { Field } from '../table/field';
import { exactEdges } from './hist/exact-bins';
import {
  type Binning,
  type BinSums,
  binSums,
  type HistogramAxis,
  mergeSums,
  resolveBinning,
  slotsOf,
  valuesBinned,
} from './hist/tally';
import { edgesOf, MAX_BINS } from './shared/bins';

export interface Histogram {
  field: Field;
  axis: HistogramAxis;
  /** With an origin, they count from that. */
  edges: Float64Array;
  counts: Float64Array;
  /** The sum of the weights in each bin, if there are weights. */
  weighted?: { unit?: string; sums: Float64Array };
  /** Rows whose value is missing, infinite or outside the range, or that have no finite weight. */
  leftOut: number;
}

const binPass = defineFold<Binning, BinSums & { rows: number }>({
  id: 'count in bins',
  reads: (binning) => ({ values: valuesBinned(binning) }),
  partial({ whole, bits, count }, binning, sofar) {
    const sums = binSums(whole, bits, slotsOf(whole, binning), binning);
    return sofar
      ? { ...mergeSums(sofar, sums), rows: sofar.rows + count }
      : { ...sums, rows: count };
  },
  merge: (a, b) => ({ ...mergeSums(a, b), rows: a.rows + b.rows }),
  anyOrder: ({ weight }) => weight === undefined,
});

export const analysis = defineAnalysis({
  kind: 'hist',
  summary: 'a histogram of one column',
  params: z.strictObject({
    column: z.string().describe('a column or an expression'),
    bins: z.int().min(1).max(MAX_BINS).default(10).describe('how many equal bins'),
    min: z.number().optional().describe('the low edge of the first bin (the least value)'),
    max: z.number().optional().describe('the high edge of the last bin (the greatest value)'),
    origin: z
      .string()
      .regex(/^-?\d{1,20}$/, 'Give a whole number')
      .optional()
      .describe('count --min and --max from this whole number, and bin integers or times exactly'),
    log: z.boolean().default(false).describe('make the bins equal in the logarithm'),
    weight: z.string().optional().describe('also sum this column or expression in each bin'),
  }),
  async run(job, params): Promise<Histogram> {
    const { field, weightField, binning } = await resolveBinning(job, params);
    const { axis } = binning;
    const { counts, weights, rows } = await job.fold(binPass, binning);
    const weighed = counts.reduce((sum, count) => sum + count, 0);
    const [outside, unweighed] = [counts[axis.bins], rows - weighed];
    const notice = (because: string, count: number): void =>
      job.notice({
        message: `Rows left out of the histogram because ${because}: ${countText(count)}.`,
      });
    if (outside > 0) notice(`"${field.name}" is missing or outside its range`, outside);
    if (unweighed > 0)
      notice(`their weight "${weightField?.name}" is missing or infinite`, unweighed);
    return {
      field,
      axis,
      edges: edgesOf(axis),
      counts: counts.slice(0, axis.bins),
      ...(weights && { weighted: { unit: weightField?.unit, sums: weights.slice(0, axis.bins) } }),
      leftOut: outside + unweighed,
    };
  },
  tabulate({ field, axis: { origin, ...axis }, edges, counts, weighted }) {
    // Only text holds all the digits of an exact edge.
    const [type, cells] =
      origin === undefined
        ? (['float64', [...edges]] as const)
        : (['text', exactEdges({ ...axis, origin }, field.type)] as const);
    const columns: Parameters<typeof batchOf>[0] = [
      [{ name: 'low', type, unit: field.unit }, cells.slice(0, -1)],
      [{ name: 'high', type, unit: field.unit }, cells.slice(1)],
      [{ name: 'count', type: 'int64' }, [...counts]],
    ];
    if (!weighted) return batchOf(columns);
    const { unit, sums } = weighted;
    return batchOf([...columns, [{ name: 'weight', type: 'float64', unit }, [...sums]]]);
  },
});
