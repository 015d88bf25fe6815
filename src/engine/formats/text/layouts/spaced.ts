import { InputError } from '../../../errors';
import type { Notice } from '../../../notice';
import { someNames } from '../../fields';
import type { ReadOptions } from '../../read-options';
import type { Border } from '../../reader';
import { withAlignment } from '../detect/aligned';
import {
  type Head,
  joinedNames,
  type Line,
  type SampleRow,
  sampleRows,
  splitText,
} from '../detect/head';
import { isRule, looksLikeUnits, withoutCommentMark } from '../detect/header';
import { countOf, looksLikeValue, usualCount } from '../detect/looks';
import { underSpacedHeadings } from '../detect/spaced-headings';
import { findWordGroups, hasRuns, isPlainlyHeader } from '../detect/word-groups';
import type { Syntax } from '../dialect';
import { numberedColumns } from './known-columns';
import type { DeclaredColumn } from './layout';

const MOST_TITLES = 100;
const ROWS_TO_COMPARE = 100;

interface Names {
  names: string[];
  byte: number;
  isComment?: boolean;
}

/** Of lines that have no values, the last that is not the units of the one before. */
function lastNames(lines: Names[]): Names | undefined {
  const worded = lines.filter(
    ({ names }) => names.length > 1 && !isRule(names) && !names.some(looksLikeValue),
  );
  return worded.findLast(({ names }) => !looksLikeUnits(names)) ?? worded.at(-1);
}

function commentedNames(comments: Line[], syntax: Syntax, count: number): Names | undefined {
  const lines = [...comments.slice(0, 1), ...comments.slice(-3)].map(({ text, byte }): Names => {
    const names = splitText(withoutCommentMark(text, syntax), syntax);
    return { names, byte, isComment: true };
  });
  return lastNames(lines.filter(({ names }) => names.length === count || isPlainlyHeader(names)));
}

/** Titles may have a number or two, so a row must have a good share of values. */
function firstDataRow(rows: SampleRow[], count: number): number {
  const least = count > 5 ? 2 : 1;
  return rows
    .slice(0, MOST_TITLES)
    .findIndex(({ cells }) => countOf(cells, looksLikeValue) >= least);
}

/** Lines with no padding line up only by chance. */
function isPadded({ lines }: Head, from: Border): boolean {
  return lines.some(({ text, line }) => line >= from.line && /^ | {2}/.test(text.trimEnd()));
}

/** Whether going by their places cuts a position elsewhere, or puts unrelated numbers into one cell. */
function misplacesWords(head: Head, placed: Syntax, grouped: Syntax, from: Border): boolean {
  const [byPlace, byValue] = [placed, grouped].map(
    (syntax) => sampleRows(head, syntax, from, ROWS_TO_COMPARE).rows,
  );
  const isStray = (cell: string): boolean =>
    !looksLikeValue(cell) && cell.split(/\s+/).every(looksLikeValue);
  const sizes = grouped.groups?.sizes ?? [];
  const isRun = (cell: number): boolean => sizes[cell] > 1 || sizes[cell + 1] > 1;
  return byPlace.some(({ cells }, row) =>
    cells.some((cell, i) =>
      isRun(i)
        ? byValue[row]?.count === sizes.length && byValue[row].cells[i] !== cell
        : isStray(cell),
    ),
  );
}

/** pandas prints the numbers of its rows ahead of the first name. */
function isIndexed(
  head: Head,
  header: SampleRow | undefined,
  data: SampleRow[],
  names: string[],
): boolean {
  const indent = head.lines.find(({ line }) => line === header?.line)?.text.search(/\S/) ?? 0;
  return data.every(
    ({ count, cells }) =>
      count === names.length + 1 && /^\d+$/.test(cells[0]) && cells[0].length < indent,
  );
}

function unclearRow(file: string, row: SampleRow, names: string[]): InputError {
  return new InputError({
    file,
    place: `line ${row.line}`,
    cause: `This line has ${row.count} words for the ${names.length} names of the header (${someNames(names)}), and the values do not show which words share a cell.`,
    remedy:
      'Put quotes around the cells that have spaces, or name every column. If the header is a title, skip it: in the import panel, or with --skip-lines.',
  });
}

/** Finds which words of space-separated text share a cell: by their places, or else by their values. */
export function spacedSyntax(
  head: Head,
  words: Syntax,
  from: Border,
  rows: SampleRow[],
  options: ReadOptions,
): Syntax {
  const count = usualCount(rows);
  const first = firstDataRow(rows, count);
  if (first < 0 || options.schema !== undefined) return withAlignment(head, words, rows);
  const data = rows.slice(first);
  const comments = head.lines.filter(
    ({ text, line }) =>
      line >= from.line && line < data[0].line && text.trimStart().startsWith(words.comment),
  );
  const texts = comments.map(({ text }) => text);
  if (first === 0 && numberedColumns(texts, count)) return withAlignment(head, words, rows);
  const heading =
    options.header === false
      ? undefined
      : (lastNames(rows.slice(0, first).map(({ cells, byte }) => ({ names: cells, byte }))) ??
        commentedNames(comments, words, count));
  const names = heading && joinedNames(heading.names);
  const hasNameForEach = options.names?.length === count;
  const namesEachWord = hasNameForEach && names?.length !== count;
  const header = head.lines.find(({ byte }) => byte === heading?.byte);
  const underHeadings =
    header && isPadded(head, header) && underSpacedHeadings(head, words, header, data);
  if (underHeadings && (!hasNameForEach || underHeadings.spans?.length === count))
    return underHeadings;
  const { groups, unclear } = namesEachWord ? {} : findWordGroups(data, names);
  const isEven = data.every((row) => row.count === count);
  if (isEven && heading?.names.length === count && !(groups && hasRuns(groups)))
    return withAlignment(head, words, rows);
  const grouped = groups && { ...words, groups };
  // Over even rows, a comment with too few words is more likely a remark than a header.
  const placed = withAlignment(
    head,
    words,
    rows,
    heading?.isComment && (grouped || !isEven)
      ? { ...heading, count: heading.names.length }
      : undefined,
  );
  const isAligned = placed.separator === 'aligned';
  if (isAligned && names && isIndexed(head, rows[first - 1], data, names)) return words;
  if (isAligned && isPadded(head, data[0])) {
    return grouped && misplacesWords(head, placed, grouped, data[0]) ? grouped : placed;
  }
  // A comment may be no header at all, so its columns are numbered, with a notice.
  if (unclear && names && !heading.isComment) throw unclearRow(head.file.name, unclear, names);
  return grouped ?? (isAligned ? words : placed);
}

export function groupNotices({ groups }: Syntax, columns: DeclaredColumn[]): Notice[] {
  if (!groups) return [];
  const { sizes, loose } = groups;
  const joined = columns.filter(({ cell }) => sizes[cell] > 1 || cell === loose?.cell);
  const names = someNames(joined.map(({ name }) => name));
  return [
    {
      message: `Rows have more words than the table has columns. Going by the values, words were joined in ${names}.`,
    },
  ];
}
