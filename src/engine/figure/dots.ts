import { range } from 'd3-array';
import type { Frame } from '../sky/frame-names';
import { convertPoint } from '../sky/frames';
import { clamp, isOnScreen, projectDirection, type Projection } from '../sky/projection';
import { directionOf } from '../sky/vector';
import { colourScale, type ColourScale } from './colour-scale';
import type { PointLayer } from './layers';
import { LEVELS, type ThemeColours } from './palette';
import { memoize } from './memoize';
import type { PaletteName } from './sky-view';

/** One object on the screen. */
export interface Dot {
  x: number;
  y: number;
  radius: number;
  colour: string;
  layer: PointLayer;
  index: number;
}

const directionsOf = memoize((layer: PointLayer, frame: Frame) =>
  Array.from(layer.lonDeg, (lonDeg, i) =>
    directionOf(...convertPoint(lonDeg, layer.latDeg[i], layer.frame, frame)),
  ),
);

const valueScale = memoize((values: ArrayLike<number>, palette: PaletteName) =>
  colourScale(values, { palette }),
);

/** Null for a layer of one colour. */
export function dotScale({ colour }: PointLayer, palette: PaletteName): ColourScale | null {
  return typeof colour === 'object' ? valueScale(colour.values, palette) : null;
}

export function fixedColour({ colour }: PointLayer, themeColours: ThemeColours): string {
  return typeof colour === 'string' ? colour : themeColours.accent;
}

/** Each object's size relative to a plain dot, and the order that puts the small ones on top. */
const sizesOf = memoize((layer: PointLayer) => {
  const order = range(layer.lonDeg.length);
  if (!layer.size) return { order, factors: null };
  const { level } = colourScale(layer.size, { palette: 'viridis' });
  const factors = Float32Array.from(
    layer.size,
    (size) => 0.5 + 1.5 * ((level(size) || 0) / LEVELS) ** 2,
  );
  return { order: order.sort((a, b) => factors[b] - factors[a]), factors };
});

/** The objects of a layer that are in view. The fewer they are, the larger they are drawn. */
export function dotsOf(
  view: Projection,
  frame: Frame,
  layer: PointLayer,
  palette: PaletteName,
  themeColours: ThemeColours,
): Dot[] {
  const directions = directionsOf(layer, frame);
  const { order, factors } = sizesOf(layer);
  const scale = dotScale(layer, palette);
  const values = typeof layer.colour === 'object' ? layer.colour.values : [];
  const dots: Dot[] = [];
  for (const index of order) {
    const point = projectDirection(view, directions[index]);
    if (!point || !isOnScreen(view, point, 10)) continue;
    const colour = scale
      ? (scale.colours[scale.level(values[index])] ?? themeColours.muted)
      : fixedColour(layer, themeColours);
    dots.push({ x: point[0], y: point[1], radius: factors?.[index] ?? 1, colour, layer, index });
  }
  const radius = clamp(0.16 * Math.sqrt((view.width * view.height) / dots.length), 1.3, 4.5);
  for (const dot of dots) dot.radius *= radius;
  return dots;
}
