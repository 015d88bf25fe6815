import type { Notice } from '../../notice';
import { type Column, columnOf, textColumn, utf8Column } from '../../table/column';
import { cellsOf } from '../../table/values';
import { decodePiece } from '../text/encoding';
import type { Run } from './decode-values';
import { fortranNumber } from './header';
import type { ColumnLayout } from './layout';

/**
 * Strings end at a NUL and lose their trailing spaces; what is then empty is null.
 * String `i` starts at `startOf(i)` and takes at most `lengthOf(i)` bytes, `capacity` in all.
 */
export function decodeStrings(
  bytes: Uint8Array,
  { count, capacity }: { count: number; capacity: number },
  startOf: (index: number) => number,
  lengthOf: (index: number) => number,
): Column {
  const offsets = new Int32Array(count + 1);
  const valid = new Uint8Array(count);
  const text = new Uint8Array(capacity);
  let end = 0;
  let bitsSeen = 0;
  for (let i = 0; i < count; i++) {
    const start = startOf(i);
    const stop = start + lengthOf(i);
    for (let at = start; at < stop && bytes[at] !== 0; at++) bitsSeen |= text[end++] = bytes[at];
    while (end > offsets[i] && text[end - 1] === 0x20) end--;
    offsets[i + 1] = end;
    valid[i] = end > offsets[i] ? 1 : 0;
  }
  if (bitsSeen < 0x80) return utf8Column(offsets, text.slice(0, end), valid);
  // FITS allows only ASCII, but real files hold UTF-8 and Latin-1 all the same.
  return textColumn(
    Array.from(valid, (ok, i) =>
      ok ? decodePiece(text.subarray(offsets[i], offsets[i + 1]), 'utf-8') : null,
    ),
  );
}

export function decodeFixedStrings({ bytes, start, stride, count }: Run, chars: number): Column {
  const size = { count, capacity: count * chars };
  return decodeStrings(
    bytes,
    size,
    (index) => start + index * stride,
    () => chars,
  );
}

/** Undefined when the text is no integer that the column can hold. */
function asciiInteger(text: string, { zero }: ColumnLayout): bigint | undefined {
  if (!/^[+-]?\d+$/.test(text)) return undefined;
  const value = BigInt(text) + BigInt(zero);
  return BigInt.asIntN(64, value) === value ? value : undefined;
}

function asciiFloat(text: string, { scale, zero }: ColumnLayout): number | null | undefined {
  if (/^[+-]?nan$/i.test(text)) return null;
  if (/^[+-]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  // Fortran drops the letter from an exponent of three digits: 1.5-100.
  const value = fortranNumber(text.replace(/([\d.])([+-]\d+)$/, '$1e$2'));
  if (Number.isNaN(value)) return undefined;
  return scale === 1 && zero === 0 ? value : zero + scale * value;
}

/** A column of an ASCII table. What had to be assumed is added to `notices`. */
export function decodeAscii(
  run: Run,
  column: ColumnLayout,
  name: string,
  notices: Notice[],
): Column {
  const { type, nullValue, impliedDecimals } = column;
  const messages = new Set<string>();
  const texts = cellsOf(decodeFixedStrings(run, column.repeat)) as (string | null)[];
  const cells = texts.map((padded) => {
    const text = padded?.trim();
    if (!text || text === nullValue) return null;
    if (type === 'text') return padded;
    const implied = impliedDecimals && /^[+-]?\d*[1-9]\d*$/.test(text);
    if (implied) {
      messages.add(
        `Column "${name}" has numbers with no decimal point: as FITS says, their last ${impliedDecimals} digits are decimals.`,
      );
    }
    const parse = type === 'float64' ? asciiFloat : asciiInteger;
    const value = parse(implied ? `${text}e-${impliedDecimals}` : text, column);
    if (value === undefined) {
      messages.add(`Column "${name}" has cells that are not numbers of its type; they are null.`);
    }
    return value ?? null;
  });
  for (const message of messages) notices.push({ message });
  return columnOf({ type }, cells);
}
