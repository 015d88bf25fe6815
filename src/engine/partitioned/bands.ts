/** The rule that cuts the sky into bands of declination, and each band into rectangles. */
import { bisectRight } from 'd3-array';

export const SPLITS = ['equal-width', 'equal-count'] as const;
export type Split = (typeof SPLITS)[number];

/** The range [min, max] as `count` intervals: equal ones, or those between `count - 1` cuts. */
export interface Intervals {
  min: number;
  max: number;
  count: number;
  /** Ascending. A value on a cut belongs to the interval above it. */
  cuts?: number[];
}

/** In ICRS degrees. `rectangles` has the intervals of right ascension of each band. */
export interface BandRule {
  bands: Intervals;
  rectangles: Intervals[];
}

/** The maximum falls in the last equal interval, and a range of zero width is interval 0. */
export function equalInterval(value: number, min: number, max: number, count: number): number {
  return max > min ? Math.min(count - 1, Math.floor(((value - min) / (max - min)) * count)) : 0;
}

export function intervalOf({ min, max, count, cuts }: Intervals, value: number): number {
  return cuts ? bisectRight(cuts, value) : equalInterval(value, min, max, count);
}

/** Where interval `index` starts, which is where the one before it ends. */
export function edgeOf({ min, max, count, cuts }: Intervals, index: number): number {
  if (index === 0 || index === count) return index === 0 ? min : max;
  return cuts ? cuts[index - 1] : min + ((max - min) * index) / count;
}

export function rectangleCount(bandRows: number, target: number): number {
  return Math.ceil(bandRows / target);
}

/** The places, from 0, of the `count - 1` cuts among `rows` sorted values. */
export function cutRanks(rows: number, count: number): number[] {
  const cuts = rows > 0 ? count - 1 : 0;
  return Array.from({ length: cuts }, (_, cut) => Math.floor(((cut + 1) * rows) / count));
}
