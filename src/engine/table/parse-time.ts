export type DateOrder = 'dmy' | 'mdy';

export interface ParsedTime {
  unixMicros: bigint;
  dateOnly: boolean;
}

/** English, Spanish and French, without accents. Three letters or more of a name stand for it. */
const MONTH_NAMES = [
  'january enero janvier',
  'february febrero fevrier',
  'march marzo mars',
  'april abril avril',
  'may mayo mai',
  'june junio juin',
  'july julio juillet',
  'august agosto aout',
  'september septiembre setiembre septembre',
  'october octubre octobre',
  'november noviembre novembre',
  'december diciembre decembre',
].map((names) => names.split(' '));

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2([12]\d{3}|\d\d)(?!\d)/;
/** As in 2020:166:23:59. With no time of day, it may as well be an id. */
const DAY_OF_YEAR = /^(\d{4}):(\d{3}):(?=\d\d:)/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const NAMED_MONTH = [
  /^(?<day>\d\d?)(?:st|nd|rd|th|er|\.)?(?: de |[-/ ])(?<month>\p{L}{3,10})\.?(?: de |, |[-/ ])(?<year>\d{4}|\d\d)(?![\d:])/iu,
  /^(?<month>\p{L}{3,10})\.?[- ](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[- ])(?<year>\d{4})(?!\d)/iu,
  /^(?<year>\d{4})[-/ ](?<month>\p{L}{3,10})\.?[-/ ](?<day>\d\d?)(?![\d:])/iu,
];
const CLOCK =
  /^(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.? ?m\.?)? ?(?:Z|UTC?|GMT)?(?:([+-])(\d\d)(?::?([0-5]\d))?)?$/i;
const LONGEST_TIME = 64;

interface DatePart {
  year: number;
  month: number;
  day: number;
  /** How many characters of the text it takes. */
  length: number;
}

/** Two digits are a year from 1969 to 2068, as in POSIX. */
function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length > 2) return year;
  return year + (year < 69 ? 2000 : 1900);
}

/** From 1, or 0 for a word that is no month or, like "jui", more than one. */
function monthNamed(word: string): number {
  const stem = word.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
  const fits = MONTH_NAMES.map((names) => names.some((name) => name.startsWith(stem)));
  return fits.indexOf(true) === fits.lastIndexOf(true) ? fits.indexOf(true) + 1 : 0;
}

function yearLastDate(text: string, order?: DateOrder): DatePart | null {
  const match = YEAR_LAST.exec(text);
  if (!match) return null;
  const [whole, first, separator, second, year] = match;
  // With a short year, 12-10-45 may be an angle or an id, and 1.2.10 a version.
  if (year.length === 2 && (separator === '-' || (separator === '.' && whole.length < 8))) {
    return null;
  }
  const [a, b] = [Number(first), Number(second)];
  if (!order && a !== b && a <= 12 && b <= 12) return null;
  const [day, month] = (order ? order === 'dmy' : a > 12) ? [a, b] : [b, a];
  return { year: fullYear(year), month, day, length: whole.length };
}

function namedMonthDate(text: string): DatePart | null {
  const skipped = WEEKDAY.exec(text)?.[0].length ?? 0;
  for (const pattern of NAMED_MONTH) {
    const match = pattern.exec(text.slice(skipped));
    if (!match?.groups) continue;
    const { year, month, day } = match.groups;
    const length = skipped + match[0].length;
    return { year: fullYear(year), month: monthNamed(month), day: Number(day), length };
  }
  return null;
}

function datePart(text: string, order?: DateOrder): DatePart | null {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return { year: +iso[1], month: +iso[3], day: +iso[4], length: iso[0].length };
  return yearLastDate(text, order) ?? namedMonthDate(text);
}

/** The same text with the month and the day in place of a day of the year. */
function withMonth(text: string): string {
  return text.replace(DAY_OF_YEAR, (whole, year: string, day: string) => {
    const date = new Date(Date.UTC(+year, 0, +day)).toISOString();
    return date.startsWith(year) ? date.slice(0, 11) : whole;
  });
}

/** Null for a day that the calendar does not have. */
function midnightMillis({ year, month, day }: DatePart): number | null {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : null;
}

/** Microseconds from midnight UTC. A leap second runs into the next minute, as in Unix time. */
function clockMicros(text: string): number | null {
  const match = CLOCK.exec(text);
  if (!match) return null;
  const [, hh, mm, ss = '0', fraction = '', half, sign, zoneHours = '0', zoneMinutes = '0'] = match;
  if (+hh > (half ? 12 : 23) || +mm > 59 || +ss > 60 || +zoneHours > 18) return null;
  const hours = half ? (+hh % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hh;
  const zone = (sign === '-' ? -1 : 1) * (+zoneHours * 60 + +zoneMinutes);
  return ((hours * 60 + +mm - zone) * 60 + +ss) * 1e6 + +fraction.slice(0, 6).padEnd(6, '0');
}

/**
 * A date, with or without a time of day, in one of the usual spellings; UTC unless it has a zone.
 * Null for anything else, and for a date such as 01/02/2024 when `order` is not given.
 */
export function parseTime(text: string, order?: DateOrder): ParsedTime | null {
  const trimmed = withMonth(text.trim());
  const date = trimmed.length > LONGEST_TIME ? null : datePart(trimmed, order);
  if (!date) return null;
  const dateOnly = date.length === trimmed.length;
  const millis = midnightMillis(date);
  const micros = dateOnly ? 0 : clockMicros(trimmed.slice(date.length));
  if (millis === null || micros === null) return null;
  return { unixMicros: BigInt(millis) * 1000n + BigInt(micros), dateOnly };
}

/**
 * Whether dates such as 01/02/2024 have the day or the month first: `ambiguous` when the texts do
 * not tell or contradict each other, undefined when none is written that way.
 */
export function dateOrderOf(texts: readonly string[]): DateOrder | 'ambiguous' | undefined {
  const dates = texts.filter((text) => YEAR_LAST.test(text.trim()));
  const [dayFirst, monthFirst] = (['dmy', 'mdy'] as const).map((order) =>
    dates.map((text) => parseTime(text, order) !== null),
  );
  const onlyDayFirst = dayFirst.some((fits, i) => fits && !monthFirst[i]);
  const onlyMonthFirst = monthFirst.some((fits, i) => fits && !dayFirst[i]);
  if (onlyDayFirst !== onlyMonthFirst) return onlyDayFirst ? 'dmy' : 'mdy';
  return dayFirst.includes(true) ? 'ambiguous' : undefined;
}
