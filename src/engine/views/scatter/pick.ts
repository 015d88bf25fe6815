/** From a pixel of a plot to a row. Pixels count from the top left of the area inside the axes. */
import type { z } from 'zod';
import type { analysis } from '../../analyses/scatter-nearest';
import { binFinder, warp } from '../../analyses/scatter/plane';
import type { Area } from '../../figure/scene';
import type { ScreenPoint } from '../../sky/projection';
import type { PlotData } from './data';

const REACH_PX = 10;

export interface PlotPoint {
  /** Where its row is, for the `row` analysis. */
  chunk: number;
  row: number;
  x: number;
  y: number;
  /** Where it is drawn. */
  at: ScreenPoint;
}

/** The nearest point within reach. Of two as near, it is the one on top. */
export function pointAt(
  { shown, subsets, labels = [] }: PlotData,
  area: Area,
  [left, top]: ScreenPoint,
  reachPx = REACH_PX,
): PlotPoint | undefined {
  let best: PlotPoint | undefined;
  let least = reachPx;
  function consider(x: number, y: number, chunk: number, row: number): void {
    const across = area.x(x);
    if (!(Math.abs(across - left) <= least)) return;
    const at: ScreenPoint = [across, area.y(y)];
    const distance = Math.hypot(across - left, at[1] - top);
    if (distance <= least) [best, least] = [{ chunk, row, x, y, at }, distance];
  }
  for (const { points } of [shown, ...subsets])
    points.x.forEach((x, i) => consider(x, points.y[i], points.chunk[i], points.row[i]));
  for (const { x, y, chunk, row } of labels) consider(x, y, chunk, row);
  return best;
}

/** The cell under a pixel, where rows are drawn as their density. `colour` is their mean or category. */
export function cellAt(
  { x, y, shown: { cells } }: PlotData,
  area: Area,
  [left, top]: ScreenPoint,
): { rows: number; colour?: number } | undefined {
  const column = binFinder(x)(warp(x, area.x.invert(left)));
  const line = binFinder(y)(warp(y, area.y.invert(top)));
  const at = column < 0 || line < 0 ? -1 : cells.index.indexOf(line * x.bins + column);
  return at < 0 ? undefined : { rows: cells.count[at], colour: cells.colour?.[at] };
}

/** The parameters with which `scatter-nearest` finds the row at a pixel. Run it with the view's id. */
export function nearestParams(
  data: PlotData,
  area: Area,
  pixel: ScreenPoint,
  reachPx = REACH_PX,
): z.input<typeof analysis.params> {
  const [x, y] = (['x', 'y'] as const).map((name, index) => {
    const { value, log } = data[name];
    const [at, beside] = [0, reachPx].map((step) => area[name].invert(pixel[index] + step));
    return { value, log, at, reach: Math.abs(warp({ log }, beside) - warp({ log }, at)) };
  });
  return { x, y };
}
