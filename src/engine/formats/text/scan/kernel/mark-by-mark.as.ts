// AssemblyScript: splits rows by looking at each quote, escape and line end in turn.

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
  SPACE,
  text,
} from './window.as';

function specials(bytes: v128, quotes: v128, escapes: v128): v128 {
  const ends = v128.or(i8x16.eq(bytes, i8x16.splat(<i8>LF)), i8x16.eq(bytes, i8x16.splat(<i8>CR)));
  return v128.or(ends, v128.or(i8x16.eq(bytes, quotes), i8x16.eq(bytes, escapes)));
}

/** As `splitRows`. `ends` is room for the separators of one row and of one more block. */
export function splitMarkByMark(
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
