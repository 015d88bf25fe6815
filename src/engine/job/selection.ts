import { lazyKernel, reserve, type WithMemory } from '../wasm';
import wasm from './selection.as.ts?assemblyscript';

/** Row numbers in a chunk, ascending; null for all of its rows. */
export type Selection = Uint32Array | null;

/** A bit for each row of a chunk, the lowest of each word first. Those past the last row are 0. */
export type RowBits = Int32Array;

type Kernel = WithMemory &
  Record<'BLOCK_ROWS' | 'VALUES' | 'BITS', { value: number }> & {
    freeFrom(): number;
    markRange(bytes: number, min: number, max: number): void;
    listRows(bits: number, bytes: number, list: number): number;
  };

const loadKernel = lazyKernel<Kernel>(wasm);

const noBits = (rows: number): RowBits => new Int32Array(Math.ceil(rows / 32));

export function allBits(rows: number): RowBits {
  const bits = noBits(rows).fill(-1);
  if (rows % 32 > 0) bits[bits.length - 1] >>>= 32 - (rows % 32);
  return bits;
}

/** The rows where `mask` is 1. */
export function maskBits(mask: Uint8Array): RowBits {
  const bits = noBits(mask.length);
  for (let row = 0; row < mask.length; row++) bits[row >> 5] |= mask[row] << row;
  return bits;
}

export function selectionBits(selection: Uint32Array, rows: number): RowBits {
  const bits = noBits(rows);
  for (const row of selection) bits[row >> 5] |= 1 << row;
  return bits;
}

/** The rows whose value is from `min` to `max`. */
export function rangeBits(values: Float64Array, min: number, max: number): RowBits {
  const kernel = loadKernel();
  if (!kernel) return maskBits(Uint8Array.from(values, (value) => +(value >= min && value <= max)));
  const bits = noBits(values.length);
  const block = new Float64Array(
    kernel.memory.buffer,
    kernel.VALUES.value,
    kernel.BLOCK_ROWS.value,
  );
  const found = new Int32Array(block.buffer, kernel.BITS.value, block.length / 32);
  for (let start = 0; start < values.length; start += block.length) {
    const some = values.subarray(start, start + block.length);
    const words = Math.ceil(some.length / 32);
    block.fill(NaN, some.length).set(some);
    kernel.markRange(4 * words, min, max);
    bits.set(found.subarray(0, words), start / 32);
  }
  return bits;
}

export function inBoth(a: RowBits, b: RowBits): RowBits {
  const both = new Int32Array(a.length);
  for (let i = 0; i < both.length; i++) both[i] = a[i] & b[i];
  return both;
}

export function inFirstOnly(a: RowBits, b: RowBits): RowBits {
  const only = new Int32Array(a.length);
  for (let i = 0; i < only.length; i++) only[i] = a[i] & ~b[i];
  return only;
}

export function countBits(bits: RowBits): number {
  let count = 0;
  for (let i = 0; i < bits.length; i++) {
    const twos = (bits[i] - ((bits[i] >>> 1) & 0x55555555)) | 0;
    const fours = (twos & 0x33333333) + ((twos >>> 2) & 0x33333333);
    count += Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}

function listPlainly(bits: RowBits): Uint32Array {
  const list = new Uint32Array(32 * bits.length);
  let count = 0;
  for (let row = 0; row < list.length; row++) {
    if ((bits[row >> 5] >> row) & 1) list[count++] = row;
  }
  return list.subarray(0, count);
}

/** The rows whose bits are set. Fresh memory is slow to touch, so the next call uses the same. */
export function listRows(bits: RowBits): Uint32Array {
  const kernel = loadKernel();
  if (!kernel) return listPlainly(bits);
  const listAt = kernel.freeFrom();
  const bitsAt = listAt + 32 * (bits.byteLength + 1);
  const buffer = reserve(kernel, bitsAt + bits.byteLength);
  new Int32Array(buffer, bitsAt).set(bits);
  return new Uint32Array(buffer, listAt, kernel.listRows(bitsAt, bits.byteLength, listAt));
}
