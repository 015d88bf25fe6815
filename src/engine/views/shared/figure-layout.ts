/** Where the panels of a figure go. */
import { mean, min, range, sum } from 'd3-array';
import type { Paper } from '../../figure/paper';
import type { Box } from '../../figure/scene';
import { type Column, columnsOf, type Layout } from '../../recipe/layout';

/** A panel's place, as shares of the width and the height of all panels together. */
export interface Place extends Box {
  id: string;
}

/** In font sizes: narrower than this, a panel has no room for its data. */
const LEAST_WIDTH = 18;

function placesIn(columns: Column[], top: number, height: number): Place[] {
  const across = sum(columns, ({ size }) => size);
  return columns.flatMap(({ size, tiles }, column) => {
    const down = sum(tiles, (tile) => tile.size);
    return tiles.map((tile, row) => ({
      id: tile.view,
      x: sum(columns.slice(0, column), (before) => before.size) / across,
      y: top + (height * sum(tiles.slice(0, row), (above) => above.size)) / down,
      width: size / across,
      height: (height * tile.size) / down,
    }));
  });
}

const columnOf = (ids: string[], size = 1): Column => ({
  size,
  tiles: ids.map((view) => ({ view, size: 1 })),
});

/** In as few groups of at most `most` as it takes, and as even as they can be. */
function evenGroups(ids: string[], most: number): string[][] {
  const count = Math.ceil(ids.length / most);
  const edge = (at: number): number => Math.floor((at * ids.length) / count);
  return range(count).map((at) => ids.slice(edge(at), edge(at + 1)));
}

/**
 * The places of these views, in reading order. Tiles are as the layout has them. The others go in
 * rows below, or in columns at the right of a slide, and so do tiles that would be too narrow.
 */
export function placesOf(layout: Layout, ids: string[], paper: Paper): Place[] {
  const most = Math.floor(paper.width / (LEAST_WIDTH * paper.fontPx));
  const tiled = columnsOf(layout)
    .map((column) => ({ ...column, tiles: column.tiles.filter(({ view }) => ids.includes(view)) }))
    .filter(({ tiles }) => tiles.length > 0);
  const least = Math.min(1 / most, 1 / 4) * sum(tiled, ({ size }) => size);
  const columns =
    tiled.length > most && paper.height === undefined
      ? []
      : tiled.map((column) => ({ ...column, size: Math.max(least, column.size) }));
  const idsIn = (all: Column[]): string[] => placesIn(all, 0, 1).map(({ id }) => id);
  const rest = [...new Set([...idsIn(tiled), ...ids])].filter((id) => !idsIn(columns).includes(id));
  let places: Place[];
  if (paper.height === undefined) {
    const rows = evenGroups(rest, most).map((row) => row.map((id) => columnOf([id])));
    const bands = columns.length > 0 ? [columns, ...rows] : rows;
    const heights = bands.map((band) =>
      band === columns
        ? (mean(band, ({ tiles }) => tiles.length) as number) / Math.max(1.5, band.length)
        : 1 / Math.max(Math.min(most, 2), band.length),
    );
    places = bands.flatMap((band, at) =>
      placesIn(band, sum(heights.slice(0, at)) / sum(heights), heights[at] / sum(heights)),
    );
  } else {
    const size = (min(columns, (column) => column.size) ?? 1) * (columns.length === 1 ? 0.6 : 1);
    const beside = evenGroups(rest, 2).map((group) => columnOf(group, size));
    places = placesIn([...columns, ...beside], 0, 1);
  }
  return places.sort((a, b) => Math.round(100 * (a.y - b.y)) || a.x - b.x);
}
