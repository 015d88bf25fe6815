import { range } from 'd3-array';
import type { DisplayFrame } from '../sky/frame-names';
import { convertPoint } from '../sky/frames';
import { clamp, isOnScreen, projectDirection, type Projection } from '../sky/projection';
import { directionOf } from '../sky/vector';
import { colourScale, type ColourScale } from './colour-scale';
import type { Classes, PointLayer } from './layers';
import { LEVELS, type ThemeColours } from './palette';
import { memoize } from './memoize';

/** The width of a ring round a dot. */
const RING_PX = 1.4;

/** From a whole sky about this wide on, dots of a chosen size have their full radii. */
const ROOMY_PX_PER_DEG = 2.2;

/** How much smaller than their `radiiPx` the dots of a small sky are drawn, and so their keys. */
export function dotShrink({ degPerPixel }: Projection): number {
  return clamp((degPerPixel * ROOMY_PX_PER_DEG) ** -0.8, 0.45, 1);
}

/** One object on the screen. */
export interface Dot {
  x: number;
  y: number;
  radius: number;
  colour: string;
  layer: PointLayer;
  index: number;
  isRing?: boolean;
}

const directionsOf = memoize((layer: PointLayer, frame: DisplayFrame) =>
  Array.from(layer.lonDeg, (lonDeg, i) =>
    directionOf(...convertPoint(lonDeg, layer.latDeg[i], layer.frame, frame)),
  ),
);

export function fixedColour({ colour }: PointLayer, themeColours: ThemeColours): string {
  return typeof colour === 'string' ? colour : themeColours.accent;
}

/** Each object's size relative to a plain dot. */
function factorsOf(sizes: ArrayLike<number>): Float32Array {
  const { level } = colourScale(sizes, { palette: 'viridis' });
  return Float32Array.from(sizes, (size) => 0.5 + 1.5 * ((level(size) || 0) / LEVELS) ** 2);
}

/** The sizes, and the order that puts later classes on top; within each those with a value, and then the small dots. */
const sizesOf = memoize((layer: PointLayer) => {
  const factors = layer.radiiPx ?? (layer.size && factorsOf(layer.size));
  const classes = layer.rings ?? layer.classes;
  const rank = (at: number): number => (classes?.list[classes.of[at]] ? classes.of[at] : -1);
  const order = range(layer.lonDeg.length);
  const values = typeof layer.colour === 'object' ? layer.colour.values : undefined;
  const lacks = (at: number): number => Number(Number.isNaN(values?.[at]));
  if (factors || classes || values)
    order.sort(
      (a, b) => rank(a) - rank(b) || lacks(b) - lacks(a) || (factors ? factors[b] - factors[a] : 0),
    );
  return { order, factors };
});

/** The dots, with a larger one under each that has a ring. Those come last. */
function withRings(dots: Dot[], { list, of }: Classes): Dot[] {
  const under = dots.flatMap((dot) => {
    const colour = list[of[dot.index]]?.colour;
    return colour ? { ...dot, colour, radius: dot.radius + RING_PX, isRing: true } : [];
  });
  const first = dots.length - under.length;
  return [...dots.slice(0, first), ...under, ...dots.slice(first)];
}

/** The objects of a layer that are in view. The fewer they are, the larger they are drawn. */
export function dotsOf(
  view: Projection,
  frame: DisplayFrame,
  layer: PointLayer,
  scale: ColourScale | null,
  themeColours: ThemeColours,
): Dot[] {
  const directions = directionsOf(layer, frame);
  const { order, factors } = sizesOf(layer);
  const { classes, rings } = layer;
  const values = typeof layer.colour === 'object' ? layer.colour.values : [];
  const dots: Dot[] = [];
  for (const index of order) {
    const point = projectDirection(view, directions[index]);
    if (!point || !isOnScreen(view, point, 10)) continue;
    const colour =
      classes?.list[classes.of[index]]?.colour ??
      (scale
        ? (scale.colours[scale.level(values[index])] ?? themeColours.outline)
        : fixedColour(layer, themeColours));
    dots.push({ x: point[0], y: point[1], radius: factors?.[index] ?? 1, colour, layer, index });
  }
  const radius = clamp(0.16 * Math.sqrt((view.width * view.height) / dots.length), 1.3, 4.5);
  const factor = layer.radiiPx ? dotShrink(view) : radius;
  for (const dot of dots) dot.radius *= factor;
  return rings ? withRings(dots, rings) : dots;
}
