import type { Syntax } from '../dialect';
import { RULE } from '../scan/rows';
import { type Line, type SampleRow, splitText } from './head';
import { countOf, looksLikeValue, looksNull } from './looks';

const MOST_TITLES = 100;
const ROWS_FOR_TYPES = 30;

const UNIT_WORD =
  /^(?:[mkµunc]?(?:m|s|g|Hz|Jy|eV|pc|mag|as|rad|K|W|yr)|[MG](?:pc|Hz|eV|yr)|deg(?:rees?)?|°|arc(?:sec|min)|h(?:ours?|r|ms)?|dms|min|d(?:ays?)?|sec|years?|au|ly|erg|dex|%|[MRL]_?(?:sun|earth|jup))$/i;

export function isRule(cells: readonly string[]): boolean {
  return RULE.test(cells.join('').slice(0, 200));
}

export function withoutBrackets(unit: string): string {
  return unit.replace(/^[[("](.*)[\])"]$/, '$1');
}

/** Whether a row reads like `deg, deg, km/s`. */
export function looksLikeUnits(cells: readonly string[]): boolean {
  const filled = cells.filter((cell) => !looksNull(cell));
  const isUnit = (cell: string): boolean =>
    UNIT_WORD.test(withoutBrackets(cell).split(/[/ .:^]/)[0]);
  return !filled.some(looksLikeValue) && 2 * countOf(filled, isUnit) > filled.length;
}

/** Whether a row reads like `N, 11S` in a table that has columns of values. */
export function isRdbTypes(cells: readonly string[], typed: boolean[]): boolean {
  return typed.includes(true) && cells.every((cell) => /^\d*[NS]$/.test(cell));
}

/** For each column, whether the later rows have mostly numbers, angles or dates in it. */
export function valueColumns(rows: readonly SampleRow[], count: number): boolean[] {
  const even = rows.filter((row) => row.count === count && !isRule(row.cells));
  const late = even.slice(even.length >> 1).slice(0, ROWS_FOR_TYPES);
  return Array.from({ length: count }, (_, i) => {
    const present = late.map((row) => row.cells[i]).filter((cell) => !looksNull(cell));
    return present.length > 0 && 2 * countOf(present, looksLikeValue) >= present.length;
  });
}

/** How many words, and how many values, a row has in the columns that hold values. */
export function tallyRow(
  { cells }: SampleRow,
  typed: boolean[],
): { words: number; values: number } {
  const there = cells.filter((cell, i) => typed[i] && !looksNull(cell));
  const values = countOf(there, looksLikeValue);
  return { words: there.length - values, values };
}

/** A row that a spreadsheet has padded with separators. */
export function isTitle({ cells }: SampleRow): boolean {
  return cells.length > 2 && countOf(cells, Boolean) === 1;
}

/** A row such as `star, 2019, 2020`, whose only values are years in order. */
function namesYears({ cells }: SampleRow): boolean {
  const years = cells.filter(looksLikeValue);
  return (
    years.length > 1 &&
    /^(19|20)\d\d$/.test(years[0]) &&
    years.every((year, i) => year === String(Number(years[0]) + i))
  );
}

/** The index of the row with the names: the one with most words over the columns of values. */
export function findHeader(
  rows: readonly SampleRow[],
  count: number,
  typed: boolean[],
  spaced: boolean,
): number | undefined {
  const typedCount = countOf(typed, Boolean);
  let best: { index: number; rank: number } | undefined;
  for (const [index, row] of rows.slice(0, MOST_TITLES).entries()) {
    if (
      row.count === count &&
      !best &&
      namesYears(row) &&
      !rows.slice(index + 1, index + 2).some(namesYears)
    )
      return index;
    const { words, values } = tallyRow(row, typed);
    const filled = countOf(row.cells, Boolean);
    if (row.count === count && words === 0 && 2 * values > typedCount && 2 * filled > count) break;
    if (isRule(row.cells) || isTitle(row) || 4 * words < values) continue;
    const near = row.count === count - 1 || (!spaced && row.count > 1);
    if (row.count !== count && !(near && row.count > 1 && values === 0)) continue;
    if (typedCount > 0 && words === 0 && index > 0) continue;
    // Among rows of text alone, only the first that is mostly filled can be the header.
    const weight = typedCount > 0 ? words + filled / (row.count + 1) : Number(2 * filled > count);
    const rank = weight + (row.count === count ? 0.5 : 0);
    const afterGap = index > 0 && rows[index - 1].after.line < row.line && typedCount > 0;
    if (best && (looksLikeUnits(row.cells) || isRdbTypes(row.cells, typed))) continue;
    if (!best || rank > best.rank || (rank === best.rank && afterGap)) best = { index, rank };
  }
  return best?.index;
}

/** In aligned text the mark becomes spaces, so that the words keep their places. */
export function withoutCommentMark(text: string, { separator }: Syntax): string {
  const isAligned = separator === 'aligned';
  return text.replace(/^\s*(#+|%+|\/\/)/, (mark) => (isAligned ? ' '.repeat(mark.length) : ''));
}

/** Names written as a comment, as numpy does: the nearest line that has one for each column. */
export function commentedHeader(
  comments: readonly Line[],
  syntax: Syntax,
  count: number,
): { names: string[]; line: Line } | undefined {
  for (const line of [...comments.slice(-3).reverse(), ...comments.slice(0, 1)]) {
    const names = splitText(withoutCommentMark(line.text, syntax), syntax);
    if (names.length !== count || names.some(looksLikeValue) || isRule(names)) continue;
    if (comments[0] !== line && looksLikeUnits(names)) continue;
    return { names: [names[0] || '#', ...names.slice(1)], line };
  }
  return undefined;
}
