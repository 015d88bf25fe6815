import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { defineFold } from '../job/pass';
import { allNumbers, allPlaces, drawableRows, scaleSchema } from './scatter/plane';
import { numericField } from './shared/numeric';

const params = z.strictObject({
  x: scaleSchema,
  y: scaleSchema,
  /** The errors of y: one, or one for each side, whose sizes are then averaged. */
  errors: z.array(z.string()).max(2).default([]),
});

/** A least-squares line through the warped values. What the rows do not determine is NaN. */
export interface Fit {
  slope: number;
  intercept: number;
  /** From the errors of y as they are given, or without those from the scatter about the line. */
  slopeError: number;
  interceptError: number;
  /** The weighted mean of x, where the line is known best, and its error there. */
  pivot: number;
  pivotError: number;
  rows: number;
  /** With errors: the rows that have none, and the weighted sum of squared residuals. */
  unweighed?: number;
  chiSquared?: number;
}

/** Weighted means, and sums of products of the deviations from them. */
type Sums = Record<'rows' | 'unweighed' | 'weight' | 'x' | 'y' | 'xx' | 'xy' | 'yy', number>;

/** Chan's update, which stays accurate when the means are far larger than the spread. */
function shift(sums: Sums, weight: number, x: number, y: number): void {
  const [dx, dy, total] = [x - sums.x, y - sums.y, sums.weight + weight];
  const share = weight / total;
  const both = sums.weight * share;
  sums.xx += both * dx * dx;
  sums.xy += both * dx * dy;
  sums.yy += both * dy * dy;
  sums.x += share * dx;
  sums.y += share * dy;
  sums.weight = total;
}

const fitPass = defineFold<z.output<typeof params>, Sums>({
  id: 'fit a line',
  reads: ({ x, y, errors }) => ({ values: [x.value, y.value, ...errors] }),
  partial(rows, { x, y, errors }) {
    const sums = { rows: 0, unweighed: 0, weight: 0, x: 0, y: 0, xx: 0, xy: 0, yy: 0 };
    const [across, up, values] = [
      allPlaces(rows, x),
      allPlaces(rows, y),
      allNumbers(rows, y.value),
    ];
    const sides = errors.map((error) => allNumbers(rows, error));
    const [high, low = high] = sides;
    for (const row of drawableRows(rows, x, y)) {
      let weight = 1;
      if (sides.length > 0) {
        const error = (Math.abs(high[row]) + Math.abs(low[row])) / 2;
        weight = (y.log ? error / (values[row] * Math.LN10) : error) ** -2;
      }
      if (weight > 0 && weight < Infinity) {
        sums.rows++;
        shift(sums, weight, across[row], up[row]);
      } else sums.unweighed++;
    }
    return sums;
  },
  merge(a, b) {
    for (const part of ['rows', 'unweighed', 'xx', 'xy', 'yy'] as const) a[part] += b[part];
    if (b.rows > 0) shift(a, b.weight, b.x, b.y);
    return a;
  },
});

export const analysis = defineAnalysis({
  kind: 'scatter-fit',
  params,
  async run(job, given): Promise<Fit> {
    for (const value of fitPass.reads(given).values ?? []) numericField(job, value);
    const { rows, unweighed, weight, x, y, xx, xy, yy } = await job.fold(fitPass, given);
    const isWeighted = given.errors.length > 0;
    const slope = xy / xx;
    const chiSquared = Math.max(0, yy - slope * xy);
    const variance = isWeighted ? 1 : rows > 2 ? chiSquared / (rows - 2) : NaN;
    const [slopeError, pivotError] = [Math.sqrt(variance / xx), Math.sqrt(variance / weight)];
    return {
      ...{ slope, intercept: y - slope * x, slopeError, pivot: x, pivotError, rows },
      interceptError: Math.hypot(pivotError, x * slopeError),
      ...(isWeighted && { unweighed, chiSquared }),
    };
  },
});
