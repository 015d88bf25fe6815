import { InputError } from '../errors';
import type { ColumnExtent } from './writer';

export interface IntegerRange {
  min: bigint;
  max: bigint;
}

export function signedRange(bits: 32 | 64): IntegerRange {
  return { min: -(1n << BigInt(bits - 1)), max: (1n << BigInt(bits - 1)) - 1n };
}

/**
 * An integer in `range` to stand for null. When the column reaches both ends of the range, no value
 * is known to be free: the marker is then an unlikely one, and writers check each value against it.
 */
export function nullMarker({ min, max }: ColumnExtent, range: IntegerRange): bigint {
  if (min !== range.min) return range.min;
  return max !== range.max ? range.max : range.min + 987_654_321n;
}

export function markerTakenError(column: string, marker: bigint): InputError {
  return new InputError({
    place: `column ${column}`,
    cause: `This format needs a spare integer to stand for null, and the column uses ${marker} too.`,
    remedy: 'Write Parquet or Arrow instead.',
  });
}
