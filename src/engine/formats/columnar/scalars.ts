import { viewOf } from '../../bytes';
import {
  boolColumn,
  type Column,
  columnOf,
  floatColumn,
  intColumn,
  textColumn,
  timeColumn,
  utf8Column,
  type Validity,
} from '../../table/column';
import type { ScalarType } from '../../table/field';

/** How Arrow or Parquet stores a single value. `width` is in bytes, and 0 when it varies. */
export type Scalar = { width: number } & (
  | { kind: 'bool' | 'float' | 'text' | 'binary' | 'uuid' | 'int96' }
  | { kind: 'int'; signed: boolean }
  | { kind: 'decimal'; precision: number; scale: number; bigEndian: boolean }
  | { kind: 'date' | 'timestamp' | 'time'; tickNanos: number }
);

/** Stored values end to end; `offsets` divides those whose width varies. A bool takes a byte. */
export interface Values {
  count: number;
  data: Uint8Array;
  offsets?: Int32Array;
}

/** Takes a sentence on what reading changed, which follows the name of the column. */
export type Remark = (remark: string) => void;

export const DAY_NANOS = 86_400e9;
const UNIX_EPOCH_JULIAN_DAY = 2_440_588n;
const CUT_NANOSECONDS = 'has nanoseconds, which are cut to microseconds.';

export function scalarType(scalar: Scalar): ScalarType {
  switch (scalar.kind) {
    case 'bool':
    case 'date':
    case 'timestamp':
      return scalar.kind;
    case 'int96':
      return 'timestamp';
    case 'float':
      return scalar.width === 8 ? 'float64' : 'float32';
    case 'int':
      if (scalar.width === 8) return scalar.signed ? 'int64' : 'uint64';
      return scalar.width === 4 && !scalar.signed ? 'int64' : 'int32';
    case 'decimal':
      return scalar.scale === 0 ? 'int64' : 'float64';
    default:
      return 'text';
  }
}

interface TypedArrayClass<Typed> {
  new (buffer: ArrayBuffer, offset: number, length: number): Typed;
  BYTES_PER_ELEMENT: number;
}

/** `data` as numbers: in place, or copied if it is not aligned for them. */
export function typed<Typed>(Class: TypedArrayClass<Typed>, data: Uint8Array): Typed {
  const { buffer, byteOffset } =
    data.byteOffset % Class.BYTES_PER_ELEMENT ? new Uint8Array(data) : data;
  return new Class(buffer as ArrayBuffer, byteOffset, data.length / Class.BYTES_PER_ELEMENT);
}

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

function integers(
  data: Uint8Array,
  width: number,
  signed: boolean,
): Int32Array | BigInt64Array | BigUint64Array {
  if (width === 8) return signed ? typed(BigInt64Array, data) : typed(BigUint64Array, data);
  if (width === 2)
    return new Int32Array(signed ? typed(Int16Array, data) : typed(Uint16Array, data));
  if (width === 1) return new Int32Array(signed ? typed(Int8Array, data) : data);
  const words = typed(Int32Array, data);
  if (signed) return words;
  const wide = new Int32Array(2 * words.length);
  for (let i = 0; i < words.length; i++) wide[2 * i] = words[i];
  return new BigInt64Array(wide.buffer);
}

function halfToNumber(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24);
}

function floats(data: Uint8Array, width: number): Float32Array | Float64Array {
  if (width === 2) return Float32Array.from(typed(Uint16Array, data), halfToNumber);
  return width === 4 ? typed(Float32Array, data) : typed(Float64Array, data);
}

/** Converts each value that is not null from its bytes. */
function mapValues<Cell>(
  { count, data, offsets }: Values,
  width: number,
  valid: Validity,
  convert: (bytes: Uint8Array) => Cell,
): (Cell | null)[] {
  return Array.from({ length: count }, (_, i) => {
    if (valid && !valid[i]) return null;
    return convert(
      offsets
        ? data.subarray(offsets[i], offsets[i + 1])
        : data.subarray(i * width, (i + 1) * width),
    );
  });
}

/** A two's complement integer of any width: a number while that is exact. */
function wideInteger(bytes: Uint8Array, bigEndian: boolean): number | bigint {
  const byteAt = (i: number): number => bytes[bigEndian ? i : bytes.length - 1 - i];
  const sign = byteAt(0) > 127 ? -1 : 0;
  let small = sign;
  for (let i = 0; i < bytes.length; i++) small = small * 256 + byteAt(i);
  if (Math.abs(small) < 2 ** 52) return small;
  return bytes.reduce((value, _, i) => value * 256n + BigInt(byteAt(i)), BigInt(sign));
}

function decimalColumn(
  scalar: Scalar & { kind: 'decimal' },
  values: Values,
  valid: Validity,
  remark: Remark,
): Column {
  const { width, scale, bigEndian } = scalar;
  const cells = mapValues(values, width, valid, (bytes) => wideInteger(bytes, bigEndian));
  if (scale === 0) {
    return cells.every((cell) => typeof cell !== 'bigint' || cell === BigInt.asIntN(64, cell))
      ? columnOf({ type: 'int64' }, cells)
      : textColumn(cells.map((cell) => (cell === null ? null : String(cell))));
  }
  if (cells.some((cell) => typeof cell === 'bigint')) {
    remark('holds decimals of over 15 digits, which are rounded to the nearest 64-bit float.');
  }
  // Dividing is correctly rounded while both numbers are exact.
  const divisor = scale > 0 && scale <= 22 ? Number(`1e${scale}`) : 0;
  const numbers = Float64Array.from(cells, (cell) =>
    typeof cell === 'number' && divisor ? cell / divisor : Number(`${cell}e${-scale}`),
  );
  return floatColumn(numbers, valid);
}

function ticksOf(data: Uint8Array, width: number): BigInt64Array {
  return width === 8
    ? typed(BigInt64Array, data)
    : BigInt64Array.from(typed(Int32Array, data), BigInt);
}

function toMicros(ticks: BigInt64Array, tickNanos: number, remark: Remark): BigInt64Array {
  if (tickNanos === 1000) return ticks;
  if (tickNanos > 1000) {
    const factor = BigInt(tickNanos / 1000);
    return ticks.map((tick) => tick * factor);
  }
  if (ticks.some((nanos) => nanos % 1000n !== 0n)) remark(CUT_NANOSECONDS);
  return ticks.map((nanos) => (nanos < 0n ? nanos - 999n : nanos) / 1000n);
}

/** Impala's and Spark's old timestamp: nanoseconds of the day, then the Julian day. */
function int96Micros({ count, data }: Values, remark: Remark): BigInt64Array {
  const view = viewOf(data);
  const nanos = new BigInt64Array(count).map((_, i) => view.getBigInt64(12 * i, true));
  return toMicros(nanos, 1, remark).map((micros, i) => {
    const days = BigInt(view.getInt32(12 * i + 8, true)) - UNIX_EPOCH_JULIAN_DAY;
    return days * 86_400_000_000n + micros;
  });
}

function timeOfDayText(nanos: number): string {
  const seconds = Math.floor(nanos / 1e9);
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  const fraction = String(nanos % 1e9)
    .padStart(9, '0')
    .replace(/(000)+$/, '');
  return (
    parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':') +
    (fraction && `.${fraction}`)
  );
}

const hexOf = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
const uuidOf = (bytes: Uint8Array): string =>
  hexOf(bytes).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Many writers store text as plain bytes, so whatever reads as text is text. */
function binaryColumn(values: Values, width: number, valid: Validity, remark: Remark): Column {
  const { data, offsets } = values;
  if (offsets && data.every((byte) => byte >= 32 && byte < 127))
    return utf8Column(offsets, data, valid);
  const texts = mapValues(values, width, valid, (bytes) => {
    // NumPy pads its fixed-width strings with zeros.
    const end = offsets ? bytes.length : bytes.findLastIndex((byte) => byte !== 0) + 1;
    const text = decoder.decode(bytes.subarray(0, end));
    if (!/\uFFFD|[^\P{Cc}\t\n\r]/u.test(text)) return text;
    remark('holds bytes that are not text; they are shown in hexadecimal, after "0x".');
    return `0x${hexOf(bytes)}`;
  });
  return textColumn(texts);
}

/**
 * Takes over `values`. The column has the type that `scalarType` gives, except that whole
 * decimals too large for 64 bits are text.
 */
export function scalarColumn(
  scalar: Scalar,
  values: Values,
  valid: Validity,
  remark: Remark,
): Column {
  const { data, offsets } = values;
  const { width } = scalar;
  switch (scalar.kind) {
    case 'bool':
      return boolColumn(data, valid);
    case 'int':
      return intColumn(integers(data, width, scalar.signed), valid);
    case 'float':
      return floatColumn(floats(data, width), valid);
    case 'decimal':
      return decimalColumn(scalar, values, valid, remark);
    case 'date':
    case 'timestamp':
      return timeColumn(
        scalar.kind,
        toMicros(ticksOf(data, width), scalar.tickNanos, remark),
        valid,
      );
    case 'int96':
      return timeColumn('timestamp', int96Micros(values, remark), valid);
    case 'time':
      return textColumn(
        mapValues(values, width, valid, (bytes) =>
          timeOfDayText(Number(wideInteger(bytes, false)) * scalar.tickNanos),
        ),
      );
    case 'uuid':
      return textColumn(mapValues(values, width, valid, uuidOf));
    case 'binary':
      return binaryColumn(values, width, valid, remark);
    case 'text':
      return utf8Column(offsets as Int32Array, data, valid);
  }
}
