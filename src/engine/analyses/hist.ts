import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { defineFold } from '../job/pass';
import { countText } from '../notice';
import { batchOf } from '../table/batch';
import type { ColumnType, Field } from '../table/field';
import { exactBinsOf, exactEdges, resolveExactAxis } from './hist/exact-bins';
import { type Axis, binsOf, edgesOf, MAX_BINS, resolveAxis } from './shared/bins';
import { numericField } from './shared/numeric';
import { addCounts } from './shared/slot-counts';

export interface Histogram {
  field: Field;
  /** With an `origin`, its ends and the `edges` count from that. */
  axis: Axis & { origin?: string };
  edges: Float64Array;
  counts: Float64Array;
  /** Rows whose value is missing, infinite or outside the range. */
  leftOut: number;
}

/** One count for each bin, and a last one for the rows left out. */
const binPass = defineFold<Histogram['axis'] & { type: ColumnType }, Float64Array>({
  id: 'count in bins',
  reads: ({ column }) => ({ values: [column] }),
  partial(rows, axis, counts = new Float64Array(axis.bins + 1)) {
    const found = new Uint32Array(counts.length);
    const { origin, type } = axis;
    const bins =
      origin === undefined
        ? binsOf(rows.whole, axis)
        : exactBinsOf(rows.whole, { ...axis, origin }, type);
    addCounts(rows, bins, 0, found);
    for (let bin = 0; bin < counts.length; bin++) counts[bin] += found[bin];
    return counts;
  },
  merge: (a, b) => a.map((count, bin) => count + b[bin]),
  anyOrder: () => true,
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
  }),
  async run(job, params): Promise<Histogram> {
    const field = numericField(job, params.column);
    const axis = (await resolveExactAxis(job, field, params)) ?? (await resolveAxis(job, params));
    const counts = await job.fold(binPass, { ...axis, type: field.type });
    const leftOut = counts[axis.bins];
    if (leftOut > 0) {
      const message = `Rows left out of the histogram because "${field.name}" is missing or outside its range: ${countText(leftOut)}.`;
      job.notice({ message });
    }
    return { field, axis, edges: edgesOf(axis), counts: counts.slice(0, axis.bins), leftOut };
  },
  tabulate({ field, axis: { origin, ...axis }, edges, counts }) {
    // Only text holds all the digits of an exact edge.
    const [type, cells] =
      origin === undefined
        ? (['float64', [...edges]] as const)
        : (['text', exactEdges({ ...axis, origin }, field.type)] as const);
    return batchOf([
      [{ name: 'low', type, unit: field.unit }, cells.slice(0, -1)],
      [{ name: 'high', type, unit: field.unit }, cells.slice(1)],
      [{ name: 'count', type: 'int64' }, [...counts]],
    ]);
  },
});
