// AssemblyScript. The caller lays out the memory and passes addresses; see ../simd.ts.

import { splitInBulk } from './in-bulk.as';
import { splitMarkByMark } from './mark-by-mark.as';
import { setText } from './window.as';

export { EXACT_POWERS, parseNumbers, WIDE_POWERS } from './numbers.as';
export { setHeader, setMarks } from './window.as';

/** Text that is not regular tends to go on so, and each try in bulk would be wasted. */
const IRREGULAR_BYTES: u32 = 1 << 16;
let irregularUntil: u32 = 0;

/** The first address that is the caller's to use. */
export function freeFrom(): usize {
  return (__heap_base + 63) & ~63;
}

export function setWindow(address: usize, bytes: u32): void {
  setText(address, bytes);
  irregularUntil = 0;
}

/**
 * Splits rows until one starts at `limit`, there are `capacity`, or a line is anything but
 * ordinary. `progress` holds the position, the rows and the lines. `wanted` lists `slots` cell
 * numbers; the bounds of each go to its own run of `capacity` pairs in `bounds`.
 */
export function splitRows(
  progress: usize,
  limit: u32,
  longestRow: u32,
  cells: u32,
  ends: usize,
  wanted: usize,
  slots: u32,
  bounds: usize,
  capacity: u32,
): void {
  while (load<u32>(progress) < limit && load<u32>(progress, 4) < capacity) {
    if (load<u32>(progress) >= irregularUntil) {
      if (splitInBulk(progress, limit, cells, wanted, slots, bounds, capacity)) continue;
      irregularUntil = load<u32>(progress) + IRREGULAR_BYTES;
    }
    const until = min(limit, irregularUntil);
    splitMarkByMark(progress, until, longestRow, cells, ends, wanted, slots, bounds, capacity);
    if (load<u32>(progress) < until) return;
  }
}
