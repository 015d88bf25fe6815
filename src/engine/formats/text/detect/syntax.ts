import type { Border } from '../../reader';
import type { Syntax } from '../dialect';
import { bareSyntax } from '../layouts/layout';
import { type Head, type Sample, type SampleRow, sampleRows } from './head';
import { countOf, looksLikeValue, usualCount } from './looks';

/** Each with a head start: commas and spaces are often part of a value, and tabs hardly ever. */
const SEPARATORS = new Map([
  ['\t', 0.06],
  [';', 0.04],
  ['|', 0.02],
  [',', 0],
  ['whitespace', -0.3],
]);
const TRIAL_ROWS = 100;
const ROWS_FOR_VALUES = 12;

/** Lines from the first one with the usual count of cells: the table without its titles. */
function tableOf({ rows }: Sample): { table: Sample['rows']; count: number } {
  const count = usualCount(rows);
  return { table: rows.slice(rows.findIndex((row) => row.count === count)), count };
}

/** From 0 to 1: how well the rows agree on their count of cells. */
function evenness(sample: Sample): number {
  const { table, count } = tableOf(sample);
  if (count === 1) return 0;
  const even = countOf(table, (row) => row.count === count);
  const uneven = countOf(table, (row) => row.count !== count && row.count > 1);
  const titles = sample.rows.length - table.length;
  return (even + 0.3 * uneven) / (table.length + 0.25 * titles);
}

/** Whether the separator has cut a row inside quotes that another separator would have opened. */
function cutsQuotes({ cells }: SampleRow): boolean {
  const opening = cells.findIndex((cell) => /^[^"]*[\s,;|]"[^"]*$/.test(cell));
  return opening >= 0 && cells.slice(opening + 1).some((cell) => /^[^"]*"($|[\s,;|])/.test(cell));
}

/** Spaces need no handicap under a header that has no other separator and a name for each word. */
function headStart({ rows }: Sample, separator: string): number {
  const [{ cells: names, count }] = rows;
  const isPlainlySpaced =
    separator === 'whitespace' &&
    count > 2 &&
    !names.some((name) => /[,;|]/.test(name) || looksLikeValue(name)) &&
    rows.every((row) => row.count === count && !/[,;|]$/.test(row.cells[0])) &&
    rows.some(
      ({ cells }) => cells.some((cell) => /[,;|]/.test(cell)) && cells.some(looksLikeValue),
    );
  return isPlainlySpaced ? 0 : (SEPARATORS.get(separator) ?? 0);
}

/** Zero when the separator does not make a table of the sample. */
function merit(sample: Sample, separator: string): number {
  const { table, count } = tableOf(sample);
  const even = evenness(sample);
  if (even < 0.45) return 0;
  const cells = table.slice(-ROWS_FOR_VALUES).flatMap((row) => row.cells.slice(0, 50));
  const values = countOf(cells, looksLikeValue) / cells.length;
  const before = sample.rows.slice(0, -table.length);
  const named = [...before, table[0]].some(
    (row) => row.count > 1 && !row.cells.some(looksLikeValue),
  );
  // One name over values such as "NGC 224" or "1,5" is a table of one column.
  if (!named && before.length === 1 && /^\S+$/.test(before[0].cells[0]) && count <= 4) {
    if (before[0].count === 1 && before[0].after.byte === table[0].byte) return 0;
  }
  if (values < 0.05 && (separator === 'whitespace' || separator === ',')) {
    const sentences = countOf(table, (row) =>
      /\p{L} \p{Ll}+[.!?]$/u.test(row.cells.slice(-2).join(' ')),
    );
    if (/\p{Ll}{4}[.!]$/u.test(table[0].cells[count - 1] ?? '')) return 0;
    const short = table[0].cells.every((cell) => cell.split(' ').length <= 3);
    if (!short && (even < 0.9 || sentences > table.length / 2)) return 0;
    if (separator === 'whitespace' && (even < 1 || table.length < 3 || sentences > 1)) return 0;
  }
  const whole = 1 - (0.7 * countOf(table, cutsQuotes)) / countOf(table, (row) => row.count > 1);
  return whole * (even + 0.5 * values + (named ? 0.3 : 0) + headStart(sample, separator));
}

function commentPrefix(head: Head): string {
  const first = head.lines.find(({ text }) => text.trim() !== '')?.text ?? '';
  return /^(%(?=[ %]|$)|\/\/)/.exec(first)?.[0] ?? '#';
}

/** Single quotes count only where they plainly wrap whole cells and double quotes do not. */
function quoteOf(text: string): Syntax['quote'] {
  const wrapped = text.match(/(?<=^|[,;\t|] ?)'[^'\n]*'(?=$|[,;\t|])/gm)?.length ?? 0;
  const all = text.match(/'/g)?.length ?? 0;
  return wrapped > 1 && 2 * wrapped >= 0.9 * all && !text.includes('"') ? "'" : '"';
}

/** The separator, quotes and escapes that make the best table. Undefined for a single column. */
export function detectSyntax(
  head: Head,
  from: Border,
  { separator, isDump }: { separator?: string; isDump: boolean },
): Syntax | undefined {
  const text = head.lines
    .filter((line) => line.line >= from.line && !line.text.startsWith('#'))
    .slice(0, 10 * TRIAL_ROWS)
    .map((line) => line.text.slice(0, 10_000))
    .join('\n');
  // Of equally good rules the first wins; database dumps may have their first escape anywhere.
  const escapes: Syntax['escape'][] = ['double'];
  if (isDump || /(^|[,;\t|])\\N($|[,;\t|])/m.test(text)) escapes.unshift('backslash');
  else if (/\\[,;\t|"]/.test(text)) escapes.push('backslash');
  if (/[^\\,;\t|]\\"[^,;\t|\n"]/.test(text) && !text.includes('\\""')) escapes.sort();
  const parentheses = text
    .trim()
    .split('\n')
    .every((line) => /^\([^()]*,[^()]*\)$/.test(line));
  const shared = {
    quote: quoteOf(text),
    comment: commentPrefix(head),
    ...(parentheses && { parentheses }),
  };
  const present = [...SEPARATORS.keys()].filter((one) => one.length > 1 || text.includes(one));
  const trials = (separator ? [separator] : present).flatMap((one) =>
    escapes.map((escape) => {
      const syntax = { ...bareSyntax(head, one), ...shared, escape };
      const sample = sampleRows(head, syntax, from, TRIAL_ROWS);
      const score = merit(sample, one);
      return { syntax, score: sample.openQuoteLine ? 0.8 * score : score };
    }),
  );
  const [best] = trials.sort((a, b) => b.score - a.score);
  return separator || best.score > 0 ? best.syntax : undefined;
}
