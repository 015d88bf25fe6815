// AssemblyScript: expands one Snappy block. It traps on a corrupt one.

/** Copies go 16 bytes at a time, so this much after the output must be there to be written over. */
export const SLACK_BYTES: i32 = 32;
const LITERAL: u32 = 0;
const LONGEST_SHORT_LITERAL: u32 = 60;

export function heapStart(): usize {
  return __heap_base;
}

/** The little-endian number in the first `bytes` at an address, from 1 to 4. */
function numberAt(at: usize, bytes: u32): u32 {
  return load<u32>(at) & (0xffffffff >>> (32 - 8 * bytes));
}

/** Expands the elements in [at, end), which follow the block's length, to `end`. Gives their size. */
export function decode(at: usize, end: usize, mostBytes: u32): u32 {
  const full = end + mostBytes;
  let to = end;
  while (at < end) {
    const tag = <u32>load<u8>(at++);
    const kind = tag & 3;
    let length = (tag >> 2) + 1;
    if (kind === LITERAL) {
      if (length > LONGEST_SHORT_LITERAL) {
        const bytes = length - LONGEST_SHORT_LITERAL;
        length = numberAt(at, bytes) + 1;
        at += bytes;
      }
      if (at > end || length === 0 || length > end - at || length > full - to) unreachable();
      if (length <= 16) v128.store(to, v128.load(at));
      else memory.copy(to, at, length);
      at += length;
    } else {
      const bytes = kind === 3 ? 4 : kind;
      let back = numberAt(at, bytes);
      at += bytes;
      if (kind === 1) {
        length = ((tag >> 2) & 7) + 4;
        back |= (tag >> 5) << 8;
      }
      if (at > end || back === 0 || back > to - end || length > full - to) unreachable();
      // A copy that overlaps its source repeats it, so one that starts near must go byte by byte.
      if (back >= 16 || back >= length) {
        for (let i: u32 = 0; i < length; i += 16) v128.store(to + i, v128.load(to + i - back));
      } else for (let i: u32 = 0; i < length; i++) store<u8>(to + i, load<u8>(to + i - back));
    }
    to += length;
  }
  return <u32>(to - end);
}
