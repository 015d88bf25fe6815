import { readVarInt } from 'hyparquet/src/thrift.js';
import { concatBytes, viewOf } from '../../bytes';
import { check } from '../binary';

// Parquet stores levels and dictionary indexes as runs: of one value, or of values packed in bits.

export function bitWidthOf(largest: number): number {
  return 32 - Math.clz32(largest);
}

function unpack(
  bytes: Uint8Array,
  at: number,
  width: number,
  output: Uint8Array | Int32Array,
): void {
  const mask = width === 32 ? -1 : 2 ** width - 1;
  const view = viewOf(bytes);
  // Four bytes at a time, while a value fits in them wherever it starts and they are all there.
  const whole =
    width > 25 ? 0 : Math.min(output.length, Math.floor(((bytes.length - at - 4) * 8) / width));
  let [i, shift] = [0, 0];
  for (; i < whole; i++) {
    output[i] = (view.getInt32(at, true) >>> shift) & mask;
    at += (shift + width) >> 3;
    shift = (shift + width) & 7;
  }
  for (; i < output.length; i++) {
    let value = bytes[at] >> shift;
    for (let got = 8 - shift, from = at + 1; got < width; got += 8) value |= bytes[from++] << got;
    output[i] = value & mask;
    at += (shift + width) >> 3;
    shift = (shift + width) & 7;
  }
}

/** Fills `output` from runs of values of `width` bits. */
export function decodeRuns<Output extends Uint8Array | Int32Array>(
  bytes: Uint8Array,
  width: number,
  output: Output,
): Output {
  check(width <= 32, 'a page has an impossible bit width');
  if (width === 0) return output;
  const cursor = { view: viewOf(bytes), offset: 0 };
  for (let done = 0; done < output.length;) {
    check(cursor.offset < bytes.length, 'a page ends before its values do');
    const header = readVarInt(cursor) >>> 0;
    const packed = header & 1;
    const count = Math.min((header >>> 1) * (packed ? 8 : 1), output.length - done);
    const stored = packed ? count : 1;
    check(cursor.offset + (stored * width) / 8 <= bytes.length, 'a page ends before its values do');
    unpack(bytes, cursor.offset, width, output.subarray(done, done + Math.min(stored, count)));
    if (!packed) output.fill(output[done], done, done + count);
    cursor.offset += Math.ceil((stored * width) / 8);
    done += count;
  }
  return output;
}

function varint(value: number): number[] {
  return value < 128 ? [value] : [128 | (value & 127), ...varint(value >>> 7)];
}

/** One run of `count` equal levels. */
export function encodeRun(level: number, count: number): Uint8Array {
  return Uint8Array.of(...varint(2 * count), level);
}

/** Whether `bytes` starts with one run that gives all `count` values this level. */
export function isOneRun(bytes: Uint8Array, level: number, count: number): boolean {
  return encodeRun(level, count).every((byte, i) => bytes[i] === byte);
}

/** Values of one or two bits each, the first in the lowest bits. */
export function packBits(values: Uint8Array, width: number): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(values.length / 8) * width);
  for (let i = 0, bit = 0; i < values.length; i++, bit += width)
    bytes[bit >> 3] |= values[i] << (bit & 7);
  return bytes;
}

/** Levels of one or two bits as one packed run. */
export function encodePacked(levels: Uint8Array, width: number): Uint8Array {
  return concatBytes([
    Uint8Array.from(varint(2 * Math.ceil(levels.length / 8) + 1)),
    packBits(levels, width),
  ]);
}
