import { range } from 'd3-array';
import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { defineFold } from '../job/pass';
import { coneSchema } from '../recipe/steps';
import { FRAMES } from '../sky/frame-names';
import { type HealpixMap, MAX_MAP_ORDER } from '../sky/healpix-map';
import { rowRange } from '../table/reshape';
import { type Binned, binRows, mergeBinned, sumsOf } from './map/bin-rows';
import { mapOf } from './map/value';
import { rowsNear } from './shared/near';

const params = z.strictObject({
  order: z.int().min(0).max(MAX_MAP_ORDER),
  frame: z.enum(FRAMES),
  near: coneSchema.optional(),
  /** Gives the index of each row's category. */
  category: z.string(),
  categories: z.int().min(1).max(32),
});

const categoryPass = defineFold<z.output<typeof params>, Binned[]>({
  id: 'bin each category by HEALPix pixel',
  reads: ({ category }) => ({ sky: true, values: [category] }),
  partial(given, { order, frame, near, category, categories }, sofar) {
    const rows = near ? rowsNear(given, frame, near) : given;
    const [all, indexes] = [rows.selection ?? rowRange(0, rows.count), rows.numbers(category)];
    return range(categories).map((index) => {
      const own = rows.only(all.filter((_, at) => indexes[at] === index));
      return binRows(own, { order, frame }, sofar?.[index]);
    });
  },
  merge: (a, b, { order, frame }) => a.map((one, at) => mergeBinned(one, b[at], { order, frame })),
  anyOrder: () => true,
});

/** A map of counts for each category of rows that are points, all in one pass. */
export const analysis = defineAnalysis({
  kind: 'map-categories',
  params,
  async run(job, given): Promise<HealpixMap[]> {
    const binned = await job.fold(categoryPass, given);
    const count = { name: 'count', label: 'count' } as const;
    return binned.map((one) => mapOf(sumsOf(one), given.order, given.frame, count));
  },
});
