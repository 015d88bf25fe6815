import type { InputFile } from '../../../bytes';
import { InputError } from '../../../errors';
import { LIMITS } from '../../../limits';
import { countText } from '../../../notice';
import type { Border } from '../../reader';
import { cellAt } from '../cells/cell';
import type { Syntax } from '../dialect';
import { decodePiece, type Encoding, utf8MarkBytes } from '../encoding';
import { afterLineEnd, lineEnd } from '../scan/ascii';
import { lineTooLong } from '../scan/faults';
import { RecordScanner } from '../scan/record';

export interface Line extends Border {
  text: string;
  /** Where the next line starts. */
  after: Border;
}

/** Whole lines from the start of a file, or of one table in it. */
export interface Head {
  file: InputFile;
  encoding: Encoding;
  /** The position in the file of `bytes[0]`. */
  offset: number;
  bytes: Uint8Array;
  lines: Line[];
}

const FIRST_BYTES = 1 << 17;
const MOST_BYTES = 2 * LIMITS.lineBytes;
const MOST_LINES = 1_000_000;
/** Lines that are not comments: enough for titles, a header and rows to tell the types from. */
const ENOUGH_LINES = 20;

function linesOf(head: Omit<Head, 'lines'>, from: Border, whole: boolean): Line[] {
  const { bytes, offset, file } = head;
  const lines: Line[] = [];
  let { line } = from;
  for (let at = utf8MarkBytes(bytes); at < bytes.length && lines.length < MOST_LINES; line++) {
    const end = lineEnd(bytes, at);
    if (end - at > LIMITS.lineBytes) throw lineTooLong(file.name, `line ${line}`);
    if (end >= bytes.length - 1 && !whole) break;
    const next = afterLineEnd(bytes, end);
    const text = decodePiece(bytes.subarray(at, end), head.encoding);
    lines.push({ text, byte: offset + at, line, after: { byte: offset + next, line: line + 1 } });
    at = next;
  }
  return lines;
}

/** Reads on until there are some lines past the comments and the first `skipLines`. */
export async function readHead(
  file: InputFile,
  encoding: Encoding,
  { from = { byte: 0, line: 1 }, end = file.size, skipLines = 0 } = {},
): Promise<Head> {
  for (let size = FIRST_BYTES; ; size *= 4) {
    const bytes = await file.read(from.byte, Math.min(end, from.byte + size));
    const whole = from.byte + size >= end;
    const head = { file, encoding, offset: from.byte, bytes };
    const lines = linesOf(head, from, whole);
    const content = lines.slice(skipLines).filter(({ text }) => /^\s*[^\s#\\]|^\\N/.test(text));
    const exhausted = size >= MOST_BYTES || lines.length === MOST_LINES;
    if (exhausted && content.length === 0) {
      throw new InputError({
        file: file.name,
        cause: `There is no table in the first ${countText(lines.length)} lines.`,
        remedy: 'Remove the comments and blank lines before it.',
      });
    }
    if (whole || exhausted || content.length >= ENOUGH_LINES) {
      const length = (lines.at(-1)?.after.byte ?? from.byte) - from.byte;
      return { ...head, bytes: bytes.subarray(0, length), lines };
    }
  }
}

/** An equinox or a unit in brackets, and not a name such as [Fe/H] or (g-r). */
const QUALIFIER = /^[([](?:[JB]?\d{4}(?:\.\d)?|ICRS|[a-z°][^A-Z-]*)[)\]]$/;

/** `RA (J2000)` and `V [mag]` are one name each. */
export function joinedNames(words: string[]): string[] {
  const names: string[] = [];
  for (const word of words) {
    names.push(names.length > 0 && QUALIFIER.test(word) ? `${names.pop()} ${word}` : word);
  }
  return names;
}

export interface SampleRow extends Border {
  cells: string[];
  /** How many cells it has. Those past the limit on columns are not in `cells`. */
  count: number;
  /** How many of them are in quotes. */
  quoted: number;
  after: Border;
}

export interface Sample {
  /** Records that are neither comments nor empty. */
  rows: SampleRow[];
  /** The line of a quote that does not close, if one ended the sample. */
  openQuoteLine?: number;
}

const MOST_CELLS = 10_000;
const FEWEST_ROWS = 5;

/** The records from `from` on, as the scanner will see them. */
export function sampleRows(
  { bytes, offset }: Pick<Head, 'bytes' | 'offset'>,
  syntax: Syntax,
  from: Border,
  mostRows = Infinity,
): Sample {
  const scanner = new RecordScanner(syntax);
  const rows: SampleRow[] = [];
  let total = 0;
  for (let { byte, line } = from; byte - offset < bytes.length && rows.length < mostRows;) {
    if (total > MOST_CELLS && rows.length >= FEWEST_ROWS) break;
    const kind = scanner.scan(bytes, byte - offset);
    if (kind.endsWith('quote')) return { rows, openQuoteLine: line + scanner.lines - 1 };
    const after = { byte: offset + scanner.next, line: line + scanner.lines };
    if (scanner.filled > 0) {
      if (syntax.separator === 'aligned') scanner.align(byte - offset, syntax.spans ?? []);
      const isGrouped = !syntax.groups || scanner.group(bytes, syntax.groups);
      const { bounds, count } = scanner;
      const cells = Array.from({ length: Math.min(count, LIMITS.columns + 1) }, (_, i) =>
        cellAt(bytes, bounds[2 * i], bounds[2 * i + 1], syntax),
      );
      const quoted = cells.filter((cell) => cell.quoted).length;
      const texts = cells.map(({ text }) => text.trim());
      const shown = isGrouped ? texts : joinedNames(texts);
      rows.push({
        byte,
        line,
        after,
        count: isGrouped ? count : shown.length,
        quoted,
        cells: shown,
      });
      total += cells.length;
    }
    ({ byte, line } = after);
  }
  return { rows };
}

/** The cells of one line of text, such as a header that is written as a comment. */
export function splitText(text: string, syntax: Syntax): string[] {
  const bytes = new TextEncoder().encode(text);
  const plain: Syntax = { ...syntax, comment: '', encoding: 'utf-8' };
  return sampleRows({ bytes, offset: 0 }, plain, { byte: 0, line: 1 }).rows[0]?.cells ?? [];
}
