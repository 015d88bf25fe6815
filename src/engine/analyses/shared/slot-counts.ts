import type { Rows } from '../../job/pass';
import { allBits, countBits, inFirstOnly, listRows, type RowBits } from '../../job/selection';

/** For each row of a chunk, a number that stays the same while filters change: a bin, or a pixel. */
type Slots = Uint16Array | Uint32Array;

/** Counts by slot, and of the rows whose slot is past the last. */
interface SlotCounts {
  counts: Int32Array;
  beyond: number;
}

/** Keeping a chunk's counts pays only if it has this many rows for each. */
const ROWS_PER_COUNT = 2;

/** The last counts of each array of slots. It goes when the cache drops that array. */
const last = new WeakMap<Slots, SlotCounts & { bits: RowBits; rows: number; shift: number }>();

/** The same memory as signed numbers: one past 2^31 would send a loop through floating point. */
function signed({ buffer, byteOffset, length }: Uint32Array): Int32Array {
  return new Int32Array(buffer, byteOffset, length);
}

/** On its own, since a loop that has met both kinds of slots runs at half speed. */
function addEveryRow(pixels: Int32Array, shift: number, counts: Int32Array): number {
  const [rows, size] = [pixels.length, counts.length];
  let beyond = 0;
  for (let row = 0; row < rows; row++) {
    const slot = pixels[row] >>> shift;
    if (slot < size) counts[slot]++;
    else beyond++;
  }
  return beyond;
}

/** Adds `step` to the slot of each of these rows. */
function add(counted: SlotCounts, given: Slots, shift: number, bits: RowBits, step: number): void {
  const { counts } = counted;
  const slots = given instanceof Uint32Array ? signed(given) : given;
  const rows = signed(listRows(bits));
  for (let i = 0; i < rows.length; i++) {
    const slot = slots[rows[i]] >>> shift;
    if (slot < counts.length) counts[slot] += step;
    else counted.beyond += step;
  }
}

function addUp(into: SlotCounts, { counts, beyond }: SlotCounts): void {
  const sums = into.counts;
  for (let slot = 0; slot < counts.length; slot++) sums[slot] += counts[slot];
  into.beyond += beyond;
}

/** A brush moves a little at a time, so only the rows that came or went since last time are counted. */
function updated(slots: Slots, shift: number, size: number, bits: RowBits): SlotCounts {
  const before = last.get(slots);
  if (before?.shift === shift && before.counts.length === size) {
    const [came, went] = [inFirstOnly(bits, before.bits), inFirstOnly(before.bits, bits)];
    const [more, fewer] = [countBits(came), countBits(went)];
    if (2 * fewer < before.rows) {
      if (more > 0) add(before, slots, shift, came, 1);
      if (fewer > 0) add(before, slots, shift, went, -1);
      return Object.assign(before, { bits, rows: before.rows + more - fewer });
    }
  }
  const counted = { counts: new Int32Array(size), beyond: 0, bits, rows: countBits(bits), shift };
  add(counted, slots, shift, bits, 1);
  last.set(slots, counted);
  return counted;
}

/**
 * Adds each row to `counts` at its slot, shifted right by `shift`. `slots` is of the whole chunk.
 * Gives how many rows had a slot past the last count.
 */
export function addCounts(
  { bits }: Pick<Rows, 'bits'>,
  slots: Slots,
  shift: number,
  counts: Uint32Array,
): number {
  const into = { counts: signed(counts), beyond: 0 };
  if (!bits && slots instanceof Uint32Array) return addEveryRow(signed(slots), shift, into.counts);
  if (!bits || ROWS_PER_COUNT * counts.length > slots.length) {
    add(into, slots, shift, bits ?? allBits(slots.length), 1);
    return into.beyond;
  }
  addUp(into, updated(slots, shift, counts.length, bits));
  return into.beyond;
}
