import { boolColumn, type Column } from '../table/column';
import { flagsOf, validityOf } from '../table/values';
import { stepOf } from './vectors';

/**
 * SQL's three truth values, one byte a row. Bit 0 is "may be true" and bit 1 is "surely true", so
 * that bitwise and and or are the logical ones.
 */
export type Truths = Uint8Array;

export const FALSE = 0;
export const UNKNOWN = 1;
export const TRUE = 3;

/** Writes into `left`, unless only that is a constant; so both must be the caller's own. */
export function combine(operator: 'and' | 'or', left: Truths, right: Truths): Truths {
  const [into, other] = left.length === 1 && right.length !== 1 ? [right, left] : [left, right];
  const step = stepOf(other);
  if (operator === 'and') for (let i = 0; i < into.length; i++) into[i] &= other[i & step];
  else for (let i = 0; i < into.length; i++) into[i] |= other[i & step];
  return into;
}

/** In place. */
export function negate(truths: Truths): Truths {
  for (let i = 0; i < truths.length; i++) {
    truths[i] = ((truths[i] >> 1) | ((truths[i] & 1) << 1)) ^ TRUE;
  }
  return truths;
}

/** In place: 1 where true, 0 where false or unknown. */
export function toMask(truths: Truths): Uint8Array {
  for (let i = 0; i < truths.length; i++) truths[i] >>= 1;
  return truths;
}

/** In place, from one byte a row that is 0 or 1. */
export function fromFlags(flags: Uint8Array, valid: Uint8Array | null = null): Truths {
  for (let i = 0; i < flags.length; i++) flags[i] = valid && !valid[i] ? UNKNOWN : flags[i] * TRUE;
  return flags;
}

export function fromColumn(column: Column): Truths {
  return fromFlags(flagsOf(column), validityOf(column));
}

export function toColumn(truths: Truths): Column {
  const valid = truths.map((truth) => +(truth !== UNKNOWN));
  return boolColumn(toMask(truths), valid);
}
