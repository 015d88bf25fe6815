import { type Column, utf8Column } from '../../../table/column';
import { BACKSLASH, byteOf, NO_BYTE, SPACE } from '../scan/ascii';
import { cellAt, nullWords } from './cell';
import { type ColumnSource, noteEncoding } from './source';

const encoder = new TextEncoder();

/** Which first bytes and lengths the null words have, so that few cells need a closer look. */
function nullSieve(words: Set<string>): (first: number, length: number) => boolean {
  const lengthBits = new Int32Array(256);
  for (const word of words) lengthBits[word.charCodeAt(0) & 0xff] |= 1 << word.length;
  return (first, length) => length === 0 || (lengthBits[first] & (1 << length)) !== 0;
}

function totalBytes(bounds: Int32Array, rows: number): number {
  let total = 0;
  for (let row = 0; row < rows; row++) total += bounds[2 * row + 1] - bounds[2 * row];
  return total;
}

/** Copies plain ASCII from the file as it is, and makes a string only of any other cell. */
export function convertText(source: ColumnSource): Column {
  const { workspace, rows, dialect } = source;
  const { bytes } = workspace;
  const bounds = workspace.bounds[source.slot];
  const words = nullWords(dialect, source.style, true);
  const mayBeNull = nullSieve(words);
  const quote = byteOf(dialect.quote);
  const escape = dialect.escape === 'backslash' ? BACKSLASH : NO_BYTE;
  const offsets = new Int32Array(rows + 1);
  const valid = new Uint8Array(rows).fill(1);
  // One byte of Windows-1252 can take three in UTF-8.
  const text = new Uint8Array(3 * totalBytes(bounds, rows));
  for (let row = 0, at = 0; row < rows; offsets[++row] = at) {
    let start = bounds[2 * row];
    let end = bounds[2 * row + 1];
    while (start < end && bytes[start] === SPACE) start++;
    while (start < end && bytes[end - 1] === SPACE) end--;
    const inset = end - start > 1 && bytes[start] === quote && bytes[end - 1] === quote ? 1 : 0;
    let from = start + inset;
    for (; from < end - inset; from++) {
      const byte = bytes[from];
      if (byte < SPACE || byte > 0x7f || byte === quote || byte === escape) break;
      text[at++] = byte;
    }
    const copied = from === end - inset;
    if (copied && !mayBeNull(bytes[start + inset], end - start - 2 * inset)) continue;
    at = offsets[row];
    const cell = cellAt(bytes, start, end, dialect);
    if (!copied) noteEncoding(source, bytes.subarray(start, end));
    if (words.has(cell.text) && (!cell.quoted || dialect.quotesAll)) valid[row] = 0;
    else at += encoder.encodeInto(cell.text, text.subarray(at)).written;
  }
  return utf8Column(offsets, text.slice(0, offsets[rows]), valid);
}
