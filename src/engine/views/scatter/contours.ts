import { blur2, sum } from 'd3-array';
import { contours } from 'd3-contour';
import { binFinder, valueAlong, warp } from '../../analyses/scatter/plane';
import { clamp } from '../../sky/projection';
import type { Axes } from './axes';
import { ENCLOSED, type Line, type Series } from './data';

const COLUMNS = 128;
const LINES = 96;
const MIN_ROWS = 10;

/** Counts on a coarser grid. A cell's rows are shared among the four nearest, or stripes would show. */
function coarseCounts({ points, cells }: Series, { x, y }: Axes): Float64Array {
  const counts = new Float64Array(COLUMNS * LINES);
  function add(column: number, line: number, rows: number): void {
    const across = clamp(((column + 0.5) * COLUMNS) / x.bins - 0.5, 0, COLUMNS - 1.001);
    const up = clamp(((line + 0.5) * LINES) / y.bins - 0.5, 0, LINES - 1.001);
    const [first, right, above] = [
      Math.floor(up) * COLUMNS + Math.floor(across),
      across % 1,
      up % 1,
    ];
    counts[first] += rows * (1 - right) * (1 - above);
    counts[first + 1] += rows * right * (1 - above);
    counts[first + COLUMNS] += rows * (1 - right) * above;
    counts[first + COLUMNS + 1] += rows * right * above;
  }
  const [columnOf, lineOf] = [binFinder(x), binFinder(y)];
  cells.index.forEach((cell, at) => add(cell % x.bins, Math.floor(cell / x.bins), cells.count[at]));
  points.x.forEach((value, at) => add(columnOf(warp(x, value)), lineOf(warp(y, points.y[at])), 1));
  return counts;
}

/** Scott's rule along one side of the grid, from the quartiles, which outliers do not move. */
function smoothing(
  counts: Float64Array,
  length: number,
  placeOf: (cell: number) => number,
): number {
  const totals = new Float64Array(length);
  counts.forEach((rows, cell) => (totals[placeOf(cell)] += rows));
  const rows = sum(totals);
  const [low, high] = [0.25, 0.75].map((share) => {
    let below = 0;
    return totals.findIndex((more) => (below += more) >= share * rows);
  });
  return clamp(((high - low) / 1.35) * rows ** (-1 / 6) * 0.5, 0.6, 8);
}

/** Lines of equal smoothed density. They stop at the edges of the view. */
export function contoursOf(series: Series, axes: Axes): Line {
  if (series.rows < MIN_ROWS) return { x: new Float64Array(), y: new Float64Array() };
  const [x, y]: number[][] = [[], []];
  const counts = coarseCounts(series, axes);
  const smooth = counts.slice();
  blur2(
    { data: smooth, width: COLUMNS, height: LINES },
    smoothing(counts, COLUMNS, (cell) => cell % COLUMNS),
    smoothing(counts, LINES, (cell) => Math.floor(cell / COLUMNS)),
  );
  const densestFirst = [...counts.keys()]
    .filter((cell) => counts[cell] > 0)
    .sort((a, b) => smooth[b] - smooth[a]);
  const levels = ENCLOSED.map((share) => {
    let inside = 0;
    return smooth[
      densestFirst.find((cell) => (inside += counts[cell]) >= share * series.rows) ?? 0
    ];
  });
  const traced = contours()
    .size([COLUMNS, LINES])
    .thresholds([...new Set(levels)])([...smooth]);
  for (const ring of traced.flatMap(({ coordinates }) => coordinates.flat())) {
    for (const [column, line] of [...ring, [NaN, NaN]]) {
      const isInside = column > 0 && column < COLUMNS && line > 0 && line < LINES;
      x.push(isInside ? valueAlong(axes.x, column / COLUMNS) : NaN);
      y.push(isInside ? valueAlong(axes.y, line / LINES) : NaN);
    }
  }
  return { x: new Float64Array(x), y: new Float64Array(y) };
}
