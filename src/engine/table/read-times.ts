import { type Column, typeOf } from './column';
import { isTime } from './field';
import { parseTime } from './parse-time';
import { cellsOf, numbersOf } from './values';

export const TIME_SCALES = ['unix', 'unix-ms', 'mjd', 'jd'] as const;

export type TimeScale = (typeof TIME_SCALES)[number];

/** Each scale's reading at the start of 1970, and the seconds in its unit. */
export const SCALE_RULES: Record<TimeScale, { epoch: number; unitSeconds: number }> = {
  unix: { epoch: 0, unitSeconds: 1 },
  'unix-ms': { epoch: 0, unitSeconds: 0.001 },
  mjd: { epoch: 40_587, unitSeconds: 86_400 },
  jd: { epoch: 2_440_587.5, unitSeconds: 86_400 },
};

export function unixSecondsOf(value: number, scale: TimeScale): number {
  const { epoch, unitSeconds } = SCALE_RULES[scale];
  return Number.isFinite(value) ? (value - epoch) * unitSeconds : NaN;
}

/**
 * Unix seconds, NaN where a time is missing or unreadable. `scale` says what numbers count.
 * Text such as 01/02/2024 is unreadable: guessing its order here would depend on the chunk.
 */
export function readTimes(column: Column, scale: TimeScale = 'unix'): Float64Array {
  const type = typeOf(column);
  if (isTime(type)) return numbersOf(column);
  if (type !== 'text') return numbersOf(column).map((value) => unixSecondsOf(value, scale));
  return Float64Array.from(cellsOf(column), (text) => {
    const time = text === null ? null : parseTime(text as string);
    return time ? Number(time.unixMicros) / 1e6 : NaN;
  });
}
