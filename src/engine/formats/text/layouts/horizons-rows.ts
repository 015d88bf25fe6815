/** The three ways in which JPL Horizons prints its rows. */
import { DATE_HEADING } from './horizons-columns';

export interface RowForm {
  names: string[];
  /** Whether a line goes on with the row above it. */
  continues?(line: string): boolean;
  /** The cells of a row, whose lines are joined by spaces. */
  cellsOf(row: string): string[];
}

/** Two marks with no heading follow the time: for daylight or twilight, and for the Moon or an event. */
const MARKS = ['solar_presence', 'lunar_presence'];
/** One heading over two values, as in `R.A._____(ICRF)_____DEC`, and as in `T-O-M/MN_Illu%`. */
const PAIR = /^(?!Date)([A-Za-z.]+)_+(\(.*\))_+([A-Za-z]+)$/;
const SLASHED = /^(ang-sep|T-O-[MI])\/(.+)$/;
const SEXAGESIMAL_HEADING = /^(R\.?A\.?|DEC)_|^L_Ap_/;

const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? [];

function commaForm(heading: string): RowForm {
  const cellsOf = (row: string): string[] =>
    row
      .replace(/,\s*$/, '')
      .split(',')
      .map((cell) => cell.trim());
  const marks = [...MARKS];
  return { names: cellsOf(heading).map((name) => name || (marks.shift() ?? '')), cellsOf };
}

function namesUnder(heading: string): string[] {
  const [, first, kind, second] = PAIR.exec(heading) ?? [];
  if (kind) return [`${first}_${kind}`, `${second}_${kind}`];
  return SLASHED.exec(heading)?.slice(1) ?? [heading];
}

/** An observer's table in columns, where dates and sexagesimal values have several words. */
function columnForm(heading: string): RowForm {
  const headed = wordsOf(heading).flatMap(namesUnder);
  const times = headed.filter((name) => name.startsWith('Date'));
  const quantities = headed.slice(times.length);
  return {
    names: [...times, ...MARKS, ...quantities],
    cellsOf(row) {
      const words = wordsOf(row.replace(/(?<=[\d.])\//g, ' '));
      const take = (count: number): string[] =>
        words.length < count ? [] : [words.splice(0, count).join(' ')];
      const when = times.flatMap((name) =>
        take(DATE_HEADING.test(name) && /^\d\d:/.test(words[1]) ? 2 : 1),
      );
      const marks = /^[*a-z]{1,2}$/i.test(words[0] ?? '') ? take(1)[0] : '';
      const [, solar, lunar] = /^([*CNA]?)(.*)$/.exec(marks) as string[];
      const values = quantities.flatMap((name) =>
        take(SEXAGESIMAL_HEADING.test(name) && /^[+-]?\d+$/.test(words[0]) ? 3 : 1),
      );
      return [...when, solar, lunar, ...values, ...words];
    },
  };
}

/** Vectors and orbital elements: a line for the time, then lines of values that may have labels. */
function blockForm(headings: string[]): RowForm {
  const [julian, ...quantities] = wordsOf(headings.join(' '));
  const start = /^\s*(-?[\d.]+) = ((?:A\.D\.|B\.C\.) \S+ \S+) \(?[A-Z]+\)?/;
  return {
    names: [julian, `Calendar Date (${julian.slice(2)})`, ...quantities],
    continues: (line) => !start.test(line),
    cellsOf(row) {
      const [time = '', ...when] = start.exec(row) ?? [];
      return [...when, ...wordsOf(row.slice(time.length).replace(/\s[A-Za-z][\w-]*\s*[=:]/g, ' '))];
    },
  };
}

/** `above` has the lines ahead of the rows, without the rules of stars. Undefined if none is a heading. */
export function rowForm(above: string[]): RowForm | undefined {
  const at = above.findLastIndex((line) => /^\s*(Date_|JD(TDB|CT|TT|UT)\b)/.test(line));
  if (at < 0) return undefined;
  if (above[at].includes(',')) return commaForm(above[at]);
  return above[at].includes('Date_') ? columnForm(above[at]) : blockForm(above.slice(at));
}
