import type { FastNumbers } from '../scan/workspace';
import type { ColumnSource } from './source';

const [DASH, POINT, COLON, T, Z, SPACE] = [...'-.:TZ '].map((one) => one.charCodeAt(0));
const DATE_BYTES = 10;
const CLOCK_END = 19;
const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** NaN unless all are digits. */
function digits(bytes: Uint8Array, start: number, count: number): number {
  let value = 0;
  for (let at = start; at < start + count; at++) {
    const digit = bytes[at] - 0x30;
    value = digit >= 0 && digit <= 9 ? 10 * value + digit : NaN;
  }
  return value;
}

function midnightMillis(bytes: Uint8Array, at: number): number {
  if (bytes[at + 4] !== DASH || bytes[at + 7] !== DASH) return NaN;
  const year = digits(bytes, at, 4);
  const month = digits(bytes, at + 5, 2);
  const day = digits(bytes, at + 8, 2);
  const ordinary = year >= 1000 && day >= 1 && day <= MONTH_DAYS[month - 1];
  return ordinary ? Date.UTC(year, month - 1, day) : NaN;
}

/** For a time from `at` to `end` that goes on after its date, as in 2024-01-31T12:00:00.5Z. */
function clockMicros(bytes: Uint8Array, at: number, end: number): number {
  const decimals = end - (bytes[end - 1] === Z ? 1 : 0) - (at + CLOCK_END + 1);
  const hasFraction = decimals >= 1 && decimals <= 6 && bytes[at + CLOCK_END] === POINT;
  if (decimals !== -1 && !hasFraction) return NaN;
  if (bytes[at + 10] !== T && bytes[at + 10] !== SPACE) return NaN;
  if (bytes[at + 13] !== COLON || bytes[at + 16] !== COLON) return NaN;
  const hours = digits(bytes, at + 11, 2);
  const minutes = digits(bytes, at + 14, 2);
  const seconds = digits(bytes, at + 17, 2);
  if (hours > 23 || minutes > 59 || seconds > 59) return NaN;
  const fraction = hasFraction
    ? digits(bytes, at + CLOCK_END + 1, decimals) * 10 ** (6 - decimals)
    : 0;
  return ((hours * 60 + minutes) * 60 + seconds) * 1e6 + fraction;
}

/** Reads the commonest spellings of ISO 8601 straight from bytes. */
export function parseIsoTimes({ workspace, slot, rows, field }: ColumnSource): FastNumbers {
  const { bytes } = workspace;
  const bounds = workspace.bounds[slot];
  const values = new BigInt64Array(rows);
  const valid = new Uint8Array(rows);
  const rest: number[] = [];
  for (let row = 0; row < rows; row++) {
    const start = bounds[2 * row];
    const end = bounds[2 * row + 1];
    let clock = end - start === DATE_BYTES ? 0 : NaN;
    if (field.type === 'timestamp' && end - start >= CLOCK_END)
      clock = clockMicros(bytes, start, end);
    const micros = midnightMillis(bytes, start) * 1000 + clock;
    if (Number.isSafeInteger(micros)) {
      values[row] = BigInt(micros);
      valid[row] = 1;
    } else if (end > start) rest.push(row);
  }
  return { values, valid, rest };
}
