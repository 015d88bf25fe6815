import type { ColumnStyle, Dialect, Syntax } from '../dialect';
import { decodePiece } from '../encoding';

export interface CellText {
  text: string;
  quoted: boolean;
}

/** Missing values in any column, unless quoted. */
export const USUAL_NULLS = ['NULL', 'null', '\\N'];

export const SPREADSHEET_ERRORS = ['#N/A', '#DIV/0!', '#VALUE!', '#REF!', '#NUM!', '#NAME?'];

/** Missing values among numbers and dates. In a column of text they may mean something. */
export const USUAL_VALUE_NULLS = [
  ...['NaN', 'nan', 'NAN', '-nan', 'NaT', 'NA', 'N/A', 'n/a', '<NA>', 'Null', 'None'],
  ...['INDEF', '-', '--', '---', '–', '—', '...', '…', '?', '~'],
  ...SPREADSHEET_ERRORS,
];

const SHORT_BYTES = 24;
const ESCAPED = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', 0: '\0' }));

/** Short ASCII is put together by hand, which is faster than a call to the decoder. */
function rawText(bytes: Uint8Array, start: number, end: number, { encoding }: Syntax): string {
  let text = '';
  let at = start;
  if (end - start <= SHORT_BYTES) {
    while (at < end && bytes[at] < 0x80) text += String.fromCharCode(bytes[at++]);
  }
  return at === end ? text : decodePiece(bytes.subarray(start, end), encoding);
}

/** A backslash before any other letter stays, as in `\N` or `\alpha`. */
function unescaped(text: string): string {
  return text.replace(/\\([^a-zA-Z1-9]|[nrt])/g, (_, next: string) => ESCAPED.get(next) ?? next);
}

/** The cell in the bytes [start, end), without its padding, quotes and escapes. */
export function cellAt(bytes: Uint8Array, start: number, end: number, syntax: Syntax): CellText {
  const raw = rawText(bytes, start, end, syntax);
  const { quote } = syntax;
  let text = raw.trim();
  const quoted = text.length > 1 && text[0] === quote && text.endsWith(quote);
  if (quoted) text = text.slice(1, -1).replaceAll(quote + quote, quote);
  return { text: syntax.escape === 'backslash' ? unescaped(text) : text, quoted };
}

type NullRules = Pick<Dialect, 'nulls' | 'valueNulls' | 'quotesAll'>;

/** The texts that are missing values in a column of text, or in one of any other type. */
export function nullWords(
  { nulls, valueNulls }: NullRules,
  { nullText = '' }: Pick<ColumnStyle, 'nullText'>,
  isText: boolean,
): Set<string> {
  return new Set(['', nullText, ...nulls, ...(isText ? [] : valueNulls)]);
}
