/** The one order of rows under some keys: nulls and NaN last, and ties as in the file. */
import type { Rows } from '../../job/pass';
import { type Column, floatColumn, typeOf } from '../../table/column';
import { concat, pack, type PackedColumn, rowRange, take, unpack } from '../../table/reshape';
import { numbersOf, validityOf } from '../../table/values';
import { columnOrder, inTurn, type RowOrder } from '../group/order';
import type { SortKey } from './sort-keys';

const CHUNK_PLACES = 2 ** 32;

/** A row's place is one number that rises through the file: its chunk, then its row there. */
export const chunkOfPlace = (place: number): number => Math.floor(place / CHUNK_PLACES);
export const rowOfPlace = (place: number): number => place % CHUNK_PLACES;

export function placesOf({ count, chunk, selection }: Rows): Float64Array {
  const places = new Float64Array(count);
  for (let i = 0; i < count; i++) places[i] = chunk * CHUNK_PLACES + (selection ? selection[i] : i);
  return places;
}

/** A column for each key, and last the rows' places, so that no two rows are equal. */
export function keyColumns(rows: Rows, keys: readonly SortKey[]): Column[] {
  return [...keys.map(({ value }) => rows.column(value)), floatColumn(placesOf(rows))];
}

export function packRows(columns: readonly Column[], rows: ArrayLike<number>): PackedColumn[] {
  return columns.map((column) => pack(take(column, rows)));
}

/** One or more sets of the same columns, end to end. */
export function joinParts(parts: readonly PackedColumn[][]): Column[] {
  return parts[0].map((_, index) => concat(parts.map((part) => unpack(part[index]))));
}

/** Item by item; a list comes before a longer one that starts with it. */
function listOrder(column: Column, direction: 1 | -1): RowOrder {
  const offsets: Int32Array = column.valueOffsets;
  const items = columnOrder(column.children[0], direction);
  const valid = validityOf(column);
  return (a, b) => {
    if (valid && !(valid[a] && valid[b])) return valid[b] - valid[a];
    const [lengthA, lengthB] = [offsets[a + 1] - offsets[a], offsets[b + 1] - offsets[b]];
    for (let i = 0; i < lengthA && i < lengthB; i++) {
      const sign = items(offsets[a] + i, offsets[b] + i);
      if (sign !== 0) return sign;
    }
    return direction * (lengthA - lengthB);
  };
}

const LEAD_BYTES = 6;

function leadingBytes(column: Column): Float64Array {
  const offsets: Int32Array = column.valueOffsets;
  const bytes: Uint8Array = column.values;
  const valid = validityOf(column);
  const leads = new Float64Array(column.length);
  for (let row = 0; row < leads.length; row++) {
    let lead = 0;
    for (let at = offsets[row]; at < offsets[row] + LEAD_BYTES; at++)
      lead = lead * 256 + (at < offsets[row + 1] ? bytes[at] : 0);
    leads[row] = valid && !valid[row] ? NaN : lead;
  }
  return leads;
}

/** A number for each row that never falls along the order. It settles most comparisons. */
function leadsOf(column: Column, direction: 1 | -1): Float64Array {
  const values = typeOf(column) === 'text' ? leadingBytes(column) : numbersOf(column);
  const leads = new Float64Array(values.length);
  for (let row = 0; row < leads.length; row++)
    leads[row] = Number.isNaN(values[row]) ? Infinity : direction * values[row];
  return leads;
}

/** Compares rows of `columns`, which start as `keyColumns` gives them. */
function orderOf(columns: readonly Column[], keys: readonly SortKey[]): RowOrder {
  const leads = leadsOf(columns[0], keys[0].direction);
  const places = numbersOf(columns[keys.length]);
  const byKeys = inTurn(
    keys.map(({ direction }, index) =>
      (typeOf(columns[index]) === 'list' ? listOrder : columnOrder)(columns[index], direction),
    ),
  );
  return (a, b) =>
    leads[a] < leads[b] ? -1 : leads[a] > leads[b] ? 1 : byKeys(a, b) || places[a] - places[b];
}

export function sortedRows(columns: readonly Column[], keys: readonly SortKey[]): Uint32Array {
  return rowRange(0, columns[0].length).sort(orderOf(columns, keys));
}

/** For each row, how many of the sorted `splitters` are not after it. */
export function bucketsOf(
  columns: readonly Column[],
  splitters: readonly PackedColumn[],
  keys: readonly SortKey[],
): Uint16Array {
  const rows = columns[0].length;
  const joint = columns.map((column, index) => concat([column, unpack(splitters[index])]));
  const order = orderOf(joint, keys);
  const count = joint[0].length - rows;
  const buckets = new Uint16Array(rows);
  for (let row = 0; row < rows; row++) {
    let low = 0;
    for (let high = count; low < high;) {
      const middle = (low + high) >> 1;
      if (order(row, rows + middle) < 0) high = middle;
      else low = middle + 1;
    }
    buckets[row] = low;
  }
  return buckets;
}
