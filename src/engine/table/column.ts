import {
  Bool,
  type Data,
  type DataType,
  Field as ArrowField,
  Float32,
  Float64,
  Int32,
  Int64,
  List,
  makeData,
  TimestampMicrosecond,
  Uint64,
  Utf8,
} from 'apache-arrow';
import { type Cell, type ColumnType, type Field, SCALAR_TYPES, type ScalarType } from './field';

/**
 * One column of one chunk: Arrow data that starts at offset 0 and is never changed.
 * Make one only with the functions here, which keep two promises that hot loops rely on:
 * a null float holds NaN, and `type` is one of the instances in `ARROW_TYPES` or a list of one.
 */
export type Column = Data;

/** One byte a row, 0 where the row is null. `null` when no row is. */
export type Validity = Uint8Array | null;

export const ARROW_TYPES: Record<ScalarType, DataType> = {
  bool: new Bool(),
  int32: new Int32(),
  int64: new Int64(),
  uint64: new Uint64(),
  float32: new Float32(),
  float64: new Float64(),
  text: new Utf8(),
  date: new TimestampMicrosecond(),
  timestamp: new TimestampMicrosecond('UTC'),
};

export function typeOf(column: Column): ColumnType {
  return SCALAR_TYPES.find((type) => ARROW_TYPES[type] === column.type) ?? 'list';
}

function toBits(flags: Uint8Array): Uint8Array {
  const bits = new Uint8Array((flags.length + 7) >> 3);
  for (let i = 0; i < flags.length; i++) bits[i >> 3] |= +(flags[i] !== 0) << (i & 7);
  return bits;
}

function build(type: DataType, length: number, valid: Validity, buffers: object): Column {
  let nullCount = 0;
  if (valid?.includes(0)) for (let i = 0; i < length; i++) if (!valid[i]) nullCount++;
  const nullBitmap = valid && nullCount > 0 ? toBits(valid) : undefined;
  return makeData({ type, length, nullCount, nullBitmap, ...buffers });
}

/** Takes over `values`, and writes NaN into its null rows. */
export function floatColumn(values: Float64Array | Float32Array, valid: Validity = null): Column {
  if (valid) for (let i = 0; i < values.length; i++) if (!valid[i]) values[i] = NaN;
  const type = values instanceof Float32Array ? 'float32' : 'float64';
  return build(ARROW_TYPES[type], values.length, valid, { data: values });
}

export function intColumn(
  values: Int32Array | BigInt64Array | BigUint64Array,
  valid: Validity = null,
): Column {
  const wide = values instanceof BigUint64Array ? 'uint64' : 'int64';
  const type = values instanceof Int32Array ? 'int32' : wide;
  return build(ARROW_TYPES[type], values.length, valid, { data: values });
}

/** `values` has one byte a row. */
export function boolColumn(values: Uint8Array, valid: Validity = null): Column {
  return build(ARROW_TYPES.bool, values.length, valid, { data: toBits(values) });
}

export function timeColumn(
  type: 'date' | 'timestamp',
  unixMicros: BigInt64Array,
  valid: Validity = null,
): Column {
  return build(ARROW_TYPES[type], unixMicros.length, valid, { data: unixMicros });
}

/** Row `i` is the UTF-8 text in `bytes` from `offsets[i]` to `offsets[i + 1]`. */
export function utf8Column(offsets: Int32Array, bytes: Uint8Array, valid: Validity = null): Column {
  return build(ARROW_TYPES.text, offsets.length - 1, valid, { valueOffsets: offsets, data: bytes });
}

/** Row `i` is the rows of `items` from `offsets[i]` to `offsets[i + 1]`. */
export function listColumn(offsets: Int32Array, items: Column, valid: Validity = null): Column {
  const type = new List(new ArrowField('item', items.type, true));
  return build(type, offsets.length - 1, valid, { valueOffsets: offsets, child: items });
}

const encoder = new TextEncoder();

export function textColumn(texts: readonly (string | null)[]): Column {
  const offsets = new Int32Array(texts.length + 1);
  const valid = new Uint8Array(texts.length);
  const bytes = new Uint8Array(3 * texts.reduce((sum, text) => sum + (text?.length ?? 0), 0));
  let at = 0;
  texts.forEach((text, row) => {
    if (text !== null) {
      valid[row] = 1;
      // Copying ASCII by hand avoids a native call for each cell.
      let i = 0;
      while (i < text.length && text.charCodeAt(i) < 128) bytes[at++] = text.charCodeAt(i++);
      if (i < text.length) at += encoder.encodeInto(text.slice(i), bytes.subarray(at)).written;
    }
    offsets[row + 1] = at;
  });
  return utf8Column(offsets, bytes.slice(0, at), valid);
}

function fill<Value, Values extends { [row: number]: Value }>(
  values: Values,
  cells: readonly Cell[],
  convert: (cell: number) => Value,
): Values {
  cells.forEach((cell, row) => {
    if (cell !== null) values[row] = convert(cell as number);
  });
  return values;
}

/** A column from cells that already suit its type. Integers may be numbers or bigints. */
export function columnOf(
  { type, item }: Pick<Field, 'type' | 'item'>,
  cells: readonly Cell[],
): Column {
  if (type === 'text') return textColumn(cells as (string | null)[]);
  const rows = cells.length;
  const valid = new Uint8Array(rows);
  for (let row = 0; row < rows; row++) if (cells[row] !== null) valid[row] = 1;
  switch (type) {
    case 'bool':
      return boolColumn(fill(new Uint8Array(rows), cells, Number), valid);
    case 'int32':
      return intColumn(fill(new Int32Array(rows), cells, Number), valid);
    case 'int64':
      return intColumn(fill(new BigInt64Array(rows), cells, BigInt), valid);
    case 'uint64':
      return intColumn(fill(new BigUint64Array(rows), cells, BigInt), valid);
    case 'float32':
      return floatColumn(fill(new Float32Array(rows), cells, Number), valid);
    case 'float64':
      return floatColumn(fill(new Float64Array(rows), cells, Number), valid);
    case 'date':
    case 'timestamp':
      return timeColumn(type, fill(new BigInt64Array(rows), cells, BigInt), valid);
    case 'list': {
      const lists = cells.map((cell) => (cell ?? []) as Cell[]);
      const offsets = new Int32Array(rows + 1);
      lists.forEach((list, row) => (offsets[row + 1] = offsets[row] + list.length));
      return listColumn(offsets, columnOf({ type: item ?? 'float64' }, lists.flat()), valid);
    }
  }
}
