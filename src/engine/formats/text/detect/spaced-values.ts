/** Values that are written with spaces inside them: positions, and dates with a time of day. */

export interface Spelling {
  /** Matches the words of one row, joined by single spaces. */
  pattern: RegExp;
  /** How many words go to each cell. */
  sizes: number[];
}

const WHOLE = String.raw`(?:[0-5]?\d|60)`;
const PART = String.raw`${WHOLE}(?:[.,]\d*)?`;
const LON = String.raw`[0-3]?\d?\d`;
const SIGN = '[+−-]';
const LAT = String.raw`(?:[0-8]?\d|90)`;

const spelling = (source: string, ...sizes: number[]): Spelling => ({
  pattern: new RegExp(`^${source}$`),
  sizes,
});

/** With letters or marks, as in 02h 05m 10.5s +12° 30' 15". */
const MARKED = spelling(
  `${LON}[hd°] ${WHOLE}[m'′] ${PART}(?:s|"|″|'')? ${SIGN}?${LAT}[d°] ${WHOLE}[m'′] ${PART}(?:s|"|″|'')?`,
  3,
  3,
);

/** Positions that nothing but their own look has to vouch for. Some latitude must have a sign. */
export const PLAIN_POSITIONS: Spelling[] = [
  spelling(String.raw`(?:[01]?\d|2[0-4]) ${WHOLE} ${PART} ${SIGN}?${LAT} ${WHOLE} ${PART}`, 3, 3),
  spelling(`${LON} ${WHOLE} ${PART} ${SIGN} ${LAT} ${WHOLE} ${PART}`, 3, 4),
  MARKED,
];

/** Positions that count where they leave as many cells as the header has names. */
export const POSITIONS: Spelling[] = [
  spelling(`${LON} ${WHOLE} ${PART} ${SIGN}?${LAT} ${WHOLE} ${PART}[NS]?`, 3, 3),
  ...PLAIN_POSITIONS.slice(1),
  spelling(`${LON} ${WHOLE} ${PART} ${SIGN}?${LAT} ${PART}`, 3, 2),
  spelling(`${LON} ${PART} ${SIGN}?${LAT} ${PART}`, 2, 2),
];

export const DATE_AND_TIME = spelling(String.raw`\d{1,4}([-/.])\w{1,3}\1\d{1,4} \d\d?:\d\d\S*`, 2);

const widthOf = ({ sizes }: Spelling): number => sizes.reduce((sum, size) => sum + size, 0);

/** Whether a word from `at` on has a sign or a letter, which a date and a time in figures lack. */
function isSigned(rows: string[][], at: number): boolean {
  return rows.some((words) => /^[+−-]|\D$/.test(words[at]));
}

/**
 * The words of each cell, in rows of equal length, once the runs that every row spells in one of
 * these ways are joined. With `needsSign`, a run of plain numbers is not enough.
 */
export function runSizes(rows: string[][], spellings: Spelling[], needsSign: boolean): number[] {
  const sizes: number[] = [];
  for (let at = 0; at < rows[0].length;) {
    const fitsAt = (start: number) => (one: Spelling) =>
      rows.every((words) => one.pattern.test(words.slice(start, start + widthOf(one)).join(' ')));
    const isSure = (start: number) => (one: Spelling) =>
      fitsAt(start)(one) && (one.sizes.length === 1 || isSigned(rows, start + one.sizes[0]));
    // Small whole numbers ahead of a position, such as row numbers, can pass for its start.
    const isAhead = [1, 2, 3].some((skip) => spellings.some(isSure(at + skip)));
    const found = spellings.find(needsSign || isAhead ? isSure(at) : fitsAt(at));
    sizes.push(...(found?.sizes ?? [1]));
    at += found ? widthOf(found) : 1;
  }
  return sizes;
}
