/** What a number format shows a number as: a day, perhaps with its time; a time; a span of hours. */
export type TimeKind = 'date' | 'clock' | 'elapsed';

const DAY_MILLIS = 86_400_000;
/** The serial number of 1 January 1970, in each of Excel's two systems. */
const UNIX_EPOCH = { 1900: 25_569, 1904: 24_107 };
/** Excel counts a 29 February 1900, so the days before this one are numbered one too low. */
const MARCH_1900 = 61;
const LAST_SERIAL = 2_958_466;
/** A sexagesimal angle typed into a cell becomes a time of up to 360 hours. */
const LONGEST_CLOCK_DAYS = 15;

const BUILT_IN: [first: number, last: number, kind: TimeKind][] = [
  [14, 17, 'date'],
  [18, 21, 'clock'],
  [22, 22, 'date'],
  [27, 31, 'date'],
  [32, 35, 'clock'],
  [36, 36, 'date'],
  [45, 45, 'clock'],
  [46, 46, 'elapsed'],
  [47, 47, 'clock'],
  [50, 58, 'date'],
];

/** `code` is given for a format that the workbook defines. Undefined for a format of numbers. */
export function timeKindOf(id: number, code?: string): TimeKind | undefined {
  if (code === undefined) return BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2];
  const unquoted = code.slice(0, 255).replace(/"[^"]*"|[\\_*]./g, '');
  if (/\[(h+|m+|s+)\]/i.test(unquoted)) return 'elapsed';
  const letters = unquoted.replace(/\[[^\]]*\]|general/gi, '');
  if (/[dy]/i.test(letters)) return 'date';
  if (/[hs]/i.test(letters)) return 'clock';
  return /m/i.test(letters) ? 'date' : undefined;
}

function clockText(days: number): string {
  const micros = Math.round(Math.abs(days) * DAY_MILLIS * 1000);
  const seconds = Math.floor(micros / 1e6);
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  const clock = parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
  return `${days < 0 ? '-' : ''}${clock}${((micros % 1e6) / 1e6)
    .toFixed(6)
    .slice(1)
    .replace(/\.?0+$/, '')}`;
}

/** A serial number as ISO 8601 or as hours, minutes and seconds. One that is no date stays a number. */
export function timeOf(serial: number, kind: TimeKind, system: 1900 | 1904): string | number {
  if (!(Math.abs(serial) < LAST_SERIAL)) return serial;
  if (kind === 'elapsed' || (kind === 'clock' && serial < LONGEST_CLOCK_DAYS))
    return clockText(serial);
  const days =
    serial -
    UNIX_EPOCH[system] +
    (system === 1900 && serial > 0 && serial < MARCH_1900 - 1 ? 1 : 0);
  return new Date(Math.round(days * DAY_MILLIS)).toISOString().replace(/(T00:00:00.000)?Z$/, '');
}
