/** Changes to where a sheet's views are. */
import { type Column, columnsOf, type Layout, oneTile, tiledViews } from './layout';
import type { Sheet } from './sheet';
import { isFilter } from './steps';

const MAX_COLUMNS = 8;

function withColumns(layout: Layout, columns: Column[]): Layout {
  const filled = columns.filter(({ tiles }) => tiles.length > 0);
  return { ...layout, columns: filled.length > 0 ? filled : undefined };
}

/** Takes a view out of the tiles. When the last one goes, the sky comes back. */
export function untiled(layout: Layout, id: string): Layout {
  const rest = { ...layout, full: layout.full === id ? undefined : layout.full };
  if (!tiledViews(layout).includes(id)) return rest;
  const without = (column: Column): Column => ({
    ...column,
    tiles: column.tiles.filter(({ view }) => view !== id),
  });
  return withColumns(rest, columnsOf(layout).map(without));
}

const meanSize = (parts: { size: number }[]): number =>
  parts.reduce((sum, { size }) => sum + size, 0) / parts.length;

function withTileBelow({ size, tiles }: Column, view: string): Column {
  return { size, tiles: [...tiles, { view, size: meanSize(tiles) }] };
}

/**
 * Puts a view among the tiles, so that they stay about as many across as down. It gets the last
 * column to itself where the one tile there can move to another.
 */
export function tiled(layout: Layout, id: string): Layout {
  if (tiledViews(layout).includes(id)) return layout;
  const columns = columnsOf(layout);
  const fewest = Math.min(...columns.map(({ tiles }) => tiles.length));
  const own = [{ view: id, size: 1 }];
  if (fewest >= columns.length) {
    const added = [...columns, { size: meanSize(columns), tiles: own }];
    return columns.length < MAX_COLUMNS ? withColumns(layout, added) : layout;
  }
  const at = columns.findIndex(({ tiles }) => tiles.length === fewest);
  const last = columns[columns.length - 1];
  if (columns[at] === last || last.tiles.length > 1)
    return withColumns(layout, columns.with(at, withTileBelow(columns[at], id)));
  const joined = columns.with(at, withTileBelow(columns[at], last.tiles[0].view));
  return withColumns(layout, joined.with(-1, { ...last, tiles: own }));
}

/** Makes a view the only tile. */
export function shownAlone(layout: Layout, id: string): Layout {
  return withColumns(layout, oneTile(id));
}

/** Sets the sizes of tiles, or of the columns that hold them, by the id of their view. */
export function resized(
  layout: Layout,
  part: 'columns' | 'tiles',
  sizes: ReadonlyMap<string, number>,
): Layout {
  const columns = columnsOf(layout).map(({ size, tiles }) =>
    part === 'columns'
      ? { size: tiles.map(({ view }) => sizes.get(view)).find(Boolean) ?? size, tiles }
      : {
          size,
          tiles: tiles.map((tile) => ({ ...tile, size: sizes.get(tile.view) ?? tile.size })),
        },
  );
  return withColumns(layout, columns);
}

type Direction = 'left' | 'right' | 'up' | 'down';

/** Moves a tile one place. It leaves a column that it shares for one of its own, and else joins the next. */
export function moved(layout: Layout, id: string, direction: Direction): Layout {
  const columns = columnsOf(layout);
  const at = columns.findIndex(({ tiles }) => tiles.some(({ view }) => view === id));
  if (at < 0) return layout;
  const { size, tiles } = columns[at];
  const row = tiles.findIndex(({ view }) => view === id);
  const step = direction === 'left' || direction === 'up' ? -1 : 1;
  if (direction === 'up' || direction === 'down') {
    if (!tiles[row + step]) return layout;
    const swapped = tiles.with(row, tiles[row + step]).with(row + step, tiles[row]);
    return withColumns(layout, columns.with(at, { size, tiles: swapped }));
  }
  const left = columns.with(at, { size, tiles: tiles.toSpliced(row, 1) });
  if (tiles.length > 1) {
    const own = { size: meanSize(columns), tiles: [{ view: id, size: 1 }] };
    const place = at + Math.max(0, step);
    return columns.length < MAX_COLUMNS
      ? withColumns(layout, left.toSpliced(place, 0, own))
      : layout;
  }
  const next = columns[at + step];
  if (!next || next.tiles.length >= MAX_COLUMNS) return layout;
  return withColumns(layout, left.with(at + step, withTileBelow(next, id)));
}

/** Gives a view's place to another. */
export function replaced(layout: Layout, id: string, by: string): Layout {
  const swap = (view: string): string => (view === id ? by : view);
  return {
    ...layout,
    full: layout.full && swap(layout.full),
    columns: layout.columns?.map((column) => ({
      ...column,
      tiles: column.tiles.map((tile) => ({ ...tile, view: swap(tile.view) })),
    })),
  };
}

/** Takes a view out of the sheet, and with it its place and whatever was selected in it. */
export function withoutView(sheet: Sheet, id: string): Sheet {
  return {
    ...sheet,
    views: sheet.views.filter((view) => view.id !== id),
    layout: untiled(sheet.layout, id),
    steps: sheet.steps.filter((step) => !isFilter(step) || step.from !== id),
  };
}
