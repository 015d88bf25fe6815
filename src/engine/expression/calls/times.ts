import { CALENDAR_SECONDS } from '../../table/weeks';
import { type Clock, SCALE_CLOCKS, type TimeScale, unixSecondsOf } from '../../table/clock';
import { type Column, intColumn, textColumn, timeColumn } from '../../table/column';
import { parseTime } from '../../table/parse-time';
import type { TimeSystem } from '../../table/time-systems';
import { cellsOf, validityOf } from '../../table/values';
import { floatFunction, mapCells, mapNumbers, presenceOfNumbers, wideIntegers } from '../vectors';
import type { Implementation } from './implementation';

const DAY_SECONDS = 86_400;
const DAY_MILLIS = DAY_SECONDS * 1000;

/** `read` may change the date that it is given. NaN where the time is null. */
function readDates(times: Column, read: (date: Date) => number): Float64Array {
  const date = new Date(0);
  return mapNumbers([times], (seconds) => {
    date.setTime(Math.floor(seconds) * 1000);
    return read(date);
  });
}

function datePart(read: (date: Date) => number): Implementation {
  return ([times]) => {
    const parts = readDates(times, read);
    return intColumn(new Int32Array(parts), presenceOfNumbers(parts));
  };
}

function daysSinceMonday(date: Date): number {
  return (date.getUTCDay() + 6) % 7;
}

/** A week belongs to the year that its Monday is in. */
function toMonday(date: Date): Date {
  date.setTime(date.getTime() - daysSinceMonday(date) * DAY_MILLIS);
  return date;
}

function weekOf(date: Date): number {
  const monday = toMonday(date).getTime();
  return Math.floor((monday - date.setUTCMonth(0, 1)) / (7 * DAY_MILLIS));
}

const yearMonth: Implementation = ([times]) => {
  const codes = readDates(times, (date) => date.getUTCFullYear() * 100 + date.getUTCMonth() + 1);
  const textOf = (code: number): string | null => {
    const digits = String(code).padStart(6, '0');
    return code >= 0 ? `${digits.slice(0, -2)}-${digits.slice(-2)}` : null;
  };
  return textColumn(Array.from(codes, textOf));
};

function timeFunction(
  type: 'date' | 'timestamp',
  toSeconds: (x: number) => number,
): Implementation {
  return (args) => {
    const micros = mapNumbers(args, (x) => {
      const seconds = toSeconds(x);
      const inCalendar = seconds >= CALENDAR_SECONDS.start && seconds < CALENDAR_SECONDS.end;
      return inCalendar ? Math.round(seconds * 1e6) : NaN;
    });
    const integers = wideIntegers('int64', micros, (row) => BigInt(micros[row]));
    return timeColumn(type, integers.values, validityOf(integers));
  };
}

function toScale(scale: TimeScale): Implementation {
  const { epoch, unitSeconds } = SCALE_CLOCKS[scale];
  return floatFunction((seconds) => seconds / unitSeconds + epoch);
}

function fromClock(clock: Clock): Implementation {
  return timeFunction('timestamp', (value) => unixSecondsOf(value, clock));
}

const onClock: Implementation = ([values, ...constants], type, scope) => {
  const [epoch, unitSeconds, system] = constants.flatMap(cellsOf) as [number, number, TimeSystem];
  return fromClock({ epoch, unitSeconds, system })([values], type, scope);
};

export const TIMES: Record<string, Implementation> = {
  year: datePart((date) => date.getUTCFullYear()),
  month: datePart((date) => date.getUTCMonth() + 1),
  day: datePart((date) => date.getUTCDate()),
  hour: datePart((date) => date.getUTCHours()),
  minute: datePart((date) => date.getUTCMinutes()),
  weekday: datePart((date) => daysSinceMonday(date) + 1),
  week: datePart(weekOf),
  week_year: datePart((date) => toMonday(date).getUTCFullYear()),
  year_month: yearMonth,
  date: timeFunction('date', (seconds) => Math.floor(seconds / DAY_SECONDS) * DAY_SECONDS),
  timestamp: (args, type) =>
    mapCells(args, type, ([text]: [string]) => parseTime(text)?.unixMicros ?? null),
  unix: toScale('unix'),
  mjd: toScale('mjd'),
  jd: toScale('jd'),
  from_unix: fromClock(SCALE_CLOCKS.unix),
  from_mjd: fromClock(SCALE_CLOCKS.mjd),
  from_jd: fromClock(SCALE_CLOCKS.jd),
  on_clock: onClock,
};
