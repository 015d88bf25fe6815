import { InputError } from '../../../errors';
import { LIMITS } from '../../../limits';
import { type Column, textColumn, utf8Column } from '../../../table/column';
import type { Decoded, DecodeRequest } from '../../reader';
import type { TextPart, TextPlan } from '../dialect';
import { decodePiece, decodeUtf8, type Encoding, MIXED_ENCODING } from '../encoding';
import { afterLineEnd, CR, isBlank, LF, SPACE } from '../scan/ascii';
import { LINE_LIMIT } from '../scan/faults';

/**
 * A line that fills a whole block of the file is cut after the first blank of each later block.
 * A chunk can tell that from the block before its own, and no word is ever cut.
 */
export const BLOCK_BYTES = 1 << 16;

interface Found {
  /** The start and the end of each row. */
  bounds: number[];
  cut: boolean;
  /** Where a row of this chunk starts that the bytes do not finish. */
  unfinished?: number;
}

/** The rows that start within `part`, in bytes that begin at the start of a block. */
function findRows(bytes: Uint8Array, from: number, part: TextPart, last: boolean): Found {
  const found: Found = { bounds: [], cut: false };
  // A CR at the very end may be the first half of a CRLF.
  const length = bytes.length - (!last && bytes.at(-1) === CR ? 1 : 0);
  let [start, cutFrom] = [from, BLOCK_BYTES];
  for (let at = from; at < length && start < part.end; at++) {
    const byte = bytes[at];
    if (byte > SPACE) continue;
    const endsLine = byte === LF || byte === CR;
    if (!endsLine && !(at >= cutFrom && isBlank(byte))) continue;
    if (start >= part.start) found.bounds.push(start, endsLine ? at : at + 1);
    found.cut ||= !endsLine;
    start = endsLine ? afterLineEnd(bytes, at) : at + 1;
    at = start - 1;
    cutFrom = (Math.floor(at / BLOCK_BYTES) + (endsLine ? 2 : 1)) * BLOCK_BYTES;
  }
  if (start < part.start || start >= part.end) return found;
  if (last) found.bounds.push(start, length);
  else found.unfinished = start;
  return found;
}

function copiedRows(bytes: Uint8Array, bounds: number[]): Column {
  const offsets = new Int32Array(bounds.length / 2 + 1);
  const text = new Uint8Array((bounds.at(-1) ?? 0) - (bounds.at(0) ?? 0));
  for (let row = 0, to = 0; 2 * row < bounds.length; offsets[++row] = to) {
    for (let at = bounds[2 * row]; at < bounds[2 * row + 1]; at++) text[to++] = bytes[at];
  }
  return utf8Column(offsets, text.subarray(0, offsets.at(-1)));
}

function convertedRows(bytes: Uint8Array, bounds: number[], encoding: Encoding): Column {
  return textColumn(
    Array.from({ length: bounds.length / 2 }, (_, row) =>
      decodePiece(bytes.subarray(bounds[2 * row], bounds[2 * row + 1]), encoding),
    ),
  );
}

function decoded(bytes: Uint8Array, { bounds, cut }: Found, encoding: Encoding): Decoded {
  const stated = encoding === 'windows-1252';
  const isUtf8 =
    !stated && decodeUtf8(bytes.subarray(bounds.at(0) ?? 0, bounds.at(-1) ?? 0)) !== undefined;
  const messages = [
    ...(cut ? ['Very long lines were cut into several rows, between words.'] : []),
    ...(isUtf8 || stated ? [] : [MIXED_ENCODING]),
  ];
  return {
    rows: bounds.length / 2,
    columns: [isUtf8 ? copiedRows(bytes, bounds) : convertedRows(bytes, bounds, encoding)],
    notices: messages.map((message) => ({ message })),
  };
}

/** Each line as it is, blank ones too. Nothing is guessed, so no border needs checking. */
export async function decodeLines(request: DecodeRequest<TextPlan, TextPart>): Promise<Decoded> {
  const { file, part, wanted } = request;
  const { dataStart, dataEnd, encoding } = request.plan.dialect;
  const base = Math.max(0, Math.floor((part.start - 1) / BLOCK_BYTES) - 1) * BLOCK_BYTES;
  const own = { start: part.start - base, end: part.end - base };
  for (let overlap = BLOCK_BYTES; ; overlap *= 4) {
    const end = Math.min(dataEnd, part.end + overlap);
    const bytes = await file.read(base, end);
    const found = findRows(bytes, Math.max(0, dataStart.byte - base), own, end === dataEnd);
    if (found.unfinished === undefined) {
      const all = decoded(bytes, found, encoding);
      return { ...all, columns: wanted.map(() => all.columns[0]) };
    }
    if (overlap < LIMITS.lineBytes) continue;
    throw new InputError({
      file: file.name,
      place: `byte ${base + found.unfinished}`,
      cause: `The text goes on for more than ${LINE_LIMIT} with no space or line end.`,
      remedy: 'Check that it is text, with spaces between its words.',
    });
  }
}
