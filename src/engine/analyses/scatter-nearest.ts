import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { defineFold } from '../job/pass';
import { allNumbers, allPlaces, drawableRows, scaleSchema, warp } from './scatter/plane';
import { numericField } from './shared/numeric';

/** `reach` is how far to look on either side of `at`: in powers of ten on a logarithmic axis. */
const around = scaleSchema.extend({ at: z.number(), reach: z.number().positive() });
const params = z.strictObject({ x: around, y: around });

interface NearestRow {
  chunk: number;
  row: number;
  x: number;
  y: number;
  /** In reaches, so at most 1. */
  distance: number;
}

const nearestPass = defineFold<z.output<typeof params>, NearestRow | null>({
  id: 'find the nearest row of a plot',
  reads: ({ x, y }) => ({ values: [x.value, y.value] }),
  partial(rows, { x, y }) {
    const [across, up] = [allPlaces(rows, x), allPlaces(rows, y)];
    const [middleX, middleY] = [warp(x, x.at), warp(y, y.at)];
    let [best, least] = [-1, 1];
    for (const row of drawableRows(rows, x, y)) {
      const squared =
        ((across[row] - middleX) / x.reach) ** 2 + ((up[row] - middleY) / y.reach) ** 2;
      if (squared < least) [best, least] = [row, squared];
    }
    if (best < 0) return null;
    const [atX, atY] = [x, y].map(({ value }) => allNumbers(rows, value)[best]);
    return { chunk: rows.chunk, row: best, x: atX, y: atY, distance: Math.sqrt(least) };
  },
  merge: (a, b) => (a && (!b || a.distance <= b.distance) ? a : b),
});

/** The row nearest to a place in a plot, if one is within reach. */
export const analysis = defineAnalysis({
  kind: 'scatter-nearest',
  params,
  run(job, given): Promise<NearestRow | null> {
    for (const { value } of [given.x, given.y]) numericField(job, value);
    return job.fold(nearestPass, given);
  },
});
