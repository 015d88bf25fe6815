import { z } from 'zod';

/** How much room a tile or a column takes, relative to those beside it. */
const size = z.number().positive().max(1000).default(1);

const columnSchema = z.strictObject({
  size,
  /** From the top down. */
  tiles: z
    .array(z.strictObject({ view: z.string(), size }))
    .min(1)
    .max(8),
});

/** How a view or a panel shows its results. It changes none of them. */
export const lookSchema = z.record(z.string(), z.json());

/** Where the views of one table are. A chart that is not among the tiles is in the side panel. */
export const layoutSchema = z.strictObject({
  /** The middle of the screen, from left to right. Absent: the sky alone. */
  columns: z.array(columnSchema).min(1).max(8).optional(),
  /** The id of the view that fills the window. */
  full: z.string().optional(),
  /** The id of the panel that is open at the side. */
  panel: z.string().optional(),
  /** The look of each panel that is not a view, by its id. */
  panels: z.record(z.string(), lookSchema).default({}),
});

export type Layout = z.infer<typeof layoutSchema>;
export type Column = z.infer<typeof columnSchema>;
export type Look = z.infer<typeof lookSchema>;

/** The id of the sky that a table opens with, and so of what is selected on it. */
export const MAP_ID = 'map';

export function oneTile(view: string): Column[] {
  return [{ size: 1, tiles: [{ view, size: 1 }] }];
}

export function columnsOf({ columns }: Layout): Column[] {
  return columns ?? oneTile(MAP_ID);
}

/** The ids of the views in the middle of the screen. */
export function tiledViews(layout: Layout): string[] {
  return columnsOf(layout).flatMap(({ tiles }) => tiles.map(({ view }) => view));
}
