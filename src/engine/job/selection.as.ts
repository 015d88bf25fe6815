// AssemblyScript: a bit for each row whose value is in a range, and the rows whose bits are set.

export const BLOCK_ROWS: i32 = 2048;
export const VALUES: usize = memory.data(8 * BLOCK_ROWS, 16);
export const BITS: usize = memory.data(BLOCK_ROWS / 8, 16);

/** For each byte, the places of its set bits as eight 32-bit numbers. */
const PLACES = memory.data(256 * 32, 16);
for (let byte = 0; byte < 256; byte++) {
  for (let bits = byte, to = PLACES + 32 * byte; bits !== 0; bits &= bits - 1, to += 4)
    store<i32>(to, ctz(bits));
}

/** The first address that is the caller's to use. */
export function freeFrom(): usize {
  return (__heap_base + 15) & ~15;
}

function within(values: v128, min: v128, max: v128): v128 {
  return v128.and(f64x2.ge(values, min), f64x2.le(values, max));
}

function fourWithin(at: usize, min: v128, max: v128): i32 {
  const low = inline.always(within(v128.load(at), min, max));
  const high = inline.always(within(v128.load(at, 16), min, max));
  return i32x4.bitmask(i32x4.shuffle(low, high, 0, 2, 4, 6));
}

/** From VALUES to BITS, for `bytes` times eight rows. */
export function markRange(bytes: i32, least: f64, most: f64): void {
  const min = f64x2.splat(least);
  const max = f64x2.splat(most);
  for (let byte = 0, at = VALUES; byte < bytes; byte++, at += 64) {
    const low = inline.always(fourWithin(at, min, max));
    store<u8>(BITS + byte, low | (inline.always(fourWithin(at + 32, min, max)) << 4));
  }
}

/** Writes the rows whose bits are set to `list`, and gives their count. It writes 8 too many. */
export function listRows(bits: usize, bytes: usize, list: usize): i32 {
  const eight = i32x4.splat(8);
  let first = i32x4.splat(0);
  let to = list;
  for (let at = bits; at < bits + bytes; at++) {
    const byte = <u32>load<u8>(at);
    v128.store(to, i32x4.add(first, v128.load(PLACES + 32 * byte)));
    v128.store(to, i32x4.add(first, v128.load(PLACES + 32 * byte, 16)), 16);
    to += 4 * popcnt(byte);
    first = i32x4.add(first, eight);
  }
  return <i32>((to - list) / 4);
}
