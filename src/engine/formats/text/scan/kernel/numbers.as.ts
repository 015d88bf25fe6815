// AssemblyScript: decimal text to correctly rounded doubles, and to 64-bit integers.

import { byteAt, quote, SPACE, text } from './window.as';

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

/** 10^0 to 10^22 as doubles, and the top 128 bits of each power from 10^-342 to 10^308. */
export const EXACT_POWERS: usize = memory.data(8 * 23, 16);
export const WIDE_POWERS: usize = memory.data(16 * (HIGHEST_POWER - LOWEST_POWER + 1), 16);

// Loading a vector is quicker than building it, which is what a constant in a loop comes to.
/** For each count up to 16, a mask of that many last lanes. */
const LAST_LANES = memory.data(16 * 17, 16);
/** For each lane, the shuffle that drops it and moves those before it up. */
const WITHOUT_LANE = memory.data(16 * 17, 16);
const ZEROS = memory.data(16, 16);
/** Added to a digit's value, this leaves the top bit clear; added to any other, it sets it. */
const PAST_NINE = memory.data(16, 16);
const TENS = memory.data<u16>([2561, 2561, 2561, 2561, 2561, 2561, 2561, 2561], 16);
const HUNDREDS = memory.data<i16>([100, 1, 100, 1, 100, 1, 100, 1], 16);
const MYRIADS = memory.data<i16>([10000, 1, 10000, 1, 10000, 1, 10000, 1], 16);

memory.fill(ZEROS, <u8>ZERO, 16);
memory.fill(PAST_NINE, 128 - 10, 16);
for (let count = 0; count <= 16; count++) {
  memory.fill(LAST_LANES + 16 * count + 16 - count, 0xff, count);
  for (let lane = 0; lane < 16; lane++)
    store<i8>(WITHOUT_LANE + 16 * count + lane, lane - <i32>(lane <= count));
}

/** The number that 16 digits, each from 0 to 9, spell. */
function joinDigits(digits: v128): u64 {
  // Times 10 * 256 + 1, the high byte of a pair holds ten of its first digit and its second.
  const pairs = i16x8.shr_u(i16x8.mul(digits, v128.load(TENS)), 8);
  const fours = i32x4.dot_i16x8_s(pairs, v128.load(HUNDREDS));
  const eights = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_s(fours, fours), v128.load(MYRIADS));
  const both = <u64>i64x2.extract_lane(eights, 0);
  return (both & 0xffffffff) * 100000000 + (both >> 32);
}

/**
 * Digits with one decimal mark, in 16 bytes or fewer, with no branch on where the mark is. The
 * digits and the power of ten are both exact, so the division rounds correctly. NaN for other text.
 */
function shortDecimal(start: usize, end: usize, mark: u32): f64 {
  const count = <u32>(end - start);
  if (count - 2 > 14) return NaN;
  const all = i8x16.sub(v128.load(end - 16), v128.load(ZEROS));
  const digits = v128.and(all, v128.load(LAST_LANES + 16 * count));
  const others = i8x16.bitmask(i8x16.add_sat_u(digits, v128.load(PAST_NINE)));
  const place = ctz(others);
  if (popcnt(others) !== 1 || byteAt(end - 16 + place) !== mark) return NaN;
  const closedUp = i8x16.swizzle(digits, v128.load(WITHOUT_LANE + 16 * place));
  return (
    <f64>(<i64>inline.always(joinDigits(closedUp))) / load<f64>(EXACT_POWERS + 8 * (15 - place))
  );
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
  const entry = WIDE_POWERS + 16 * (power - LOWEST_POWER);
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
    const scale = load<f64>(EXACT_POWERS + 8 * count);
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
  const scale = load<f64>(EXACT_POWERS + 8 * abs(power));
  return power < 0 ? <f64>(<i64>digits) / scale : <f64>(<i64>digits) * scale;
}

/** Digits that fit an int64 and have no leading zero; negative for other text. */
function wholeNumber(start: usize, end: usize): i64 {
  const count = <i32>(end - start);
  if (count < 1 || count > MOST_DIGITS || (count > 1 && byteAt(start) === ZERO)) return -1;
  digitsRead = 0;
  return readDigits(start, end) === end ? <i64>digitsRead : -1;
}

/** Parses cells from `row` on for as long as they are bare short decimals. Gives the next row. */
function parseShortOnes(bounds: usize, row: u32, rows: u32, mark: u32, values: usize): u32 {
  const base = text;
  for (; row < rows; row++) {
    const start = base + load<u32>(bounds + 8 * row);
    const end = base + load<u32>(bounds + 8 * row, 4);
    const negative = <u32>(byteAt(start) === MINUS);
    const value = inline.always(shortDecimal(start + negative, end, mark));
    if (isNaN(value)) break;
    store<u64>(values + 8 * row, reinterpret<u64>(value) | ((<u64>negative) << 63));
  }
  return row;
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
  memory.fill(valid, 1, rows);
  for (let row: u32 = 0; row < rows; row++) {
    if (mark !== 0) row = parseShortOnes(bounds, row, rows, mark, values);
    if (row === rows) break;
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
