/**
 * Finds the range of a map that holds each row. The map stays on this thread, and the workers send
 * it their rows' pixel numbers, so it is held once however many workers and chunks there are.
 */
import type { Job } from '../../job/job';
import { definePass, type Rows } from '../../job/pass';
import type { Frame } from '../../sky/frame-names';
import { nestedToRing } from '../../sky/healpix';
import { MAX_MAP_ORDER } from '../../sky/healpix-map';
import { FINEST_ORDER } from '../../sky/healpix64';
import { FINE_ORDER, healpix29, nestedPixels, OFF_SKY } from '../../sky/pixelate';
import { bitsBelow, orderOfRanges, type Ranges } from './cells';

/** An order past `MAX_MAP_ORDER` is always `FINEST_ORDER`, and NESTED. */
export interface Numbering {
  frame: Frame;
  order: number;
  isRing: boolean;
}

/** Ascending ranges that do not overlap. */
export interface RangeIndex extends Ranges {
  numbering: Numbering;
}

export const NO_POSITION = -2;
export const NOT_COVERED = -1;

/** Ranges of `FINEST_ORDER` at the coarsest order that is exact, where pixels are quicker to find. */
export function nestedIndex(ranges: Ranges, frame: Frame): RangeIndex {
  const needed = orderOfRanges(ranges);
  const order = needed > MAX_MAP_ORDER ? FINEST_ORDER : needed;
  const coarse = (pixel: bigint): bigint => pixel >> bitsBelow(order);
  const numbering = { frame, order, isRing: false };
  return { starts: ranges.starts.map(coarse), ends: ranges.ends.map(coarse), numbering };
}

/** The low and then the high half of each number, which spares a bigint for each. */
const wordsOf = ({ buffer, byteOffset, length }: BigInt64Array): Uint32Array =>
  new Uint32Array(buffer, byteOffset, 2 * length);

function nestedNumbers(rows: Rows, { frame, order }: Numbering): Float64Array {
  if (order > FINE_ORDER) return nestedPixels(rows.sky(frame), frame, frame, order);
  const shift = 2 * (FINE_ORDER - order);
  return new Float64Array(rows.pixels(frame)).map((pixel) =>
    pixel === OFF_SKY ? NaN : pixel >>> shift,
  );
}

/** -1 for a row with no position. */
function pixelNumbers(rows: Rows, numbering: Numbering): BigInt64Array {
  const { frame, order, isRing } = numbering;
  if (order === FINEST_ORDER) return healpix29(rows.sky(frame));
  const nested = nestedNumbers(rows, numbering);
  const pixels = new BigInt64Array(nested.length).fill(-1n);
  const words = wordsOf(pixels);
  for (let row = 0; row < nested.length; row++) {
    if (Number.isNaN(nested[row])) continue;
    const pixel = isRing ? nestedToRing(order, nested[row]) : nested[row];
    words[2 * row] = pixel;
    words[2 * row + 1] = pixel / 2 ** 32;
  }
  return pixels;
}

const pixelPass = definePass<Numbering, { chunk: number; pixels: BigInt64Array }>({
  id: 'find the pixels of the rows',
  reads: () => ({ sky: true, streams: true }),
  partial: (rows, numbering) => ({ chunk: rows.chunk, pixels: pixelNumbers(rows, numbering) }),
});

/** The rows of one chunk. */
export interface Located {
  chunk: number;
  /** The range that holds each row, or else `NO_POSITION` or `NOT_COVERED`. */
  ranges: Int32Array;
  /** How far into its range each row's pixel is, modulo 2^32. */
  offsets: Uint32Array;
}

function search(index: Ranges, pixels: BigInt64Array): Omit<Located, 'chunk'> {
  const [starts, ends, words] = [index.starts, index.ends, pixels].map(wordsOf);
  const ranges = new Int32Array(pixels.length).fill(NO_POSITION);
  const offsets = new Uint32Array(pixels.length);
  for (let row = 0; row < ranges.length; row++) {
    const [low, high] = [words[2 * row], words[2 * row + 1]];
    if (high >= 2 ** 31) continue;
    // The first range that ends after the pixel is the only one that can hold it.
    let [first, last] = [0, index.ends.length];
    while (first < last) {
      const middle = (first + last) >>> 1;
      if ((ends[2 * middle + 1] - high || ends[2 * middle] - low) <= 0) first = middle + 1;
      else last = middle;
    }
    const isHeld =
      first < index.ends.length && (starts[2 * first + 1] - high || starts[2 * first] - low) <= 0;
    ranges[row] = isHeld ? first : NOT_COVERED;
    if (isHeld) offsets[row] = low - starts[2 * first];
  }
  return { ranges, offsets };
}

export async function* locateRows(job: Job, index: RangeIndex): AsyncGenerator<Located> {
  for await (const { chunk, pixels } of job.scan(pixelPass, index.numbering))
    yield { chunk, ...search(index, pixels) };
}
