/** Draws one series: its cells as an image, and its points as dots with their error bars. */
import { range } from 'd3-array';
import { memoize } from '../../figure/memoize';
import { packColour } from '../../figure/palette';
import type { Raster } from '../../figure/raster';
import type { Area, Circle, Mark } from '../../figure/scene';
import { clamp, type ScreenPoint } from '../../sky/projection';
import type { Axes, AxisName } from './axes';
import type { Series } from './data';

/** The colours of one series, which do not depend on where it is drawn. */
export interface Paint {
  series: Series;
  /** By the index in the series' cells or points. */
  cell(at: number): string;
  point(at: number): string;
  /** A point with a higher one is drawn later. */
  rank?(at: number): number;
}

export interface Pen {
  radius: number;
  opacity: number;
  /** From the value of a point's size to its radius. */
  radiusOf?(size: number): number;
  /** The width of error bars. */
  lineWidth: number;
}

const rasterOf = memoize(
  (
    paint: Paint,
    columns: number,
    rows: number,
    isMirrored: boolean,
    isUpsideDown: boolean,
  ): Raster => {
    const pixels = new Uint32Array(columns * rows);
    paint.series.cells.index.forEach((cell, at) => {
      const [column, line] = [cell % columns, Math.floor(cell / columns)];
      const place =
        (isUpsideDown ? line : rows - 1 - line) * columns +
        (isMirrored ? columns - 1 - column : column);
      pixels[place] = packColour(paint.cell(at));
    });
    return { columns, rows, rgba: new Uint8ClampedArray(pixels.buffer) };
  },
);

function imageOf(paint: Paint, { x, y }: Axes, area: Area): Mark[] {
  const [left, right, bottom, top] = [area.x(x.min), area.x(x.max), area.y(y.min), area.y(y.max)];
  const [width, height] = [Math.abs(right - left), Math.abs(bottom - top)];
  if (paint.series.cells.index.length === 0 || !Number.isFinite(width * height)) return [];
  const raster = rasterOf(paint, x.bins, y.bins, left > right, top > bottom);
  return [
    { kind: 'image', x: Math.min(left, right), y: Math.min(top, bottom), width, height, raster },
  ];
}

const orderOf = memoize(({ series, rank }: Paint) => {
  const order = range(series.points.x.length);
  const ranks = rank && order.map(rank);
  return ranks ? order.sort((a, b) => ranks[a] - ranks[b]) : order;
});

/** The ends of a point's error bar along one axis. An end with no logarithm runs off the plot. */
function barEnds({ points }: Series, name: AxisName, at: number, axes: Axes, area: Area): number[] {
  const errors = points[`${name}Error`];
  const [low, high] = [errors?.low[at] || 0, errors?.high[at] || 0];
  if (low + high === 0) return [];
  const [value, length] = [points[name][at], name === 'x' ? area.width : area.height];
  return [Math.max(value - low, axes[name].log ? 1e-300 : -Infinity), value + high].map((end) =>
    clamp(area[name](end), -5, length + 5),
  );
}

export function seriesMarks(paint: Paint, pen: Pen, axes: Axes, area: Area): Mark[] {
  const { series } = paint;
  const { points } = series;
  const dots: Circle[] = [];
  const bars = new Map<string, ScreenPoint[][]>();
  for (const at of orderOf(paint)) {
    const [x, y] = [area.x(points.x[at]), area.y(points.y[at])];
    if (!(x > -10 && x < area.width + 10 && y > -10 && y < area.height + 10)) continue;
    const colour = paint.point(at);
    const radius = points.size && pen.radiusOf ? pen.radiusOf(points.size[at]) : pen.radius;
    dots.push({ x, y, radius, colour });
    if (!points.xError && !points.yError) continue;
    const lines = bars.get(colour) ?? [];
    bars.set(colour, lines);
    const across = barEnds(series, 'x', at, axes, area).map((end): ScreenPoint => [end, y]);
    const up = barEnds(series, 'y', at, axes, area).map((end): ScreenPoint => [x, end]);
    lines.push(...[across, up].filter((line) => line.length > 0));
  }
  if (points.size) dots.sort((a, b) => b.radius - a.radius);
  const opacity = clamp(12 / Math.sqrt(dots.length), 0.25, 0.8);
  return [
    ...imageOf(paint, axes, area),
    ...Array.from(bars, ([colour, lines]): Mark => {
      return { kind: 'path', lines, stroke: { colour, opacity, width: pen.lineWidth } };
    }),
    ...(dots.length > 0 ? [{ kind: 'dots', dots, opacity: pen.opacity } as const] : []),
  ];
}
