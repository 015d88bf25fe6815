import { countOf } from '../detect/looks';
import { CDS_TITLE } from '../layouts/cds-readme';
import { looksLikeSchema } from '../sql-schema';

/** A row of a table shows what it is in its first cells. */
const LINE_START = 200;
const WORD = /^[\p{P}\p{S}]*\p{L}[\p{L}\p{M}\p{P}]*$/u;
/** In prose a comma has a space after it, a closing quote first, or is one of those in 20,000. */
const SEPARATOR = /[,;](?![\s\p{Pd}\p{Pe}\p{Pf}_]|["']+(\s|$)|$|(?<=\d,)\d{3}\b)|\t|\|/u;
const ALIGNED = /[^\s.!?:;"”] {2,}\S|\S {3,}\S/;

const tokensOf = (line: string): string[] => line.split(/\s+/);

function looksLikeRow(line: string): boolean {
  const tokens = tokensOf(line).filter((token) => /[\p{L}\p{N}]/u.test(token));
  const words = countOf(tokens, (token) => WORD.test(token));
  return SEPARATOR.test(line) || ALIGNED.test(line) || 2 * words < tokens.length;
}

/** Whether the first line may name columns, which most lines then have. */
function hasHeader(lines: string[], separator: RegExp): boolean {
  const names = lines[0].split(separator);
  if (names.length < 2 || /[.!?]$/.test(lines[0])) return false;
  const even = countOf(lines, (line) => line.split(separator).length === names.length);
  const short = names.every((name) => name !== '' && tokensOf(name.trim()).length <= 3);
  return lines.length > 1 && short && even >= 0.7 * lines.length;
}

/** Whether a line of names stands over lines that each have a measurement or a quoted cell among their words. */
function hasSpacedCells([names, ...rows]: string[]): boolean {
  const hasCell = (line: string): boolean => /(^| )[+-]?\d+\.\d+( |$)|\d "[^"]*"( |$)/.test(line);
  return (
    rows.length > 0 && !/[.!?]$/.test(names) && rows.slice(0, -1).every(hasCell) && hasCell(rows[0])
  );
}

/**
 * Whether the start of a file reads as sentences. Any sign of cells says no, however uneven they
 * are, so that a broken table gets its error and is not taken for a book.
 */
export function looksLikeProse(text: string): boolean {
  const all = text.split(/\r\n?|\n/).map((line) => line.slice(0, LINE_START).trim());
  const lines = all.filter((line) => /^[^#\\%]/.test(line));
  const comments = countOf(all, Boolean) - lines.length;
  if (lines.length <= comments || SEPARATOR.test(lines[0])) return false;
  if (looksLikeSchema(text) || lines.some((line) => CDS_TITLE.test(line))) return false;
  // One name straight above the rest is a column of titles.
  if (tokensOf(lines[0]).length === 1 && all[all.indexOf(lines[0]) + 1]) return false;
  if ([/[,;]/, /\s+/].some((separator) => hasHeader(lines, separator))) return false;
  if (hasSpacedCells(lines)) return false;
  const rows = lines.map(looksLikeRow);
  return (
    4 * countOf(rows, Boolean) < lines.length &&
    !rows.slice(-3).every(Boolean) &&
    2 * countOf(lines, (line) => tokensOf(line).length > 3) >= lines.length
  );
}
