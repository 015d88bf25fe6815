import type { Declared } from './declared';

export const SCALAR_TYPES = [
  'bool',
  'int32',
  'int64',
  'uint64',
  'float32',
  'float64',
  'text',
  'date',
  'timestamp',
] as const;

export type ScalarType = (typeof SCALAR_TYPES)[number];
export type ColumnType = ScalarType | 'list';

export interface Field extends Declared {
  /** Unique in its table, and never empty. */
  name: string;
  type: ColumnType;
  /** The type of the items of a `list`. */
  item?: ScalarType;
  unit?: string;
  ucd?: string;
  description?: string;
}

/** One value. Dates and timestamps are bigints: microseconds since 1970 in UTC. */
export type Cell = null | boolean | number | bigint | string | Cell[];

export function isInteger(type: ColumnType): boolean {
  return type === 'int32' || type === 'int64' || type === 'uint64';
}

export function isFloat(type: ColumnType): boolean {
  return type === 'float32' || type === 'float64';
}

export function isNumeric(type: ColumnType): boolean {
  return isInteger(type) || isFloat(type);
}

export function isTime(type: ColumnType): boolean {
  return type === 'date' || type === 'timestamp';
}

/** The type for a column that holds values of both `a` and `b`. */
export function commonType(a: ColumnType, b: ColumnType): ColumnType {
  if (a === b) return a;
  if (isTime(a) && isTime(b)) return 'timestamp';
  if (!isNumeric(a) || !isNumeric(b)) return 'text';
  if (isFloat(a) || isFloat(b)) return 'float64';
  // No integer type holds both negative numbers and those past 2^63; text keeps every digit.
  return a === 'uint64' || b === 'uint64' ? 'text' : 'int64';
}
