import { type Column, typeOf, type Validity } from './column';
import { type Cell, isFloat, isTime } from './field';

/** The first `length` bits, the lowest of each byte first, as one byte each. */
export function fromBits(bits: Uint8Array, length: number): Uint8Array {
  const flags = new Uint8Array(length);
  for (let i = 0; i < length; i++) flags[i] = (bits[i >> 3] >> (i & 7)) & 1;
  return flags;
}

/** Which rows are null. A stored NaN is not; `numbersOf` is the way to treat the two alike. */
export function validityOf(column: Column): Validity {
  return column.nullCount > 0 ? fromBits(column.nullBitmap, column.length) : null;
}

/** A bool column as one byte a row. What a null row holds is unspecified. */
export function flagsOf(column: Column): Uint8Array {
  return fromBits(column.values, column.length);
}

/** Reads 64-bit integers as two 32-bit halves, which is many times faster than through bigint. */
function fromInt64(values: BigInt64Array | BigUint64Array, divisor: number): Float64Array {
  const low = new Uint32Array(values.buffer, values.byteOffset, values.length * 2);
  const high =
    values instanceof BigUint64Array ? low : new Int32Array(low.buffer, low.byteOffset, low.length);
  const numbers = new Float64Array(values.length);
  for (let i = 0; i < numbers.length; i++) {
    numbers[i] = (high[2 * i + 1] * 2 ** 32 + low[2 * i]) / divisor;
  }
  return numbers;
}

/**
 * The column as doubles, NaN for null; times are Unix seconds; text and lists are all NaN.
 * For float64 this is the column's own memory, so callers must not change it.
 */
export function numbersOf(column: Column): Float64Array {
  const type = typeOf(column);
  if (type === 'float64') return column.values;
  if (type === 'text' || type === 'list') return new Float64Array(column.length).fill(NaN);
  const numbers =
    type === 'float32' || type === 'int32' || type === 'bool'
      ? new Float64Array(type === 'bool' ? flagsOf(column) : (column.values as Int32Array))
      : fromInt64(column.values, isTime(type) ? 1e6 : 1);
  const valid = isFloat(type) ? null : validityOf(column);
  if (valid) for (let i = 0; i < numbers.length; i++) if (!valid[i]) numbers[i] = NaN;
  return numbers;
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

function textCells(column: Column): string[] {
  const offsets: Int32Array = column.valueOffsets;
  const bytes: Uint8Array = column.values.subarray(0, offsets[column.length]);
  const whole = decoder.decode(bytes);
  // With one byte a character, the offsets hold for the string too, and one decode serves all.
  const cut =
    whole.length === bytes.length
      ? (start: number, end: number): string => whole.slice(start, end)
      : (start: number, end: number): string => decoder.decode(bytes.subarray(start, end));
  return Array.from({ length: column.length }, (_, row) => cut(offsets[row], offsets[row + 1]));
}

function storedCells(column: Column): Cell[] {
  switch (typeOf(column)) {
    case 'text':
      return textCells(column);
    case 'bool':
      return Array.from(flagsOf(column), Boolean);
    case 'list': {
      const items = cellsOf(column.children[0]);
      const offsets: Int32Array = column.valueOffsets;
      return Array.from({ length: column.length }, (_, i) =>
        items.slice(offsets[i], offsets[i + 1]),
      );
    }
    default:
      return Array.from<Cell>(column.values);
  }
}

export function cellsOf(column: Column): Cell[] {
  const cells = storedCells(column);
  validityOf(column)?.forEach((valid, row) => {
    if (!valid) cells[row] = null;
  });
  return cells;
}
