// Decodes Zstandard (RFC 8878). Columns of doubles are nearly all Huffman-coded literals, so the
// four literal streams are decoded side by side from 64-bit words. Corrupt input traps.

const BLOCK_BYTES = 1 << 17;
/** Copies run in steps of 16 bytes, so they may touch this much past their end. */
export const SLACK_BYTES = 16;
const HUFFMAN_BITS = 11;

const LITERALS = memory.data(BLOCK_BYTES + SLACK_BYTES);
/** For each 11 bits that may come next: the symbol in the high byte, its length in the low. */
const HUFFMAN = memory.data(2 << HUFFMAN_BITS);
const WEIGHTS = memory.data(260);
/** For each symbol: its share of the states, as an i16, in which -1 is less than one. */
const SHARES = memory.data(2 * 64);

/** A state table is its log size, then for each state: symbol, bits to read and next base. */
const TABLE_BYTES = 4 + (4 << 9);
const WEIGHT_TABLE = memory.data(TABLE_BYTES);
const LENGTH_TABLE = memory.data(TABLE_BYTES);
const OFFSET_TABLE = memory.data(TABLE_BYTES);
const MATCH_TABLE = memory.data(TABLE_BYTES);

// The format's fixed tables, one digit for each symbol. A share is stored plus one.
const LENGTH_SHARES = '543333333333322233333333343222220000';
const OFFSET_SHARES = '22222233322222222222222200000';
const MATCH_SHARES = '25433333322222222222222222222222222222222222220000000';
const LENGTH_BITS = '00000000000000001111223346789abcdefg';
const MATCH_BITS = '0000000000000000000000000000000011112233445789abcdefg';

/** For each code: the least length that it stands for, above the count of its extra bits. */
const LENGTH_CODES = fillCodes(memory.data(4 * 36), LENGTH_BITS, 0);
const MATCH_CODES = fillCodes(memory.data(4 * 53), MATCH_BITS, 3);

let input: usize = 0;
let output: usize = 0;
let frameStart: usize = 0;
let outputEnd: usize = 0;
let hasHuffman = false;
let recent1 = 0;
let recent2 = 0;
let recent3 = 0;
/** A stream of bits is read from its end. `bitsLeft` counts from `bitsStart`. */
let bitsStart: usize = 0;
let bitsLeft = 0;

function check(condition: bool): void {
  if (!condition) unreachable();
}

function digitAt(digits: string, index: i32): i32 {
  const code = digits.charCodeAt(index);
  return code - (code > 57 ? 87 : 48);
}

function fillCodes(codes: usize, bits: string, least: i32): usize {
  for (let code = 0; code < bits.length; code++) {
    store<i32>(codes + 4 * code, (least << 8) | digitAt(bits, code));
    least += 1 << digitAt(bits, code);
  }
  return codes;
}

function log2(value: i32): i32 {
  return 31 - clz(value);
}

function takeBytes(count: i32): i32 {
  const value = i32(load<u64>(input) & ((u64(1) << (8 * count)) - 1));
  input += count;
  return value;
}

/** The bits of the stream in [start, end), which a set bit closes. */
function streamBits(start: usize, end: usize): i32 {
  check(start < end && load<u8>(end - 1) !== 0);
  return 8 * i32(end - 1 - start) + log2(load<u8>(end - 1));
}

/** At least 57 bits that end `left` bits into a stream, at the top of a word. */
function wordAt(start: usize, left: i32): u64 {
  return load<u64>(start + ((left - 57) >> 3)) << (-left & 7);
}

function takeBits(count: i32): i32 {
  const word = wordAt(bitsStart, bitsLeft);
  bitsLeft -= count;
  return i32((word >> 1) >> (63 - count));
}

function buildTable(table: usize, log: i32, symbols: i32): void {
  const size = 1 << log;
  let last = size - 1;
  store<i32>(table, log);
  for (let symbol = 0; symbol < symbols; symbol++) {
    if (load<i16>(SHARES + 2 * symbol) < 0) store<i32>(table + 4 * last--, symbol, 4);
  }
  for (let symbol = 0, state = 0; symbol < symbols; symbol++) {
    const share: i32 = load<i16>(SHARES + 2 * symbol);
    for (let i = 0; i < share; i++) {
      store<i32>(table + 4 * state, symbol, 4);
      do state = (state + (size >> 1) + (size >> 3) + 3) & (size - 1);
      while (state > last);
    }
    store<i16>(SHARES + 2 * symbol, abs(share));
  }
  for (let state = 0; state < size; state++) {
    const symbol = load<i32>(table + 4 * state, 4);
    const rank: i32 = load<i16>(SHARES + 2 * symbol);
    const bits = log - log2(rank);
    store<i16>(SHARES + 2 * symbol, rank + 1);
    store<i32>(table + 4 * state, symbol | (bits << 8) | (((rank << bits) - size) << 16), 4);
  }
}

function readTable(table: usize, mostLog: i32, mostSymbols: i32): void {
  const log = 5 + (load<u8>(input) & 15);
  check(log <= mostLog);
  memory.fill(SHARES, 0, 2 * mostSymbols);
  let bit = 4;
  for (let symbol = 0, left = 1 << log; left > 0;) {
    check(symbol < mostSymbols);
    // Small values take one bit less than the largest that is still possible needs.
    const width = log2(left + 1);
    const small = (2 << width) - 2 - left;
    const bits = load<i32>(input + (bit >> 3)) >> (bit & 7);
    const isSmall = (bits & ((1 << width) - 1)) < small;
    let value = bits & (((isSmall ? 1 : 2) << width) - 1);
    if (value >= 1 << width) value -= small;
    bit += isSmall ? width : width + 1;
    store<i16>(SHARES + 2 * symbol++, value - 1);
    left -= abs(value - 1);
    for (let zeros = 3; value === 1 && zeros === 3; bit += 2) {
      zeros = (load<i32>(input + (bit >> 3)) >> (bit & 7)) & 3;
      symbol += zeros;
    }
  }
  input += (bit + 7) >> 3;
  buildTable(table, log, mostSymbols);
}

function firstState(table: usize): i32 {
  return load<i32>(table + 4 * takeBits(load<i32>(table)), 4);
}

function nextState(table: usize, state: i32): i32 {
  return load<i32>(table + 4 * ((state >> 16) + takeBits((state >> 8) & 255)), 4);
}

/** Reads the weights of all symbols but the last, and gives their count. */
function readWeights(): i32 {
  const header = takeBytes(1);
  if (header >= 128) {
    for (let i = 0; i < header - 127; i++) {
      store<u8>(WEIGHTS + i, (load<u8>(input + (i >> 1)) >> (i & 1 ? 0 : 4)) & 15);
    }
    input += (header - 126) >> 1;
    return header - 127;
  }
  const end = input + header;
  readTable(WEIGHT_TABLE, 6, HUFFMAN_BITS + 2);
  bitsLeft = streamBits((bitsStart = input), end);
  input = end;
  let state = firstState(WEIGHT_TABLE);
  let other = firstState(WEIGHT_TABLE);
  let count = 0;
  while (bitsLeft >= 0) {
    check(count < 254);
    store<u8>(WEIGHTS + count++, state);
    const next = nextState(WEIGHT_TABLE, state);
    state = other;
    other = next;
  }
  store<u8>(WEIGHTS + count, state);
  return count + 1;
}

function readHuffman(): void {
  const count = readWeights();
  let total = 0;
  for (let i = 0; i < count; i++) total += (1 << load<u8>(WEIGHTS + i)) >> 1;
  const log = log2(total) + 1;
  const rest = (1 << log) - total;
  check(total > 0 && log <= HUFFMAN_BITS && popcnt(rest) === 1);
  store<u8>(WEIGHTS + count, log2(rest) + 1);
  for (let weight = 1, at = HUFFMAN; weight <= log; weight++) {
    const length = log + 1 - weight;
    for (let symbol = 0; symbol <= count; symbol++) {
      if (i32(load<u8>(WEIGHTS + symbol)) !== weight) continue;
      const end = at + (2 << (HUFFMAN_BITS - length));
      for (; at < end; at += 2) store<u16>(at, (symbol << 8) | length);
    }
  }
  hasHuffman = true;
}

function putSymbol(word: u64, to: usize): u64 {
  const entry = load<u16>(usize(word >> (64 - HUFFMAN_BITS)) << 1, HUFFMAN);
  store<u8>(to, entry >> 8);
  return word << entry;
}

/** Decodes symbols into [to, end), which must use up the stream down to bit `last`. */
function finishStream(left: i32, last: i32, to: usize, end: usize): void {
  // The lowest bit marks how far the word has been shifted.
  for (; to < end; to++) left -= i32(ctz(putSymbol(wordAt(input, left) | 1, to)));
  check(left === last);
}

function decodeFourStreams(end: usize, count: i32): void {
  const start2 = takeBytes(2);
  const start3 = start2 + takeBytes(2);
  const start4 = start3 + takeBytes(2);
  const start = input;
  let left1 = streamBits(start, start + start2);
  let left2 = 8 * start2 + streamBits(start + start2, start + start3);
  let left3 = 8 * start3 + streamBits(start + start3, start + start4);
  let left4 = 8 * start4 + streamBits(start + start4, end);
  const quarter = (count + 3) >> 2;
  check(3 * quarter <= count);
  let to = LITERALS;
  for (let rounds = (count - 3 * quarter) / 5; rounds > 0; rounds--) {
    let word1 = wordAt(start, left1) | 1;
    let word2 = wordAt(start, left2) | 1;
    let word3 = wordAt(start, left3) | 1;
    let word4 = wordAt(start, left4) | 1;
    for (const stop = to + 5; to < stop; to++) {
      word1 = putSymbol(word1, to);
      word2 = putSymbol(word2, to + quarter);
      word3 = putSymbol(word3, to + 2 * quarter);
      word4 = putSymbol(word4, to + 3 * quarter);
    }
    left1 -= i32(ctz(word1));
    left2 -= i32(ctz(word2));
    left3 -= i32(ctz(word3));
    left4 -= i32(ctz(word4));
  }
  finishStream(left1, 0, to, LITERALS + quarter);
  finishStream(left2, 8 * start2, to + quarter, LITERALS + 2 * quarter);
  finishStream(left3, 8 * start3, to + 2 * quarter, LITERALS + 3 * quarter);
  finishStream(left4, 8 * start4, to + 3 * quarter, LITERALS + count);
}

/** Fills `LITERALS`, and gives their count. */
function readLiterals(): i32 {
  const header = load<u64>(input);
  const kind = i32(header) & 3;
  const format = i32(header >> 2) & 3;
  if (kind < 2) {
    const count = format & 1 ? takeBytes(format === 1 ? 2 : 3) >> 4 : takeBytes(1) >> 3;
    check(count <= BLOCK_BYTES);
    if (kind === 1) memory.fill(LITERALS, u8(takeBytes(1)), count);
    else {
      memory.copy(LITERALS, input, count);
      input += count;
    }
    return count;
  }
  const width = 6 + 4 * max(format, 1);
  const count = i32(header >> 4) & ((1 << width) - 1);
  input += (4 + 2 * width) >> 3;
  const end = input + (i32(header >> (4 + width)) & ((1 << width) - 1));
  if (kind === 2) readHuffman();
  check(hasHuffman && count <= BLOCK_BYTES);
  if (format === 0) finishStream(streamBits(input, end), 0, LITERALS, LITERALS + count);
  else decodeFourStreams(end, count);
  input = end;
  return count;
}

function chooseTable(table: usize, mode: i32, shares: string, mostLog: i32, symbols: i32): void {
  if (mode === 0) {
    for (let i = 0; i < shares.length; i++) store<i16>(SHARES + 2 * i, digitAt(shares, i) - 1);
    buildTable(table, mostLog - 3, shares.length);
  } else if (mode === 1) {
    check(i32(load<u8>(input)) < symbols);
    store<i32>(table, 0);
    store<i32>(table, takeBytes(1), 4);
  } else if (mode === 2) readTable(table, mostLog, symbols);
  check(load<i32>(table) >= 0);
}

function takeLength(codes: usize, state: i32): i32 {
  const code = load<i32>(codes + 4 * (state & 255));
  return (code >> 8) + takeBits(code & 255);
}

/** Values up to 3 stand for the distances used last. */
function distanceOf(value: i32, literals: i32): i32 {
  const rank = value > 3 ? 4 : value - i32(literals > 0);
  if (rank === 0) return recent1;
  const distance =
    rank === 4 ? value - 3 : rank === 3 ? recent1 - 1 : rank === 1 ? recent2 : recent3;
  if (rank > 1) recent3 = recent2;
  recent2 = recent1;
  return (recent1 = distance);
}

/** Adds `count` bytes from `from`, which may overlap them, to the output. */
function append(from: usize, count: i32): void {
  let to = output;
  const end = (output += count);
  check(end <= outputEnd);
  if (to - from < 16) while (to < end) store<u8>(to++, load<u8>(from++));
  else for (; to < end; to += 16, from += 16) v128.store(to, v128.load(from));
}

function decodeBlock(end: usize): void {
  let literal = LITERALS;
  const literalsEnd = LITERALS + readLiterals();
  let count = takeBytes(1);
  if (count === 255) count = takeBytes(2) + 0x7f00;
  else if (count >= 128) count = ((count - 128) << 8) + takeBytes(1);
  if (count > 0) {
    const modes = takeBytes(1);
    chooseTable(LENGTH_TABLE, modes >> 6, LENGTH_SHARES, 9, 36);
    chooseTable(OFFSET_TABLE, (modes >> 4) & 3, OFFSET_SHARES, 8, 31);
    chooseTable(MATCH_TABLE, (modes >> 2) & 3, MATCH_SHARES, 9, 53);
    bitsLeft = streamBits((bitsStart = input), end);
    let lengthState = firstState(LENGTH_TABLE);
    let offsetState = firstState(OFFSET_TABLE);
    let matchState = firstState(MATCH_TABLE);
    while (true) {
      const offset = (1 << (offsetState & 255)) + takeBits(offsetState & 255);
      const matched = takeLength(MATCH_CODES, matchState);
      const literals = takeLength(LENGTH_CODES, lengthState);
      const distance = distanceOf(offset, literals);
      check(literal + literals <= literalsEnd);
      append(literal, literals);
      literal += literals;
      check(distance > 0 && usize(distance) <= output - frameStart);
      append(output - distance, matched);
      if (--count === 0) break;
      lengthState = nextState(LENGTH_TABLE, lengthState);
      matchState = nextState(MATCH_TABLE, matchState);
      offsetState = nextState(OFFSET_TABLE, offsetState);
    }
    check(bitsLeft === 0);
  } else check(input === end);
  append(literal, i32(literalsEnd - literal));
}

function decodeFrame(inputEnd: usize): void {
  const flags = takeBytes(1);
  const isOneSegment = (flags >> 5) & 1;
  input += 1 - isOneSegment;
  check(takeBytes((1 << (flags & 3)) >> 1) === 0);
  input += flags >> 6 ? 1 << (flags >> 6) : isOneSegment;
  frameStart = output;
  hasHuffman = false;
  recent1 = 1;
  recent2 = 4;
  recent3 = 8;
  store<i32>(LENGTH_TABLE, -1);
  store<i32>(OFFSET_TABLE, -1);
  store<i32>(MATCH_TABLE, -1);
  for (let header = 0; !(header & 1);) {
    header = takeBytes(3);
    const kind = (header >> 1) & 3;
    const size = header >> 3;
    const end = input + (kind === 1 ? 1 : size);
    check(kind < 3 && size <= BLOCK_BYTES && end <= inputEnd);
    if (kind === 2) decodeBlock(end);
    else if (kind === 0) append(input, size);
    else {
      check(output + size <= outputEnd);
      memory.fill(output, load<u8>(input), size);
      output += size;
    }
    input = end;
  }
  input += flags & 4;
}

/** Where the caller's bytes may start. */
export function heapStart(): usize {
  return __heap_base;
}

/** Decodes the frames in [start, end) to just after them, and gives the size of the result. */
export function decode(start: usize, end: usize, mostBytes: usize): usize {
  input = start;
  output = end;
  outputEnd = end + mostBytes;
  while (input < end) {
    const magic = takeBytes(4);
    if (magic === i32(0xfd2fb528)) decodeFrame(end);
    else {
      const skipped = takeBytes(4);
      check(magic >> 4 === 0x184d2a5 && skipped >= 0);
      input += skipped;
    }
  }
  return output - end;
}
