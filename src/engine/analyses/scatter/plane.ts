/** The plane of a plot, as the analyses behind it take it. */
import { z } from 'zod';
import type { Rows } from '../../job/pass';

export const scaleSchema = z.strictObject({ value: z.string(), log: z.boolean() });
const spanSchema = scaleSchema.extend({ min: z.number(), max: z.number() });
export const binnedSchema = spanSchema.extend({ bins: z.int().min(1).max(1000) });

export type Scaled = z.output<typeof scaleSchema>;
export type Span = z.output<typeof spanSchema>;
export type Binned = z.output<typeof binnedSchema>;

/** Where a value is along an axis, in which equal steps look equal. */
export function warp({ log }: Pick<Scaled, 'log'>, value: number): number {
  return log ? Math.log10(value) : value;
}

export function unwarp({ log }: Pick<Scaled, 'log'>, place: number): number {
  return log ? 10 ** place : place;
}

/** The value that is this share of the way along an axis. */
export function valueAlong(axis: Omit<Span, 'value'>, share: number): number {
  return unwarp(axis, (1 - share) * warp(axis, axis.min) + share * warp(axis, axis.max));
}

/** A value in every row of the chunk, filtered or not. It is kept, for a brush that moves. */
export function allNumbers({ whole }: Rows, value: string): Float64Array {
  return whole.cached(value, 'numbers', (numbers) => numbers);
}

/**
 * The same, warped, with -Infinity for a value that has no
 * logarithm.
 */
export function allPlaces(rows: Rows, { value, log }: Scaled): Float64Array {
  if (!log) return allNumbers(rows, value);
  return rows.whole.cached(value, 'logarithms', (numbers) =>
    numbers.map((number) => (number <= 0 ? -Infinity : Math.log10(number))),
  );
}

/** Finds the bin of a warped value, or -1. Both ends are inside. */
export function binFinder(axis: Omit<Binned, 'value'>): (place: number) => number {
  const { bins } = axis;
  const [low, high] = [warp(axis, axis.min), warp(axis, axis.max)];
  // Halved, since the whole range may be more than a double holds.
  const scale = bins / 2 / (high / 2 - low / 2);
  return (place) =>
    place >= low && place <= high ? Math.min(bins - 1, ((place - low) * scale) | 0) : -1;
}

/** The rows of the chunk that pass the filters and can be drawn, by their place in `rows.whole`. */
export function drawableRows(rows: Rows, x: Scaled, y: Scaled): Uint32Array {
  const [across, up, { selection, count }] = [allPlaces(rows, x), allPlaces(rows, y), rows];
  const found = new Uint32Array(count);
  let length = 0;
  for (let i = 0; i < count; i++) {
    const row = selection ? selection[i] : i;
    if (Number.isFinite(across[row]) && Number.isFinite(up[row])) found[length++] = row;
  }
  return found.subarray(0, length);
}
