/**
 * Conversions between time systems. A time is in seconds since that system's clock showed the start
 * of 1970, with 86,400 in each day, so that in UTC it is Unix time. NaN stays NaN.
 * `spark/python/times.py` repeats the way to UTC.
 */
import { bisectRight } from 'd3-array';
import type { TIME_SYSTEMS } from './declared';

export type TimeSystem = (typeof TIME_SYSTEMS)[number];

/** The months that began just after a leap second. */
const LEAP_MONTHS = `
  1972-07 1973-01 1974-01 1975-01 1976-01 1977-01 1978-01 1979-01 1980-01
  1981-07 1982-07 1983-07 1985-07 1988-01 1990-01 1991-01 1992-07 1993-07
  1994-07 1996-01 1997-07 1999-01 2006-01 2009-01 2012-07 2015-07 2017-01`;

const START_OF_1960 = Date.UTC(1960, 0) / 1000;
/** When UTC began to count the seconds of TAI, and how many it was behind. */
export const START_OF_1972 = Date.UTC(1972, 0) / 1000;
const LAG_IN_1972 = 10;

const LEAPS_IN_UTC = LEAP_MONTHS.trim()
  .split(/\s+/)
  .map((month) => Date.parse(month) / 1000);
/** Where each leap second starts, so that it stays in the day that it ends. */
const LEAPS_IN_TAI = LEAPS_IN_UTC.map((seconds, earlier) => seconds + LAG_IN_1972 + earlier);

const TT_MINUS_TAI = 32.184;
const GPS_MINUS_TAI = -19;
/** TT, TCG and TCB agreed at the start of 1977 in TAI. The rates and `TDB_0` are the IAU's. */
const AGREED_AT = Date.UTC(1977, 0) / 1000 + TT_MINUS_TAI;
const L_G = 6.969290134e-10;
const L_B = 1.550519768e-8;
const TDB_0 = -6.55e-5;
const J2000 = Date.UTC(2000, 0, 1, 12) / 1000;
const CENTURY_SECONDS = 36_525 * 86_400;

/** UTC drifted from 1960 to 1972. A straight line stands for that, to within a second. */
function taiMinusUtc(seconds: number, leaps: number[]): number {
  if (seconds >= START_OF_1972) return LAG_IN_1972 + bisectRight(leaps, seconds);
  return (LAG_IN_1972 * Math.max(0, seconds - START_OF_1960)) / (START_OF_1972 - START_OF_1960);
}

/** The three largest terms of Fairhead and Bretagnon's series, which leave 30 microseconds. */
function tdbMinusTt(seconds: number): number {
  const centuries = (seconds - J2000) / CENTURY_SECONDS;
  return (
    0.001657 * Math.sin(628.3076 * centuries + 6.2401) +
    0.000022 * Math.sin(575.3385 * centuries + 4.297) +
    0.000014 * Math.sin(1256.6152 * centuries + 6.1969)
  );
}

/** How far each is ahead of TAI. That changes so slowly that the time may be in either system. */
const AHEAD_OF_TAI: Record<Exclude<TimeSystem, 'UTC'>, (seconds: number) => number> = {
  TAI: () => 0,
  GPS: () => GPS_MINUS_TAI,
  TT: () => TT_MINUS_TAI,
  TCG: (seconds) => TT_MINUS_TAI + L_G * (seconds - AGREED_AT),
  TDB: (seconds) => TT_MINUS_TAI + tdbMinusTt(seconds),
  TCB: (seconds) => TT_MINUS_TAI + tdbMinusTt(seconds) + L_B * (seconds - AGREED_AT) - TDB_0,
};

/** The same instant in another system. In UTC, a leap second repeats 23:59:59. */
export function convertTime(seconds: number, from: TimeSystem, to: TimeSystem): number {
  if (from === to) return seconds;
  const tai =
    from === 'UTC'
      ? seconds + taiMinusUtc(seconds, LEAPS_IN_UTC)
      : seconds - AHEAD_OF_TAI[from](seconds);
  return to === 'UTC' ? tai - taiMinusUtc(tai, LEAPS_IN_TAI) : tai + AHEAD_OF_TAI[to](tai);
}
