import { hasOrigin, TIME_SCALES, type TimeScale } from './clock';
import type { Column } from './column';
import { type Field, isNumeric, isTime } from './field';
import { numbersOf } from './values';

/** What each scale reads for dates that observations have. The ranges do not overlap. */
const LIKELY_RANGES: Record<TimeScale, [number, number]> = {
  unix: [1e8, 5e9],
  'unix-ms': [1e11, 5e12],
  mjd: [1e4, 1e5],
  jd: [2.3e6, 2.5e6],
};

const TIME_WORD = /\b(date|time|timestamp|datetime|epoch|start|utc|unix|[mhb]?jd|dateobs)\b/;
const DURATION_WORD =
  /\b(exp|exposure|exposition|integration|duration|elapsed|air|dead|live|err|error|sigma|zone)\b/;
const BOOKKEEPING_WORD = /\b(release|pub|publication|update|updated|modified|created|end|stop)\b/;

/** "taiMidPoint_MJD" becomes "tai mid point mjd". */
function wordsOf(text: string): string {
  return text
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^a-z]+/gi, ' ')
    .toLowerCase();
}

function statedScale({ name, unit = '' }: Field): TimeScale | undefined {
  const words = wordsOf(`${unit} ${name}`);
  if (words.includes('mjd')) return 'mjd';
  if (/\b[hb]?jd\b/.test(words)) return 'jd';
  if (!/\b(unix|posix)\b/.test(words)) return undefined;
  return /\b(ms|millis)\b/.test(words) ? 'unix-ms' : 'unix';
}

/**
 * What a numeric column of times counts. The values speak first, since a column called "JD" often
 * holds MJD. Undefined for other types, and for numbers that fit no scale.
 */
export function timeScaleOf(field: Field, sample: Column): TimeScale | undefined {
  if (!isNumeric(field.type)) return undefined;
  const values = numbersOf(sample).filter(Number.isFinite).sort();
  const median = values[values.length >> 1];
  const fitting = TIME_SCALES.find((scale) => {
    const [low, high] = LIKELY_RANGES[scale];
    return median >= low && median <= high;
  });
  const stated = statedScale(field);
  if (stated?.startsWith('unix') && !fitting?.startsWith('unix')) return stated;
  // A Julian date less some unknown offset, such as Kepler's, is on no scale of ours.
  return fitting ?? (values.length === 0 ? stated : undefined);
}

/** What a reader calls the Modified Julian Dates that it works out from a column. */
export const mjdName = (name: string): string => `${name}.mjd`;

/** The column to read for the times in the one of this name. */
export function timeColumnFor(fields: readonly Field[], name: string): string {
  return fields.find((field) => field.name === mjdName(name) && hasOrigin(field))?.name ?? name;
}

function timeScore(field: Field): number {
  const words = wordsOf(field.name);
  const typed = isTime(field.type);
  const tagged = /^time\.(epoch|start)/i.test(field.ucd ?? '');
  if (!typed && !isNumeric(field.type) && field.type !== 'text') return 0;
  const named = (TIME_WORD.test(words) || words.includes('mjd')) && !DURATION_WORD.test(words);
  if (!field.time && !typed && !tagged && !named) return 0;
  const clues: [boolean, number][] = [
    [field.time !== undefined, 20],
    [typed, 4],
    [tagged, 4],
    [field.time !== undefined && words.trim() === 'time', 3],
    [statedScale(field) !== undefined, 2],
    [/\bstart\b/.test(words), 2],
    [/obs/.test(words), 1],
    [BOOKKEEPING_WORD.test(words), -6],
  ];
  return clues.reduce((score, [holds, points]) => score + (holds ? points : 0), 7);
}

/**
 * The column that most likely says when each row was observed; the first among equals. One that
 * its file declares as a time beats all others.
 */
export function findTimeField(fields: readonly Field[]): Field | undefined {
  const scores = fields.map(timeScore);
  const best = Math.max(0, ...scores);
  return best > 0 ? fields[scores.indexOf(best)] : undefined;
}
