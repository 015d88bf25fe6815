// AssemblyScript: splits rows with no branch on any one byte. It takes only regular text: quotes
// around whole cells, no escapes, no line break in a cell, and the right count of cells in each row.

import {
  byteAt,
  CR,
  escape,
  hasContent,
  joinMasks,
  length,
  LF,
  quote,
  separator,
  text,
} from './window.as';

const BATCH_BYTES: u32 = 1 << 14;
/** The position just before a batch, then that of the end of each of its cells. */
const ENDS = memory.data(4 * (BATCH_BYTES + 128), 16);

/** How many cells and lines end in the batch. */
let cellEnds: u32 = 0;
let lineEnds: u32 = 0;

function bitsOf(at: usize, mark: v128): u64 {
  return inline.always(
    joinMasks(
      i8x16.eq(v128.load(at), mark),
      i8x16.eq(v128.load(at, 16), mark),
      i8x16.eq(v128.load(at, 32), mark),
      i8x16.eq(v128.load(at, 48), mark),
    ),
  );
}

function anyOf(bytes: v128, a: v128, b: v128, c: v128): v128 {
  return v128.or(v128.or(i8x16.eq(bytes, a), i8x16.eq(bytes, b)), i8x16.eq(bytes, c));
}

/** Each bit becomes the parity of itself and all the bits below it. */
function parities(bits: u64): u64 {
  bits ^= bits << 1;
  bits ^= bits << 2;
  bits ^= bits << 4;
  bits ^= bits << 8;
  bits ^= bits << 16;
  return bits ^ (bits << 32);
}

/** Writes the position of the lowest bit, and gives the other bits. */
function listOne(to: usize, block: u32, bits: u64): u64 {
  store<u32>(to, block + <u32>ctz(bits));
  return bits & (bits - 1);
}

function listFour(to: usize, block: u32, bits: u64): u64 {
  bits = inline.always(listOne(to, block, bits));
  bits = inline.always(listOne(to + 4, block, bits));
  bits = inline.always(listOne(to + 8, block, bits));
  return inline.always(listOne(to + 12, block, bits));
}

/** Fills ENDS from the row at `start` on, up to the first block of 64 bytes that is not regular. */
function findEnds(start: u32): void {
  const base = text;
  const end = min(length, start + BATCH_BYTES);
  const separators = i8x16.splat(<i8>separator);
  const feeds = i8x16.splat(<i8>LF);
  const returns = i8x16.splat(<i8>CR);
  const quotes = i8x16.splat(<i8>(quote === LF ? CR : quote));
  const escapes = i8x16.splat(<i8>(escape === LF ? CR : escape));
  let next = ENDS + 4;
  let lines: u32 = 0;
  // What the last byte of the block before was. `wasQuoted` has all of its bits set, or none.
  let wasQuoted: u64 = 0;
  let wasClosing: u64 = 0;
  let wasReturn: u64 = 0;
  let wasEnd: u64 = 1;
  store<u32>(ENDS, start - 1);
  for (let block = start; block < end; block += 64) {
    const at = base + block;
    const feed = inline.always(bitsOf(at, feeds));
    let ends = inline.always(bitsOf(at, separators)) | feed;
    const rare = v128.or(
      v128.or(
        inline.always(anyOf(v128.load(at), returns, quotes, escapes)),
        inline.always(anyOf(v128.load(at, 16), returns, quotes, escapes)),
      ),
      v128.or(
        inline.always(anyOf(v128.load(at, 32), returns, quotes, escapes)),
        inline.always(anyOf(v128.load(at, 48), returns, quotes, escapes)),
      ),
    );
    if (v128.any_true(rare) || (wasQuoted | wasClosing | wasReturn) !== 0) {
      const back = inline.always(bitsOf(at, returns));
      const marks = inline.always(bitsOf(at, quotes)) & ~back;
      // From each opening quote up to its closing one. A doubled quote closes and opens again.
      const quoted = inline.always(parities(marks)) ^ wasQuoted;
      const opening = marks & quoted;
      const closing = marks & ~quoted;
      ends &= ~quoted;
      let irregular = (feed | back) & quoted;
      irregular |= opening & ~(((ends | closing) << 1) | wasEnd | wasClosing);
      irregular |= ((closing << 1) | wasClosing) & ~(ends | back | opening);
      irregular |= ((back << 1) | wasReturn) & ~feed;
      if (escape !== LF) irregular |= inline.always(bitsOf(at, escapes));
      if (irregular !== 0) break;
      wasQuoted = (<i64>quoted) >> 63;
      wasClosing = closing >> 63;
      wasReturn = back >> 63;
    }
    wasEnd = ends >> 63;
    lines += <u32>popcnt(feed);
    // Writing too many, for the next block to overwrite, is cheaper than a branch for each.
    let to = next;
    next += 4 * <u32>popcnt(ends);
    do {
      ends = inline.always(listFour(to, block, ends));
      ends = inline.always(listFour(to + 16, block, ends));
      to += 32;
    } while (ends !== 0);
  }
  cellEnds = <u32>(next - ENDS) / 4 - 1;
  lineEnds = lines;
}

/** Where the text of a cell ends, given the separator or LF after it. */
function beforeReturn(end: u32): u32 {
  return end - <u32>(byteAt(text + end - 1) === CR);
}

/** How many rows from the start of the batch are ordinary and start before `limit`. */
function ordinaryRows(cells: u32, limit: u32): u32 {
  if (lineEnds > cellEnds / cells) return 0;
  let rows = lineEnds;
  // If every line end is where a row should end, then no row has one inside it.
  for (let row: u32 = 0, ends = ENDS; row < lineEnds; row++, ends += 4 * cells) {
    const start = load<u32>(ends) + 1;
    const end = load<u32>(ends + 4 * cells);
    if (byteAt(text + end) !== LF) return 0;
    if (start >= limit || !inline.always(hasContent(text + start, text + beforeReturn(end))))
      rows = min(rows, row);
  }
  return rows;
}

/** As `splitRows`, for one batch at most. Says whether it took any row. */
export function splitInBulk(
  progress: usize,
  limit: u32,
  cells: u32,
  wanted: usize,
  slots: u32,
  bounds: usize,
  capacity: u32,
): bool {
  const before = load<u32>(progress, 4);
  findEnds(load<u32>(progress));
  const rows = min(ordinaryRows(cells, limit), capacity - before);
  for (let slot: u32 = 0; slot < slots; slot++) {
    const cell = load<u32>(wanted + 4 * slot);
    const isLast = cell === cells - 1;
    let ends = ENDS + 4 * cell;
    let pair = bounds + 8 * (slot * capacity + before);
    for (let row: u32 = 0; row < rows; row++, ends += 4 * cells, pair += 8) {
      store<u32>(pair, load<u32>(ends) + 1);
      store<u32>(pair, isLast ? beforeReturn(load<u32>(ends, 4)) : load<u32>(ends, 4), 4);
    }
  }
  store<u32>(progress, load<u32>(ENDS + 4 * cells * rows) + 1);
  store<u32>(progress, before + rows, 4);
  store<u32>(progress, load<u32>(progress, 8) + rows, 8);
  return rows > 0;
}
