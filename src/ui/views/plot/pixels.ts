/** Between the pixels of a plot's area and the values on its axes. */
import type { Area, Scale } from '../../../engine/figure/scene';
import type { AxisName } from '../../../engine/views/scatter/axes';

export const AXES = ['x', 'y'] as const;
/** Across and down from the top left of the area, or the values of x and y. */
export type Pair = [number, number];

export function lengthOf(area: Area, name: AxisName): number {
  return name === 'x' ? area.width : area.height;
}

export function distance(a: Pair, b: Pair): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** The value at a pixel, with no more digits than a pixel can tell. */
export function roundedAt(scale: Pick<Scale, 'invert'>, pixel: number, round = Math.round): number {
  const value = scale.invert(pixel);
  const power = Math.floor(Math.log10(Math.abs(scale.invert(pixel + 1) - value)));
  if (!Number.isFinite(power)) return value;
  return Number(`${round(value / 10 ** power)}e${power}`) || 0;
}

export function valuesAt(area: Area, [x, y]: Pair): Pair {
  return [roundedAt(area.x, x), roundedAt(area.y, y)];
}

/** Far outside any area, and still within what a browser draws exactly. */
const FAR_PX = 1e6;

/** What a logarithmic axis has no place for lies far past its low end. */
export function pixelOf(scale: Scale, value: number): number {
  const pixel = scale(value);
  if (Number.isNaN(pixel)) return scale.invert(0) < scale.invert(1) ? -FAR_PX : FAR_PX;
  return Math.max(-FAR_PX, Math.min(FAR_PX, pixel));
}

export function pixelsAt(area: Area, [x, y]: Pair): Pair {
  return [pixelOf(area.x, x), pixelOf(area.y, y)];
}

export function clampedTo({ width, height }: Area, [x, y]: Pair): Pair {
  return [Math.max(0, Math.min(width, x)), Math.max(0, Math.min(height, y))];
}
