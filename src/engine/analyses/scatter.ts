import { z } from 'zod';
import { defineAnalysis, type Job } from '../job/job';
import { defineFold } from '../job/pass';
import { listRows } from '../job/selection';
import { countText } from '../notice';
import { batchOf } from '../table/batch';
import type { Field } from '../table/field';
import { type Axis, binsOf, edgesOf, resolveAxis } from './shared/bins';
import { numericField } from './shared/numeric';

export interface Density {
  x: Axis & { field: Field };
  y: Axis & { field: Field };
  /** The rows in each cell, line by line from the least y. */
  counts: Uint32Array;
  /** The rows in all cells, and those with a value that is missing or outside its range. */
  rows: number;
  leftOut: number;
}

/** Each line has one more cell, and there is one more line, for the rows left out. */
const cellPass = defineFold<{ x: Axis; y: Axis }, Uint32Array>({
  id: 'count in cells',
  reads: ({ x, y }) => ({ values: [x.column, y.column] }),
  partial({ whole, bits }, { x, y }, counts = new Uint32Array((x.bins + 1) * (y.bins + 1))) {
    const [across, up, width] = [binsOf(whole, x), binsOf(whole, y), x.bins + 1];
    const selection = bits && listRows(bits);
    if (selection) {
      for (let i = 0; i < selection.length; i++)
        counts[up[selection[i]] * width + across[selection[i]]]++;
    } else for (let i = 0; i < across.length; i++) counts[up[i] * width + across[i]]++;
    return counts;
  },
  merge(a, b) {
    for (let cell = 0; cell < a.length; cell++) a[cell] += b[cell];
    return a;
  },
  anyOrder: () => true,
});

const bins = z.int().min(1).max(1000);
const params = z.strictObject({
  x: z.string().describe('a column or an expression'),
  y: z.string().describe('a column or an expression'),
  xBins: bins.default(180).describe('how many equal bins across'),
  yBins: bins.default(120).describe('how many equal bins up'),
  xMin: z.number().optional().describe('the low edge of x (the least value)'),
  xMax: z.number().optional().describe('the high edge of x (the greatest value)'),
  yMin: z.number().optional().describe('the low edge of y (the least value)'),
  yMax: z.number().optional().describe('the high edge of y (the greatest value)'),
  xLog: z.boolean().default(false).describe('make the bins equal in the logarithm of x'),
  yLog: z.boolean().default(false).describe('make the bins equal in the logarithm of y'),
});

async function axisOf(
  job: Job,
  given: z.output<typeof params>,
  name: 'x' | 'y',
): Promise<Density['x']> {
  const field = numericField(job, given[name]);
  const axis = await resolveAxis(job, {
    column: given[name],
    bins: given[`${name}Bins`],
    min: given[`${name}Min`],
    max: given[`${name}Max`],
    log: given[`${name}Log`],
  });
  return { ...axis, field };
}

const sumOf = (counts: Uint32Array): number => counts.reduce((sum, count) => sum + count, 0);

export const analysis = defineAnalysis({
  kind: 'scatter',
  summary: 'the density of rows over two columns, as cells that are not empty',
  params,
  async run(job, given): Promise<Density> {
    const [x, y] = [await axisOf(job, given, 'x'), await axisOf(job, given, 'y')];
    const padded = await job.fold(cellPass, { x, y });
    const counts = new Uint32Array(x.bins * y.bins);
    for (let line = 0; line < y.bins; line++) {
      const start = line * (x.bins + 1);
      counts.set(padded.subarray(start, start + x.bins), line * x.bins);
    }
    const rows = sumOf(counts);
    const leftOut = sumOf(padded) - rows;
    if (leftOut > 0) {
      const message = `Rows left out of the scatter plot because "${x.field.name}" or "${y.field.name}" is missing or outside its range: ${countText(leftOut)}.`;
      job.notice({ message });
    }
    return { x, y, counts, rows, leftOut };
  },
  tabulate({ x, y, counts }) {
    const cells = [...counts.keys()].filter((cell) => counts[cell] > 0);
    const edges = (
      name: string,
      axis: Density['x'],
      binOf: (cell: number) => number,
    ): [Field, number[]][] => {
      const all = edgesOf(axis);
      return ['low', 'high'].map((end, step) => [
        { name: `${name}_${end}`, type: 'float64', unit: axis.field.unit },
        cells.map((cell) => all[binOf(cell) + step]),
      ]);
    };
    return batchOf([
      ...edges('x', x, (cell) => cell % x.bins),
      ...edges('y', y, (cell) => Math.floor(cell / x.bins)),
      [{ name: 'count', type: 'int64' }, cells.map((cell) => counts[cell])],
    ]);
  },
});
