/** Space-separated rows with more words than cells: names such as "NGC 224", and spaced angles. */
import type { WordGroups } from '../dialect';
import { cellStarts, startsOf } from '../scan/word-groups';
import type { SampleRow } from './head';
import { countOf, looksLikeValue, looksNull, usualCount } from './looks';
import {
  DATE_AND_TIME,
  PLAIN_POSITIONS,
  POSITIONS,
  runSizes,
  type Spelling,
} from './spaced-values';

const MOST_ROWS = 300;
const MOST_WORDS = 200;
/** How many words a name may have in every row, beyond its first. */
const MOST_FURTHER = 4;
const NAME_HEADING =
  /name|^(obj(ect)?|star|target|source|galaxy|planet|host|cluster|desig\w*|ident\w*|(\w+_)?id|nom|nombre|objeto?|comments?|notes?|remarks?)$/i;

const POSITION_HEADING = /^_?(r\.?a|dec?|decl|alpha|delta|g?lon|g?lat)(\b|[_\dJB])/i;

const isWord = (text: string): boolean => !looksNull(text) && !looksLikeValue(text);
export const hasRuns = ({ sizes }: WordGroups): boolean => sizes.some((size) => size > 1);

/** Whether a line has a word that a header would have, and a title or a remark hardly. */
export function isPlainlyHeader(names: string[]): boolean {
  return names.some((name) => /^(name|id)$/i.test(name) || POSITION_HEADING.test(name));
}

/** Without a remark at its end. */
function wordsOf({ cells }: SampleRow): string[] {
  const remark = cells.findIndex((cell, i) => i > 0 && /^#(?![\dA-Z/]+[!?]?$)/.test(cell));
  return remark < 0 ? cells : cells.slice(0, remark);
}

/** The reading in which the cell that starts at word `at` takes all words past `width` in a row. */
function looseAt(
  rows: string[][],
  width: number,
  at: number,
  sizesOf: (grid: string[][]) => number[],
  names?: string[],
): WordGroups | undefined {
  const grid = rows.map((words) => words.toSpliced(at + 1, words.length - width));
  const sizes = sizesOf(grid);
  const starts = startsOf({ sizes }, 0);
  const cell = starts.indexOf(at);
  if (sizes[cell] !== 1) return undefined;
  const exact = rows.filter((words) => words.length === width);
  const long = rows.filter((words) => words.length > width);
  const holdsValues = (some: string[][], word: number): boolean =>
    some.some((words) => looksLikeValue(words[word])) && !some.some((words) => isWord(words[word]));
  const valueCells = sizes.flatMap((size, i) =>
    size === 1 && holdsValues(exact.length > 0 ? exact : grid, starts[i]) ? [i] : [],
  );
  const isName = NAME_HEADING.test(names?.[cell] ?? '');
  const startsWithWords = 2 * countOf(long, (words) => isWord(words[at])) > long.length;
  if (!isName && !startsWithWords) return undefined;
  if (exact.length > 0 && valueCells.includes(cell)) return undefined;
  const groups: WordGroups = {
    sizes,
    loose: {
      cell,
      valueCells: valueCells.filter((one) => one !== cell),
    },
  };
  const fits = long.every((words) => cellStarts(groups, words.length, (i) => words[i]));
  return fits ? groups : undefined;
}

/** Every way to read the rows with these spellings: as they are, or with one cell of several words. */
function readingsOf(rows: string[][], spellings: Spelling[], names?: string[]): WordGroups[] {
  const sizesOf = (grid: string[][]): number[] =>
    runSizes(grid, spellings, !isPlainlyHeader(names ?? []));
  const least = Math.min(...rows.map((words) => words.length));
  const isEven = rows.every((words) => words.length === least);
  const readings: WordGroups[] = isEven ? [{ sizes: sizesOf(rows) }] : [];
  const narrowest = names ? Math.max(names.length, least - MOST_FURTHER) : least;
  for (let width = isEven ? least - 1 : least; width >= narrowest; width--) {
    for (let at = 0; at < width; at++) {
      if (!rows.some((words) => words.slice(at, at + 2).some(isWord))) continue;
      const reading = looseAt(rows, width, at, sizesOf, names);
      if (reading) readings.push(reading);
    }
  }
  return readings;
}

/** With no names to count, only positions are joined, and a name that they show to be uneven. */
function unnamedGroups(rows: string[][], usual: string[][]): WordGroups | undefined {
  const readings = readingsOf(rows, PLAIN_POSITIONS).filter(hasRuns);
  const ahead = readings.filter(({ sizes, loose }) => (loose?.cell ?? -1) < sizes.indexOf(3));
  const [only] = [ahead, readings].find((some) => some.length > 0) ?? [];
  if (only && (ahead.length || readings.length) === 1) return only;
  const even = { sizes: runSizes(usual, PLAIN_POSITIONS, true) };
  return hasRuns(even) ? even : undefined;
}

function namedReadings(rows: string[][], names: string[]): WordGroups[] {
  const fitting = (readings: WordGroups[]): WordGroups[] =>
    readings.filter(({ sizes }) => sizes.length === names.length);
  for (const spellings of [...POSITIONS.map((one) => [one]), []]) {
    for (const all of [spellings, [...spellings, DATE_AND_TIME]]) {
      const readings = readingsOf(rows, all, names).filter(hasRuns);
      // One name may stand over both coordinates.
      const paired = readings.flatMap(({ sizes, loose }) => {
        const at = sizes.findIndex((size) => size > 2);
        const isAhead = !loose || loose.cell < at;
        const moved = loose && {
          ...loose,
          valueCells: loose.valueCells.map((cell) => (cell > at ? cell - 1 : cell)),
        };
        return at >= 0 && isAhead && /coord|pos|ra.*de/i.test(names[at] ?? '')
          ? [{ sizes: sizes.toSpliced(at, 2, sizes[at] + sizes[at + 1]), loose: moved }]
          : [];
      });
      const found = [paired, readings].map(fitting).find((some) => some.length > 0);
      if (found) return found;
    }
  }
  // A position is never cut up to fill a name.
  if (readingsOf(rows, PLAIN_POSITIONS).some(hasRuns)) return [];
  return fitting(readingsOf(rows, [], names));
}

/** R and pandas write no name over their row names, which differ in each row and are no measurements. */
function rowNamesIn(
  rows: SampleRow[],
  names: string[],
): 'quoted' | 'numbers' | 'words' | undefined {
  const firsts = rows.map(({ cells }) => cells[0]);
  const areLabels =
    rows.every(
      ({ count }, i) =>
        count === names.length + 1 || (i > 0 && i === rows.length - 1 && count < names.length),
    ) &&
    new Set(firsts).size === firsts.length &&
    !firsts.some((text) => looksLikeValue(text) && !/^\d+$|^\d{4}-/.test(text));
  if (!areLabels) return undefined;
  if (rows.every(({ quoted }) => quoted > 0)) return 'quoted';
  return firsts.every((text) => /^\d+$/.test(text)) ? 'numbers' : 'words';
}

/** The readings that leave one cell for each name. */
function readingsUnder(names: string[], rows: string[][], usual: string[][]): WordGroups[] {
  // Where rows may lack a value, a row with a word too many may lack one as well.
  const lacking = countOf(rows.slice(0, -1), (words) => words.length < names.length);
  const complete = rows.filter((words) => words.length >= names.length);
  const readings = lacking > rows.length / 50 ? [] : namedReadings(complete, names);
  if (readings.length === 0)
    return namedReadings(usual, names).filter((one) => hasRuns(one) && !one.loose);
  const mayBeTitle =
    !isPlainlyHeader(names) && !rows.some((words) => words.length === names.length);
  return readings.filter((one) => !mayBeTitle || hasRuns(one) || isOfName(one, names));
}

function isOfName({ loose }: WordGroups, names: string[]): boolean {
  return loose !== undefined && NAME_HEADING.test(names[loose.cell]);
}

/**
 * How the words of `data` make cells, where the values leave one reading. No `groups` when each word
 * is a cell, or when the rows that differ are few enough to be listed as malformed. `unclear` is a
 * row that cannot be put under the names without a guess.
 */
export function findWordGroups(
  data: SampleRow[],
  names?: string[],
): { groups?: WordGroups; unclear?: SampleRow } {
  const sample = data.slice(0, MOST_ROWS).filter(({ cells }) => cells.some(looksLikeValue));
  const rows = sample.map(wordsOf);
  const count = usualCount(sample.map((row, i) => ({ ...row, count: rows[i].length })));
  const usual = rows.filter((words) => words.length === count);
  if (usual.length === 0 || rows.some((words) => words.length > MOST_WORDS)) return {};
  if (!names) return { groups: unnamedGroups(rows, usual) };
  const long = sample.find((_, i) => rows[i].length > names.length);
  if (!long) return {};
  const all = readingsUnder(names, rows, usual);
  const rowNames = all.some(hasRuns) ? undefined : rowNamesIn(sample, names);
  // A writer that quotes would have quoted a name with a space, and a row number starts no name.
  const beatsRowNames = (one: WordGroups): boolean =>
    isOfName(one, names) &&
    rowNames !== 'quoted' &&
    (rowNames === 'words' || one.loose?.cell !== 0);
  const readings = rowNames ? all.filter(beatsRowNames) : all;
  if (readings.length === 1) return { groups: readings[0] };
  if (count <= names.length || (rowNames && readings.length === 0)) return {};
  const groups = unnamedGroups(rows, usual);
  const cells = groups?.sizes.length ?? count;
  // One name too few would be taken for a table with row names; more, for a title.
  const isUnclear = cells <= names.length + 1 || (isPlainlyHeader(names) && readings.length > 1);
  return { groups, unclear: isUnclear ? long : undefined };
}
