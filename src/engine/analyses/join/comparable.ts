/** Brings the values of a key to the type in which they are compared, without changing any. */
import { wideIntegers } from '../../expression/vectors';
import { type Column, floatColumn, intColumn, timeColumn, typeOf } from '../../table/column';
import { isFloat } from '../../table/field';
import { numbersOf, validityOf } from '../../table/values';
import type { KeyType } from './keys';

const [SPACE, PLUS, MINUS, POINT, ZERO] = [...' +-.0'].map((one) => one.charCodeAt(0));
const WORD = 2 ** 32;

/**
 * Reads text of the form ` *[+-]?\d+(\.0*)? *`, as two 32-bit halves: a bigint for each row would
 * take several times as long. Any other text, and a number that the type cannot hold, gives null.
 */
function spelledIntegers(column: Column, type: 'int64' | 'uint64'): Column {
  const offsets: Int32Array = column.valueOffsets;
  const bytes: Uint8Array = column.values;
  const values = new (type === 'int64' ? BigInt64Array : BigUint64Array)(column.length);
  const halves = new Int32Array(values.buffer);
  const valid = validityOf(column) ?? new Uint8Array(column.length).fill(1);
  for (let row = 0; row < column.length; row++) {
    let at = offsets[row];
    let end = offsets[row + 1];
    while (at < end && bytes[at] === SPACE) at++;
    while (at < end && bytes[end - 1] === SPACE) end--;
    const hasMinus = at < end && bytes[at] === MINUS;
    if (hasMinus || (at < end && bytes[at] === PLUS)) at++;
    const start = at;
    let low = 0;
    let high = 0;
    for (; at < end && bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) {
      low = low * 10 + bytes[at] - ZERO;
      const carry = Math.floor(low / WORD);
      low -= carry * WORD;
      high = high * 10 + carry;
    }
    const hasDigits = at > start;
    if (at < end && bytes[at] === POINT) for (at++; at < end && bytes[at] === ZERO;) at++;
    const isNegative = hasMinus && low + high > 0;
    if (isNegative) [low, high] = low === 0 ? [0, -high] : [WORD - low, -high - 1];
    const fits = type === 'int64' ? high >= -WORD / 2 && high < WORD / 2 : high >= 0 && high < WORD;
    if (!hasDigits || at < end || !fits) valid[row] = 0;
    halves[2 * row] = low;
    halves[2 * row + 1] = high;
  }
  return intColumn(values, valid);
}

function asSigned(column: Column): Column {
  const { buffer, byteOffset } = column.values as BigUint64Array;
  const halves = new Int32Array(buffer, byteOffset, 2 * column.length);
  const valid = validityOf(column) ?? new Uint8Array(column.length).fill(1);
  for (let row = 0; row < valid.length; row++) if (halves[2 * row + 1] < 0) valid[row] = 0;
  return intColumn(new BigInt64Array(buffer, byteOffset, column.length), valid);
}

/** A value that no value of the type is equal to becomes null. */
export function comparable(column: Column, as: KeyType): Column {
  const type = typeOf(column);
  if (type === as) return column;
  if (as === 'timestamp') return timeColumn(as, column.values, validityOf(column));
  if (as !== 'int64' && as !== 'uint64') return floatColumn(numbersOf(column));
  if (type === 'text') return spelledIntegers(column, as);
  if (type === 'uint64') return asSigned(column);
  const numbers = numbersOf(column);
  const whole = isFloat(type) ? numbers.map((one) => (Number.isInteger(one) ? one : NaN)) : numbers;
  return wideIntegers(as, whole, (row) => BigInt(whole[row]));
}
