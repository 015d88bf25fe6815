import { randomKey } from '../../random';
import type { Column } from '../../table/column';
import type { Field } from '../../table/field';

/** The rows from `start` up to `end` of a table of `rows`. */
export interface Stretch {
  seed: number;
  rows: number;
  start: number;
  end: number;
}

/** A table whose every cell is a function of the seed, the size and the row's number. */
export interface Simulation {
  /** What the notice calls it. */
  subject: string;
  fields: Field[];
  /** The columns at these indexes of `fields`. */
  generate(stretch: Stretch, indexes: number[]): Column[];
}

/** A key for each of several independent sequences of draws. */
export function keysOf<Name extends string>(seed: number, ...names: Name[]): Record<Name, number> {
  const keys = names.map((name) => [name, randomKey(seed, `simulation ${name}`)]);
  return Object.fromEntries(keys);
}

/** Remembers the last result, since one chunk after another asks for the same. */
export function keepLast<Result>(make: (seed: number) => Result): (seed: number) => Result {
  let last: { seed: number; result: Result } | undefined;
  return (seed) => {
    if (last?.seed !== seed) last = { seed, result: make(seed) };
    return last.result;
  };
}

/**
 * The indexes of `weights` in order, over `slots` places, each taking places in proportion to its
 * weight. A uniform draw then picks by weight in one step.
 */
export function lotteryOf(weights: readonly number[], slots: number): Uint16Array {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const lottery = new Uint16Array(slots);
  let below = 0;
  weights.forEach((weight, index) => {
    const start = Math.round((below / total) * slots);
    below += weight;
    lottery.fill(index, start, Math.round((below / total) * slots));
  });
  return lottery;
}

/** The item at `fraction`, between 0 and 1, of the way along. */
export function pick<Item>(items: ArrayLike<Item>, fraction: number): Item {
  return items[Math.floor(fraction * items.length)];
}
