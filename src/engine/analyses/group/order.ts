import { type Column, typeOf } from '../../table/column';
import { isTime } from '../../table/field';
import { numbersOf } from '../../table/values';
import { presenceOf } from './keys';

/** Negative when row `a` comes before row `b`. */
export type RowOrder = (a: number, b: number) => number;

/** The order of UTF-8 bytes is that of Unicode code points. */
function textOrder(offsets: Int32Array, bytes: Uint8Array): RowOrder {
  return (a, b) => {
    const [endA, endB] = [offsets[a + 1], offsets[b + 1]];
    let i = offsets[a];
    let j = offsets[b];
    for (; i < endA && j < endB; i++, j++) if (bytes[i] !== bytes[j]) return bytes[i] - bytes[j];
    return endA - i - (endB - j);
  };
}

/** Compares the 32-bit halves, which is exact and makes no bigint. */
function wideOrder(values: BigInt64Array | BigUint64Array): RowOrder {
  const low = new Uint32Array(values.buffer, values.byteOffset, 2 * values.length);
  const high =
    values instanceof BigUint64Array ? low : new Int32Array(low.buffer, low.byteOffset, low.length);
  return (a, b) => high[2 * a + 1] - high[2 * b + 1] || low[2 * a] - low[2 * b];
}

/** Ascending, for rows that have a value. */
export function valueOrder(column: Column): RowOrder {
  const type = typeOf(column);
  if (type === 'text') return textOrder(column.valueOffsets, column.values);
  if (type === 'int64' || type === 'uint64' || isTime(type)) return wideOrder(column.values);
  const numbers = numbersOf(column);
  return (a, b) => (numbers[a] < numbers[b] ? -1 : numbers[a] > numbers[b] ? 1 : 0);
}

/** Ascending (1) or descending (-1), with nulls last either way. */
export function columnOrder(column: Column, direction: 1 | -1): RowOrder {
  const order = valueOrder(column);
  const present = presenceOf(column);
  if (!present) return (a, b) => direction * order(a, b);
  return (a, b) => (present[a] && present[b] ? direction * order(a, b) : present[b] - present[a]);
}

/** Each order settles the ties of those before it. */
export function inTurn(orders: readonly RowOrder[]): RowOrder {
  return (a, b) => {
    let sign = 0;
    for (let i = 0; sign === 0 && i < orders.length; i++) sign = orders[i](a, b);
    return sign;
  };
}
