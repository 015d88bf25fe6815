import { type Clock, SCALE_CLOCKS, unixSecondsOf } from './clock';
import { type Column, typeOf } from './column';
import { parseTime } from './parse-time';
import { cellsOf, numbersOf } from './values';

function secondsInText(column: Column): Float64Array {
  return Float64Array.from(cellsOf(column), (text) => {
    const time = text === null ? null : parseTime(text as string);
    return time ? Number(time.unixMicros) / 1e6 : NaN;
  });
}

/**
 * Unix seconds in UTC, NaN where a time is missing or unreadable.
 * Text such as 01/02/2024 is unreadable: guessing its order here would depend on the chunk.
 */
export function readTimes(column: Column, clock: Clock = SCALE_CLOCKS.unix): Float64Array {
  const values = typeOf(column) === 'text' ? secondsInText(column) : numbersOf(column);
  return values.map((value) => unixSecondsOf(value, clock));
}
