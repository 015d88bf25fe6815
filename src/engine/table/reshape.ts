import { shapeOf, textsOf } from './cell-text';
import {
  boolColumn,
  type Column,
  columnOf,
  floatColumn,
  intColumn,
  listColumn,
  textColumn,
  timeColumn,
  typeOf,
  utf8Column,
  type Validity,
} from './column';
import { type Field, isFloat, isTime, type ScalarType } from './field';
import { cellsOf, flagsOf, numbersOf, validityOf } from './values';

export type Numbers =
  | Uint8Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

function emptyLike<T extends Numbers>(values: T, length: number): T {
  return new (values.constructor as new (length: number) => T)(length);
}

function wordsOf({ buffer, byteOffset, byteLength }: Numbers): Int32Array {
  return new Int32Array(buffer, byteOffset, byteLength / 4);
}

/** Copies `width` words a row. A loop that met every kind of array would be many times slower. */
function gatherWords(from: Int32Array, to: Int32Array, rows: Uint32Array, width: number): void {
  if (width === 1) for (let i = 0; i < rows.length; i++) to[i] = from[rows[i]];
  else {
    for (let i = 0; i < rows.length; i++) {
      to[2 * i] = from[2 * rows[i]];
      to[2 * i + 1] = from[2 * rows[i] + 1];
    }
  }
}

/** The values at `rows`, in that order. */
export function gather<T extends Numbers>(values: T, rows: ArrayLike<number>): T {
  const picked = emptyLike(values, rows.length);
  const width = values.BYTES_PER_ELEMENT / 4;
  if (width >= 1 && rows instanceof Uint32Array) {
    gatherWords(wordsOf(values), wordsOf(picked), rows, width);
  } else for (let i = 0; i < rows.length; i++) picked[i] = values[rows[i]];
  return picked;
}

export function concatNumbers<T extends Numbers>(parts: readonly T[]): T {
  const whole = emptyLike(
    parts[0],
    parts.reduce((length, part) => length + part.length, 0),
  );
  let at = 0;
  for (const part of parts) {
    whole.set(part as never, at);
    at += part.length;
  }
  return whole;
}

type FixedType = Exclude<ScalarType, 'text'>;

function fixedValues(column: Column): Numbers {
  return typeOf(column) === 'bool' ? flagsOf(column) : column.values;
}

function fixedColumn(type: FixedType, values: Numbers, valid: Validity): Column {
  if (type === 'bool') return boolColumn(values as Uint8Array, valid);
  if (type === 'date' || type === 'timestamp') {
    return timeColumn(type, values as BigInt64Array, valid);
  }
  return isFloat(type)
    ? floatColumn(values as Float64Array, valid)
    : intColumn(values as Int32Array, valid);
}

/** The given rows of a column, in that order; a row may repeat. */
export function take(column: Column, rows: ArrayLike<number>): Column {
  const type = typeOf(column);
  const validity = validityOf(column);
  const valid = validity && gather(validity, rows);
  if (type !== 'text' && type !== 'list') {
    return fixedColumn(type, gather(fixedValues(column), rows), valid);
  }
  const from: Int32Array = column.valueOffsets;
  const offsets = new Int32Array(rows.length + 1);
  for (let i = 0; i < rows.length; i++) {
    offsets[i + 1] = offsets[i] + from[rows[i] + 1] - from[rows[i]];
  }
  const source: Uint8Array | null = type === 'text' ? column.values : null;
  const inner = new (source ? Uint8Array : Uint32Array)(offsets[rows.length]);
  for (let i = 0, at = 0; i < rows.length; i++) {
    for (let j = from[rows[i]]; at < offsets[i + 1]; j++) inner[at++] = source ? source[j] : j;
  }
  return source
    ? utf8Column(offsets, inner as Uint8Array, valid)
    : listColumn(offsets, take(column.children[0], inner), valid);
}

/** The row numbers in [start, end). */
export function rowRange(start: number, end: number): Uint32Array {
  const rows = new Uint32Array(Math.max(0, end - start));
  for (let i = 0; i < rows.length; i++) rows[i] = start + i;
  return rows;
}

/** One or more columns of one type, end to end. */
export function concat(columns: readonly Column[]): Column {
  if (columns.length === 1) return columns[0];
  const type = typeOf(columns[0]);
  const valid = columns.some((column) => column.nullCount > 0)
    ? concatNumbers(columns.map((one) => validityOf(one) ?? new Uint8Array(one.length).fill(1)))
    : null;
  if (type !== 'text' && type !== 'list') {
    return fixedColumn(type, concatNumbers(columns.map(fixedValues)), valid);
  }
  const offsets = new Int32Array(1 + columns.reduce((rows, column) => rows + column.length, 0));
  let row = 0;
  for (const { valueOffsets: from, length } of columns) {
    for (let i = 0; i < length; i++, row++) offsets[row + 1] = offsets[row] + from[i + 1] - from[i];
  }
  const spans = columns.map((one) => [one.valueOffsets[0], one.valueOffsets[one.length]] as const);
  if (type === 'text') {
    const texts = columns.map((one, i): Uint8Array => one.values.subarray(...spans[i]));
    return utf8Column(offsets, concatNumbers(texts), valid);
  }
  const items = columns.map((one, i) => take(one.children[0], rowRange(...spans[i])));
  return listColumn(offsets, concat(items), valid);
}

/** The column in a type that `commonType` gave for it, or as it is when it has that type. */
export function widen(column: Column, to: Pick<Field, 'type' | 'item'>): Column {
  const from = shapeOf(column);
  if (from.type === to.type && from.item === to.item) return column;
  if (column.nullCount === column.length) return columnOf(to, Array(column.length).fill(null));
  if (to.type === 'text') return textColumn(textsOf(column));
  if (to.type === 'float64') return floatColumn(numbersOf(column), validityOf(column));
  if (isTime(to.type)) return fixedColumn(to.type as FixedType, column.values, validityOf(column));
  return columnOf(to, cellsOf(column));
}

/** A column as plain arrays: Arrow's classes do not survive a message between threads. */
export interface PackedColumn {
  type: Field['type'];
  valid: Validity;
  values?: Numbers;
  offsets?: Int32Array;
  items?: PackedColumn;
}

export function pack(column: Column): PackedColumn {
  const type = typeOf(column);
  const packed = { type, valid: validityOf(column), offsets: column.valueOffsets };
  return type === 'list'
    ? { ...packed, items: pack(column.children[0]) }
    : { ...packed, values: fixedValues(column) };
}

export function unpack({ type, valid, values, offsets, items }: PackedColumn): Column {
  if (type === 'list')
    return listColumn(offsets as Int32Array, unpack(items as PackedColumn), valid);
  if (type === 'text') return utf8Column(offsets as Int32Array, values as Uint8Array, valid);
  return fixedColumn(type, values as Numbers, valid);
}
