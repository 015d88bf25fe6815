import type { Scale } from '../../../engine/figure/scene';

export type Span = [number, number];

/** The value at a pixel with no more digits than a pixel can tell, rounded down or up. */
function roundedAt(scale: Scale, pixel: number, round: (steps: number) => number): number {
  const value = scale.invert(pixel);
  const power = Math.floor(Math.log10(Math.abs(scale.invert(pixel + 1) - value)));
  if (!Number.isFinite(power)) return value;
  return Number(`${round(value / 10 ** power)}e${power}`) || 0;
}

/** Two pixels as a range of values. It rounds outwards, so a brush to the edge has the last row. */
export function valuesOf(scale: Scale, pixels: Span): Span {
  const [low, high] = pixels.toSorted((a, b) => scale.invert(a) - scale.invert(b));
  return [roundedAt(scale, low, Math.floor), roundedAt(scale, high, Math.ceil)];
}

/** A range of values as ascending pixels within [0, size]. */
export function pixelsOf(scale: Scale, values: Span, size: number): Span {
  // A logarithmic scale has no place for what is not positive, which lies past its low end.
  const lowEnd = scale.invert(0) < scale.invert(size) ? 0 : size;
  const pixels = values.map((value) => (Number.isNaN(scale(value)) ? lowEnd : scale(value)));
  const [a, b] = pixels.map((pixel) => Math.min(size, Math.max(0, pixel)));
  return [Math.min(a, b), Math.max(a, b)];
}

const KEY_STEPS = 40;

/** A span after one press of an arrow key: moved that way, or grown (1) or shrunk (-1). */
export function nudged([low, high]: Span, size: number, sign: number, resize: boolean): Span {
  const step = (sign * size) / KEY_STEPS;
  if (!resize) {
    const shift = Math.min(size - high, Math.max(-low, step));
    return [low + shift, high + shift];
  }
  const grown: Span = [Math.max(0, low - step / 2), Math.min(size, high + step / 2)];
  return grown[1] - grown[0] >= 1 ? grown : [low, high];
}
