import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { defineFold } from '../job/pass';
import { batchOf } from '../table/batch';
import type { Field } from '../table/field';
import { type Axis, binsOf, edgesOf, MAX_BINS, resolveAxis } from './shared/bins';
import { numericField } from './shared/numeric';
import { addCounts } from './shared/tally';

export interface Histogram {
  field: Field;
  axis: Axis;
  edges: Float64Array;
  counts: Float64Array;
  /** Rows whose value is missing, infinite or outside the range. */
  leftOut: number;
}

/** One count for each bin, and a last one for the rows left out. */
const binPass = defineFold<Axis, Float64Array>({
  id: 'count in bins',
  reads: ({ column }) => ({ values: [column] }),
  partial(rows, axis, counts = new Float64Array(axis.bins + 1)) {
    const found = new Uint32Array(counts.length);
    addCounts(rows, binsOf(rows.whole, axis), 0, found);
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
    log: z.boolean().default(false).describe('make the bins equal in the logarithm'),
  }),
  async run(job, params): Promise<Histogram> {
    const field = numericField(job, params.column);
    const axis = await resolveAxis(job, params);
    const counts = await job.fold(binPass, axis);
    const leftOut = counts[axis.bins];
    if (leftOut > 0) {
      const message = `Rows left out of the histogram because "${field.name}" is missing or outside its range: ${leftOut}.`;
      job.notice({ message });
    }
    return { field, axis, edges: edgesOf(axis), counts: counts.slice(0, axis.bins), leftOut };
  },
  tabulate: ({ field: { unit }, edges, counts }) =>
    batchOf([
      [{ name: 'low', type: 'float64', unit }, [...edges.subarray(0, -1)]],
      [{ name: 'high', type: 'float64', unit }, [...edges.subarray(1)]],
      [{ name: 'count', type: 'int64' }, [...counts]],
    ]),
});
