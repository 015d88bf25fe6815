/** Aligned text whose headings have spaces, as in `Star name   RA   V mag`. */
import type { Span, Syntax } from '../dialect';
import { joinUnnamed, occupiedSpans } from './aligned';
import { type Head, joinedNames, type Line, type SampleRow, sampleRows, splitText } from './head';
import { isRule, withoutCommentMark } from './header';
import { countOf, looksLikeValue } from './looks';
import { isPlainlyHeader } from './word-groups';

const ROWS_TO_CHECK = 100;
const PHRASE =
  /^((star|object|source|target|galaxy|planet|host|cluster|common) (name|id)|right ascension)$/i;

const overlap = (a: Span, b: Span): boolean => a[0] < b[1] && b[0] < a[1];
const wordsOf = (cell: string): string[] => cell.match(/\S+/g) ?? [];

/** Whether more words of the header end where their values do than start where they do. */
function isFlushRight(words: Span[], values: Span[]): boolean {
  const flush = (side: number): number => {
    const edges = new Set(values.map((span) => span[side]));
    return countOf(words, (span) => edges.has(span[side]));
  };
  return flush(1) > flush(0);
}

/**
 * Joins words one space apart that are a known phrase, or of which one has no value under it.
 * Words over one and the same value need no joining, since they share its span.
 */
function headingSpans(words: Span[], texts: string[], values: Span[]): Span[] {
  const isNear = (i: number): boolean => words[i]?.[0] - words[i - 1]?.[1] === 1;
  const isBare = (i: number): boolean => !values.some((span) => overlap(span, words[i]));
  const isRight = isFlushRight(words, values);
  const headings: Span[] = [];
  words.forEach(([from, to], i) => {
    const pair = texts.slice(Math.max(0, i - 1), i + 1);
    const continues =
      isNear(i) &&
      (PHRASE.test(pair.join(' ')) ||
        joinedNames(pair).length === 1 ||
        (isBare(i) && !(isRight && isNear(i + 1))) ||
        (isBare(i - 1) && (isRight || !isNear(i - 1))));
    if (continues) headings[headings.length - 1][1] = to;
    else headings.push([from, to]);
  });
  return headings;
}

function union(spans: Span[]): Span[] {
  const joined: Span[] = [];
  for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined;
}

/** Whether a column is really several, which a title or an unpadded header has run together. */
function isSeveral(heading: string, cells: string[]): boolean {
  if (countOf(wordsOf(heading), (word) => isPlainlyHeader([word])) > 1) return true;
  if (PHRASE.test(heading)) return false;
  const isMeasure = (word: string): boolean => /[.:]/.test(word) && looksLikeValue(word);
  const mixed = countOf(cells, (cell) => {
    const words = wordsOf(cell);
    if (words.length < 2 || looksLikeValue(words.join(' ')) || /±|\+\/-/.test(cell)) return false;
    return words.every(looksLikeValue) || words.some(isMeasure);
  });
  return 2 * mixed > countOf(cells, Boolean);
}

/** Whether each word of a heading has a word under it in every row, and so may be a column. */
function isWordForWord(heading: string, cells: string[]): boolean {
  const { length } = wordsOf(heading);
  return !PHRASE.test(heading) && cells.every((cell) => wordsOf(cell).length === length);
}

/** The syntax of rows that line up under `header`, if that shows a heading of several words. */
export function underSpacedHeadings(
  head: Head,
  syntax: Syntax,
  header: Line,
  data: readonly SampleRow[],
): Syntax | undefined {
  const aligned = { ...syntax, separator: 'aligned' };
  const text = withoutCommentMark(header.text, aligned);
  const texts = wordsOf(text);
  const mayBeTitle = !isPlainlyHeader(texts) && !/\S {2}/.test(text.trim());
  if (mayBeTitle || /["\t]/.test(text)) return undefined;
  const rows = data.filter(({ cells }) => !isRule(cells));
  const values = occupiedSpans(head, rows);
  const words = occupiedSpans(head, [header]).slice(-texts.length);
  const headings = headingSpans(words, texts, values);
  // pandas prints the numbers of its rows ahead of the first heading.
  const isIndexed =
    values[0]?.[1] < headings[0][0] && rows.every(({ cells }) => /^\d+$/.test(cells[0]));
  const named = isIndexed ? [values[0], ...headings] : headings;
  const spans = joinUnnamed(union([...headings, ...values]), named);
  const placed = { ...aligned, spans };
  const names = splitText(text, placed);
  const isSpaced = names.length === spans.length && names.some((name) => name.includes(' '));
  if (spans.length < 2 || !isSpaced || names.some((name) => name.includes('  '))) return undefined;
  const sample = sampleRows(head, placed, data[0], ROWS_TO_CHECK).rows.filter(
    ({ cells }) => !isRule(cells),
  );
  const columns = names.map(
    (name, i) => [name, sample.map(({ cells }) => cells[i] ?? '')] as const,
  );
  const isDoubtful =
    columns.some((column) => isSeveral(...column)) ||
    columns.every((column) => isWordForWord(...column));
  return isDoubtful ? undefined : placed;
}
