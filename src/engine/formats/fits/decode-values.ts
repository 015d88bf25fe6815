import { viewOf } from '../../bytes';
import { boolColumn, type Column, floatColumn, intColumn, type Validity } from '../../table/column';
import type { ColumnLayout, ValueCode } from './layout';

/** `count` values in `bytes`: the first at `start`, the others `stride` bytes apart. */
export interface Run {
  bytes: Uint8Array;
  start: number;
  stride: number;
  count: number;
}

// Each stored type has a loop of its own, so that each loop sees one kind of array and stays fast.

function float32s({ bytes, start, stride, count }: Run): Float32Array {
  const view = viewOf(bytes);
  const values = new Float32Array(count);
  for (let i = 0, at = start; i < count; i++, at += stride) values[i] = view.getFloat32(at);
  return values;
}

function float64s({ bytes, start, stride, count }: Run): Float64Array {
  const view = viewOf(bytes);
  const values = new Float64Array(count);
  for (let i = 0, at = start; i < count; i++, at += stride) values[i] = view.getFloat64(at);
  return values;
}

function int32s({ bytes, start, stride, count }: Run, code: ValueCode): Int32Array {
  const view = viewOf(bytes);
  const values = new Int32Array(count);
  if (code === 'B') for (let i = 0; i < count; i++) values[i] = bytes[start + i * stride];
  if (code === 'I') for (let i = 0; i < count; i++) values[i] = view.getInt16(start + i * stride);
  if (code === 'J') for (let i = 0; i < count; i++) values[i] = view.getInt32(start + i * stride);
  return values;
}

/** Moves 32-bit halves, which needs no bigint. */
function int64s({ bytes, start, stride, count }: Run): BigInt64Array {
  const view = viewOf(bytes);
  const halves = new Int32Array(2 * count);
  for (let i = 0, at = start; i < count; i++, at += stride) {
    halves[2 * i] = view.getInt32(at + 4);
    halves[2 * i + 1] = view.getInt32(at);
  }
  return new BigInt64Array(halves.buffer);
}

function logicals({ bytes, start, stride, count }: Run): Column {
  const values = new Uint8Array(count);
  const valid = new Uint8Array(count);
  for (let i = 0, at = start; i < count; i++, at += stride) {
    values[i] = bytes[at] === 0x54 ? 1 : 0;
    valid[i] = bytes[at] === 0x54 || bytes[at] === 0x46 ? 1 : 0;
  }
  return boolColumn(values, valid);
}

function floats(stored: Float32Array | Float64Array, { scale, zero }: ColumnLayout): Column {
  const scaled = scale !== 1 || zero !== 0;
  const values = scaled ? new Float64Array(stored).map((value) => zero + scale * value) : stored;
  if (!values.includes(NaN)) return floatColumn(values);
  const valid = new Uint8Array(values.length);
  for (let i = 0; i < values.length; i++) valid[i] = Number.isNaN(values[i]) ? 0 : 1;
  return floatColumn(values, valid);
}

function unlessEqual(stored: Int32Array | BigInt64Array, nullValue?: string): Validity {
  if (nullValue === undefined) return null;
  const marker = stored instanceof Int32Array ? Number(nullValue) : BigInt(nullValue);
  const valid = new Uint8Array(stored.length);
  for (let i = 0; i < stored.length; i++) valid[i] = stored[i] === marker ? 0 : 1;
  return valid;
}

function integers(stored: Int32Array | BigInt64Array, column: ColumnLayout): Column {
  const { type, scale, zero } = column;
  const valid = unlessEqual(stored, column.nullValue);
  if (type === 'float64') {
    const values = new Float64Array(stored.length);
    for (let i = 0; i < values.length; i++) values[i] = zero + scale * Number(stored[i]);
    return floatColumn(values, valid);
  }
  if (zero === 0) return intColumn(stored, valid);
  if (type === 'int32') {
    return intColumn(
      (stored as Int32Array).map((value) => value + zero),
      valid,
    );
  }
  const values = new (type === 'uint64' ? BigUint64Array : BigInt64Array)(stored.length);
  const shift = BigInt(zero);
  for (let i = 0; i < values.length; i++) values[i] = BigInt(stored[i]) + shift;
  return intColumn(values, valid);
}

/** Logicals and numbers, scaled, with NaN and the TNULL value as null. */
export function decodeValues(run: Run, column: ColumnLayout): Column {
  switch (column.code) {
    case 'L':
      return logicals(run);
    case 'E':
      return floats(float32s(run), column);
    case 'D':
      return floats(float64s(run), column);
    case 'K':
      return integers(int64s(run), column);
    default:
      return integers(int32s(run, column.code), column);
  }
}
