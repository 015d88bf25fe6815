import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { defineFold } from '../job/pass';
import { allNumbers, drawableRows, scaleSchema } from './scatter/plane';
import { numericField } from './shared/numeric';

const params = z.strictObject({ x: scaleSchema, y: scaleSchema });

/** The least and the greatest. They are infinite, and the wrong way round, with no rows. */
type Extent = Record<'x' | 'y', [number, number]>;

const extentPass = defineFold<z.output<typeof params>, Extent>({
  id: 'find the extent of a plot',
  reads: ({ x, y }) => ({ values: [x.value, y.value] }),
  partial(rows, axes, sofar = { x: [Infinity, -Infinity], y: [Infinity, -Infinity] }) {
    const drawable = drawableRows(rows, axes.x, axes.y);
    for (const name of ['x', 'y'] as const) {
      const values = allNumbers(rows, axes[name].value);
      let [min, max] = sofar[name];
      for (let i = 0; i < drawable.length; i++) {
        const value = values[drawable[i]];
        if (value < min) min = value;
        if (value > max) max = value;
      }
      sofar[name] = [min, max];
    }
    return sofar;
  },
  merge: (a, b) => ({
    x: [Math.min(a.x[0], b.x[0]), Math.max(a.x[1], b.x[1])],
    y: [Math.min(a.y[0], b.y[0]), Math.max(a.y[1], b.y[1])],
  }),
  anyOrder: () => true,
});

/** How far the rows that can be drawn on a plot reach. */
export const analysis = defineAnalysis({
  kind: 'scatter-extent',
  params,
  run(job, given): Promise<Extent> {
    for (const { value } of [given.x, given.y]) numericField(job, value);
    return job.fold(extentPass, given);
  },
});
