import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { defineFold } from '../job/pass';
import { allNumbers, drawableRows, scaleSchema } from './scatter/plane';
import { numericField } from './shared/numeric';

/** `errors` are the lengths of the error bars below and above. */
const axis = scaleSchema.extend({ errors: z.tuple([z.string(), z.string()]).optional() });
const params = z.strictObject({ x: axis, y: axis });

/** Of the values, and of their error bars. With no rows, `min` is above `max`. */
export type Reach = Record<'min' | 'max' | 'barMin' | 'barMax', number>;
type Extent = Record<'x' | 'y', Reach>;

export const NO_REACH: Reach = {
  min: Infinity,
  max: -Infinity,
  barMin: Infinity,
  barMax: -Infinity,
};

function joined(a: Reach, b: Reach): Reach {
  return {
    ...{ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) },
    ...{ barMin: Math.min(a.barMin, b.barMin), barMax: Math.max(a.barMax, b.barMax) },
  };
}

const valuesOf = ({ x, y }: z.output<typeof params>): string[] =>
  [x, y].flatMap(({ value, errors = [] }) => [value, ...errors]);

const extentPass = defineFold<z.output<typeof params>, Extent>({
  id: 'find the extent of a plot',
  reads: (axes) => ({ values: valuesOf(axes) }),
  partial(rows, axes) {
    const drawable = drawableRows(rows, axes.x, axes.y);
    const [x, y] = [axes.x, axes.y].map(({ value: name, log, errors = [] }): Reach => {
      const [values, below, above] = [name, ...errors].map((one) => allNumbers(rows, one));
      let { min, max, barMin, barMax } = NO_REACH;
      for (let i = 0; i < drawable.length; i++) {
        const row = drawable[i];
        const value = values[row];
        if (value < min) min = value;
        if (value > max) max = value;
        if (errors.length === 0) continue;
        const [low, high] = [value - Math.abs(below[row]), value + Math.abs(above[row])];
        if (low < barMin && (!log || low > 0)) barMin = low;
        if (high > barMax) barMax = high;
      }
      return { min, max, barMin, barMax };
    });
    return { x, y };
  },
  merge: (a, b) => ({ x: joined(a.x, b.x), y: joined(a.y, b.y) }),
});

/** How far the rows that can be drawn on a plot reach. */
export const analysis = defineAnalysis({
  kind: 'scatter-extent',
  params,
  run(job, given): Promise<Extent> {
    for (const value of valuesOf(given)) numericField(job, value);
    return job.fold(extentPass, given);
  },
});
