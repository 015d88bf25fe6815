import { z } from 'zod';
import { allHaveLength, seriesSchema } from '../hist/series';

export const MAX_BARS = 40;
/** How many bars a view has when its params keep every group. */
export const USUAL_BARS = 15;

const count = z.int().min(0);
const named = z.object({ name: z.string(), unit: z.string().optional() });

export const barsData = seriesSchema
  .extend({
    by: z.array(named.extend({ description: z.string().optional() })).max(100),
    /** What the lengths are of, unless they count rows. */
    measure: named.optional(),
    /** For each bar, the value of each key as it prints. */
    keys: z.array(z.array(z.string().nullable()).max(100)).max(MAX_BARS),
    /** The indexes of the bars that are selected. */
    chosen: z.array(count).max(MAX_BARS),
    /** How many rows the bars stand for. */
    rows: count,
    /** The groups that have no bar, and the rows in them if that is known. */
    others: z.object({ groups: count, rows: count.optional() }),
  })
  .refine((data) => allHaveLength(data, data.keys.length), 'Each bar needs one value');

export type BarsData = z.output<typeof barsData>;

/** Bars under Charts count one key and filter the other views. The Group panel's view does not. */
export function isBarChart(id: string): boolean {
  return id.startsWith('bars-');
}
