// AssemblyScript. The caller lays out the memory and passes addresses; see simd.ts.

const TAB: u32 = 0x09;
const LF: u32 = 0x0a;
const CR: u32 = 0x0d;
const SPACE: u32 = 0x20;
const PLUS: u32 = 0x2b;
const MINUS: u32 = 0x2d;
const ZERO: u32 = 0x30;
const LOWER_E: u32 = 0x65;
const MOST_DIGITS = 19;
const LONGEST_NUMBER: usize = 100;
const LOWEST_POWER = -342;
const HIGHEST_POWER = 308;
const NO_EXPONENT = 100000;
const SAFE_INTEGERS: u64 = 1 << 53;

/** The address of the window's bytes. At least 16 bytes before it and 64 after it can be read. */
let text: usize = 0;
let length: u32 = 0;
let separator: u32 = 0;
/** An absent quote, escape or comment mark is given as LF, which is handled before them. */
let quote: u32 = 0;
let escape: u32 = 0;
let comment: u32 = 0;
/** The first four bytes of the header line, and a mask for a shorter one. */
let header: u32 = 0;
let headerMask: u32 = 0;
/** 10^0 to 10^22 as doubles, and the top 128 bits of each power from 10^-342 to 10^308. */
let exactPowers: usize = 0;
let widePowers: usize = 0;

export function setTables(exact: usize, wide: usize): void {
  exactPowers = exact;
  widePowers = wide;
}

export function setWindow(address: usize, bytes: u32): void {
  text = address;
  length = bytes;
}

export function setMarks(between: u32, quoting: u32, escaping: u32, commenting: u32): void {
  separator = between;
  quote = quoting;
  escape = escaping;
  comment = commenting;
}

export function setHeader(start: u32, mask: u32): void {
  header = start;
  headerMask = mask;
}

function byteAt(address: usize): u32 {
  return <u32>load<u8>(address);
}

function joinMasks(a: v128, b: v128, c: v128, d: v128): u64 {
  const low = <u32>(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16));
  const high = <u32>(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16));
  return (<u64>low) | ((<u64>high) << 32);
}

function specials(bytes: v128, quotes: v128, escapes: v128): v128 {
  const ends = v128.or(i8x16.eq(bytes, i8x16.splat(<i8>LF)), i8x16.eq(bytes, i8x16.splat(<i8>CR)));
  return v128.or(ends, v128.or(i8x16.eq(bytes, quotes), i8x16.eq(bytes, escapes)));
}

/** Whether the line in [start, end) has a filled cell, and starts like no comment or header. */
function hasContent(start: usize, end: usize): bool {
  if (byteAt(start) === comment || (load<u32>(start) & headerMask) === header) return false;
  for (let at = start; at < end; at++) {
    const byte = byteAt(at);
    if (byte !== separator && byte !== SPACE && byte !== TAB) return true;
  }
  return false;
}

/**
 * Splits rows until one starts at `limit`, there are `capacity`, or a line is anything but
 * ordinary. `progress` holds the position, the rows and the lines. `wanted` lists `slots` cell
 * numbers; the bounds of each go to its own run of `capacity` pairs in `bounds`. `ends` is room
 * for the separators of one row and of one more block.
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
  const base = text;
  const separators = i8x16.splat(<i8>separator);
  const quotes = i8x16.splat(<i8>quote);
  const escapes = i8x16.splat(<i8>escape);
  const lastEnd = ends + 4 * cells;
  let rowStart = load<u32>(progress);
  let rows = load<u32>(progress, 4);
  let nextEnd = ends + 4;
  let quoted = false;
  let breaks: u32 = 0;
  // Marks before this position were dealt with together with the one before them.
  let resume = rowStart;
  if (rowStart >= limit || rows >= capacity) return;
  store<u32>(ends, rowStart - 1);

  for (let block = rowStart; block < length && nextEnd <= lastEnd; block += 64) {
    const a = v128.load(base + block);
    const b = v128.load(base + block, 16);
    const c = v128.load(base + block, 32);
    const d = v128.load(base + block, 48);
    let plain = joinMasks(
      i8x16.eq(a, separators),
      i8x16.eq(b, separators),
      i8x16.eq(c, separators),
      i8x16.eq(d, separators),
    );
    let special = joinMasks(
      specials(a, quotes, escapes),
      specials(b, quotes, escapes),
      specials(c, quotes, escapes),
      specials(d, quotes, escapes),
    );
    while (true) {
      let before = plain & (special - 1) & ~special;
      plain ^= before;
      if (quoted) before = 0;
      for (; before !== 0; before &= before - 1, nextEnd += 4) {
        store<u32>(nextEnd, block + <u32>ctz(before));
      }
      if (special === 0) break;
      const at = block + <u32>ctz(special);
      special &= special - 1;
      if (at < resume) continue;
      const byte = byteAt(base + at);
      const next = byteAt(base + at + 1);
      if (at + (byte === LF ? 0 : 1) >= length) return;
      if (byte === LF || byte === CR) {
        resume = at + 1 + <u32>(byte === CR && next === LF);
        if (quoted) {
          breaks++;
          continue;
        }
        if (nextEnd !== lastEnd || at - rowStart > longestRow) return;
        if (!hasContent(base + rowStart, base + at)) return;
        store<u32>(nextEnd, at);
        for (let slot: u32 = 0; slot < slots; slot++) {
          const cell = ends + 4 * load<u32>(wanted + 4 * slot);
          const pair = bounds + 8 * (slot * capacity + rows);
          store<u32>(pair, load<u32>(cell) + 1);
          store<u32>(pair, load<u32>(cell, 4), 4);
        }
        rowStart = resume;
        store<u32>(progress, rowStart);
        store<u32>(progress, ++rows, 4);
        store<u32>(progress, load<u32>(progress, 8) + breaks + 1, 8);
        if (rowStart >= limit || rows >= capacity) return;
        store<u32>(ends, rowStart - 1);
        nextEnd = ends + 4;
        breaks = 0;
      } else if (byte === escape) {
        if (next === separator || next === LF || next === CR) return;
        resume = at + 2;
      } else if (!quoted) {
        const cellStart = load<u32>(nextEnd - 4) + 1;
        quoted = at === cellStart;
        // Further into a cell a quote is a plain character, unless only spaces precede it.
        if (!quoted && byteAt(base + cellStart) === SPACE) return;
      } else if (next === quote) {
        resume = at + 2;
      } else {
        if (next !== separator && next !== LF && next !== CR) return;
        quoted = false;
      }
    }
  }
}

/** The number that 16 digits, each from 0 to 9, spell. */
function joinDigits(digits: v128): u64 {
  const tens = i16x8.mul(v128.and(digits, i16x8.splat(0xff)), i16x8.splat(10));
  const pairs = i16x8.add(tens, i16x8.shr_u(digits, 8));
  const fours = i32x4.dot_i16x8_s(pairs, i16x8(100, 1, 100, 1, 100, 1, 100, 1));
  const eights = i32x4.dot_i16x8_s(
    i16x8.narrow_i32x4_s(fours, fours),
    i16x8(10000, 1, 10000, 1, 10000, 1, 10000, 1),
  );
  return <u64>i32x4.extract_lane(eights, 0) * 100000000 + <u64>i32x4.extract_lane(eights, 1);
}

/**
 * Digits with one decimal mark, in 16 bytes or fewer, with no branch on where the mark is. The
 * digits and the power of ten are both exact, so the division rounds correctly. NaN for other text.
 */
function shortDecimal(start: usize, end: usize, mark: u32): f64 {
  const count = <i32>(end - start);
  if (count < 2 || count > 16) return NaN;
  const lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const inside = i8x16.gt_s(lanes, i8x16.splat(<i8>(15 - count)));
  const bytes = v128.load(end - 16);
  const digits = v128.and(i8x16.sub(bytes, i8x16.splat(<i8>ZERO)), inside);
  const others = i8x16.bitmask(i8x16.gt_u(digits, i8x16.splat(9)));
  const place = ctz(others);
  if (popcnt(others) !== 1 || byteAt(end - 16 + place) !== mark) return NaN;
  const closedUp = i8x16.add(lanes, i8x16.gt_s(i8x16.splat(<i8>(place + 1)), lanes));
  const whole = <i64>joinDigits(i8x16.swizzle(digits, closedUp));
  return <f64>whole / load<f64>(exactPowers + 8 * (15 - place));
}

function highProduct(a: u64, b: u64): u64 {
  const middle = (a >> 32) * (b & 0xffffffff) + (((a & 0xffffffff) * (b & 0xffffffff)) >> 32);
  const carry = (a & 0xffffffff) * (b >> 32) + (middle & 0xffffffff);
  return (a >> 32) * (b >> 32) + (middle >> 32) + (carry >> 32);
}

/** digits x 10^power by the Eisel-Lemire method; NaN in the rare case that it cannot decide. */
function wideProduct(digits: u64, power: i32): f64 {
  if (power < LOWEST_POWER || power > HIGHEST_POWER) return NaN;
  const shift = clz(digits);
  const scaled = digits << shift;
  const entry = widePowers + 16 * (power - LOWEST_POWER);
  let high = highProduct(scaled, load<u64>(entry));
  let low = scaled * load<u64>(entry);
  if ((high & 0x1ff) === 0x1ff && low + scaled < scaled) {
    const more = highProduct(scaled, load<u64>(entry, 8));
    low += more;
    if (low < more) high++;
    if ((high & 0x1ff) === 0x1ff && low + 1 === 0) return NaN;
  }
  const top = high >> 63;
  const bits54 = high >> (top + 9);
  const mayBeTie = low === 0 && (high & 0x1ff) === 0 && (bits54 & 3) === 1;
  // 217706 / 2^16 is log2(10).
  const exponent = <i64>((217706 * power) >> 16) + 1086 - <i64>shift + <i64>top;
  if (mayBeTie || exponent < 1 || exponent > 2045) return NaN;
  // The mantissa's leading bit, and any carry from rounding, add to the exponent.
  return reinterpret<f64>(((<u64>(exponent - 1)) << 52) + ((bits54 + 1) >> 1));
}

/** The exponent in [start, end), which begins with its letter; out of range for other text. */
function exponentOf(start: usize, end: usize): i32 {
  const sign = byteAt(start + 1);
  let at = start + (sign === MINUS || sign === PLUS ? 2 : 1);
  if ((byteAt(start) | 0x20) !== LOWER_E || at >= end || end - at > 4) return NO_EXPONENT;
  let value = 0;
  for (; at < end; at++) {
    if (byteAt(at) - ZERO > 9) return NO_EXPONENT;
    value = 10 * value + <i32>(byteAt(at) - ZERO);
  }
  return sign === MINUS ? -value : value;
}

/** The digits read so far by `readDigits`; all ones once they no longer fit. */
let digitsRead: u64 = 0;

/** Appends the digits from `start` on to `digitsRead`, 16 at a time, and returns where they end. */
function readDigits(start: usize, end: usize): usize {
  const lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  let at = start;
  let count = 16;
  while (count === 16) {
    const digits = i8x16.sub(v128.load(at), i8x16.splat(<i8>ZERO));
    const others = i8x16.bitmask(i8x16.gt_u(digits, i8x16.splat(9)));
    count = min(ctz(others | 0x10000), <i32>(end - at));
    const run = joinDigits(i8x16.swizzle(digits, i8x16.add(lanes, i8x16.splat(<i8>(count - 16)))));
    const scale = load<f64>(exactPowers + 8 * count);
    digitsRead = <f64>digitsRead * scale < 1.8e19 ? digitsRead * <i64>scale + run : u64.MAX_VALUE;
    at += count;
  }
  return at;
}

/** An unsigned number of up to 19 significant digits. NaN for other text, and for likely ids. */
function anyDecimal(start: usize, end: usize, mark: u32): f64 {
  digitsRead = 0;
  const wholeEnd = readDigits(start, end);
  const marked = wholeEnd < end && byteAt(wholeEnd) === mark;
  const at = marked ? readDigits(wholeEnd + 1, end) : wholeEnd;
  const digits = digitsRead;
  if (at - start === <usize>marked || at - start > LONGEST_NUMBER || digits === u64.MAX_VALUE)
    return NaN;
  const padded = !marked && byteAt(start) === ZERO && end - start > 2;
  if (at === end && (padded || wholeEnd - start > 15)) return NaN;
  const power = (at < end ? exponentOf(at, end) : 0) - <i32>(at - wholeEnd) + <i32>marked;
  if (digits > SAFE_INTEGERS || abs(power) > 22)
    return digits === 0 ? NaN : wideProduct(digits, power);
  const scale = load<f64>(exactPowers + 8 * abs(power));
  return power < 0 ? <f64>(<i64>digits) / scale : <f64>(<i64>digits) * scale;
}

/** Digits that fit an int64 and have no leading zero; negative for other text. */
function wholeNumber(start: usize, end: usize): i64 {
  const count = <i32>(end - start);
  if (count < 1 || count > MOST_DIGITS || (count > 1 && byteAt(start) === ZERO)) return -1;
  digitsRead = 0;
  return readDigits(start, end) === end ? <i64>digitsRead : -1;
}

/**
 * Parses `rows` cells into doubles, or into int64 when `mark` is 0. An empty cell is left invalid.
 * Any other cell that is not plainly a number is too, and is listed in `rest`. Returns their count.
 */
export function parseNumbers(
  bounds: usize,
  rows: u32,
  mark: u32,
  values: usize,
  valid: usize,
  rest: usize,
): u32 {
  let left: u32 = 0;
  for (let row: u32 = 0; row < rows; row++) {
    let start = text + load<u32>(bounds + 8 * row);
    let end = text + load<u32>(bounds + 8 * row, 4);
    while (start < end && byteAt(start) === SPACE) start++;
    while (start < end && byteAt(end - 1) === SPACE) end--;
    if (byteAt(start) === quote && end - start > 1 && byteAt(end - 1) === quote) {
      start++;
      end--;
    }
    let bits: u64 = 0;
    let parsed = false;
    if (start < end) {
      const negative = byteAt(start) === MINUS;
      start += (<u32>negative) | (<u32>(byteAt(start) === PLUS));
      if (mark === 0) {
        const value = wholeNumber(start, end);
        parsed = value >= <i64>negative;
        if (parsed) bits = negative ? -value : value;
      } else {
        let value = shortDecimal(start, end, mark);
        if (isNaN(value)) value = anyDecimal(start, end, mark);
        parsed = !isNaN(value);
        bits = reinterpret<u64>(value) | ((<u64>negative) << 63);
      }
      if (!parsed) store<u32>(rest + 4 * left++, row);
    }
    store<u64>(values + 8 * row, bits);
    store<u8>(valid + row, <u8>parsed);
  }
  return left;
}
