import { concatBytes, viewOf } from '../../bytes';
import { type Column, typeOf, type Validity } from '../../table/column';
import { gather, type Numbers, rowRange } from '../../table/reshape';
import { flagsOf, validityOf } from '../../table/values';
import { packIntegers } from '../binary';
import { bytesOf } from '../columnar/scalars';
import { daysOf } from '../arrow/schema';
import { encodePacked, encodeRun, packBits } from './hybrid';

/** A column as Parquet stores it: levels for every place, and values only where there is one. */
export interface Shredded {
  /** The values, or the items of the lists. */
  items: Column;
  /** For an item of fixed width, what is stored for it. */
  numbers: Numbers | null;
  valid: Validity;
  list?: { offsets: Int32Array; valid: Validity };
}

export interface PlainPage {
  bytes: Uint8Array;
  /** Its places: values, nulls and empty lists. */
  count: number;
  nulls: number;
  /** The fixed-width values in it. */
  stored: Numbers | null;
}

/** The definition levels of a list column. */
const [NULL_LIST, EMPTY_LIST, NULL_ITEM, ITEM] = [0, 1, 2, 3];

export function shred(column: Column): Shredded {
  if (typeOf(column) === 'list') {
    return {
      ...shred(column.children[0]),
      list: { offsets: column.valueOffsets, valid: validityOf(column) },
    };
  }
  const type = typeOf(column);
  const fixed =
    type === 'bool' ? flagsOf(column) : type === 'date' ? daysOf(column) : column.values;
  return { items: column, numbers: type === 'text' ? null : fixed, valid: validityOf(column) };
}

function sized(runs: Uint8Array): Uint8Array[] {
  return [packIntegers([4, runs.length]), runs];
}

interface Levels {
  parts: Uint8Array[];
  count: number;
  /** The items that are stored, or null when that is all of the page's rows. */
  present: Uint32Array | null;
}

function flatLevels({ valid }: Shredded, start: number, end: number): Levels {
  const count = end - start;
  const own = valid?.subarray(start, end);
  if (!own?.includes(0)) return { parts: sized(encodeRun(1, count)), count, present: null };
  const present = new Uint32Array(count);
  let stored = 0;
  for (let i = 0; i < count; i++) if (own[i]) present[stored++] = start + i;
  return { parts: sized(encodePacked(own, 1)), count, present: present.subarray(0, stored) };
}

function listLevels(
  list: NonNullable<Shredded['list']>,
  valid: Validity,
  start: number,
  end: number,
): Levels {
  const { offsets } = list;
  const most = end - start + offsets[end] - offsets[start];
  const [repetition, definition, present] = [
    new Uint8Array(most),
    new Uint8Array(most),
    new Uint32Array(most),
  ];
  let [count, stored] = [0, 0];
  for (let row = start; row < end; row++) {
    const isNull = list.valid && !list.valid[row];
    if (isNull || offsets[row] === offsets[row + 1])
      definition[count++] = isNull ? NULL_LIST : EMPTY_LIST;
    for (let item = offsets[row]; !isNull && item < offsets[row + 1]; item++) {
      repetition[count] = item > offsets[row] ? 1 : 0;
      definition[count++] = valid && !valid[item] ? NULL_ITEM : ITEM;
      if (!valid || valid[item]) present[stored++] = item;
    }
  }
  const runs = [
    encodePacked(repetition.subarray(0, count), 1),
    encodePacked(definition.subarray(0, count), 2),
  ];
  return { parts: runs.flatMap(sized), count, present: present.subarray(0, stored) };
}

/** Each text behind its length. */
function plainTexts({ valueOffsets: offsets, values }: Column, rows: Uint32Array): Uint8Array {
  const bytes = new Uint8Array(
    rows.reduce((size, row) => size + 4 + offsets[row + 1] - offsets[row], 0),
  );
  const view = viewOf(bytes);
  for (let i = 0, at = 0; i < rows.length; i++) {
    const [from, to] = [offsets[rows[i]], offsets[rows[i] + 1]];
    view.setUint32(at, to - from, true);
    at += 4;
    for (let j = from; j < to; j++) bytes[at++] = values[j];
  }
  return bytes;
}

/** The rows [start, end) as a data page in the plain encoding, before compression. */
export function plainPage(shredded: Shredded, start: number, end: number): PlainPage {
  const { items, numbers, valid, list } = shredded;
  const { parts, count, present } = list
    ? listLevels(list, valid, start, end)
    : flatLevels(shredded, start, end);
  const stored = numbers && (present ? gather(numbers, present) : numbers.subarray(start, end));
  if (!stored) parts.push(plainTexts(items, present ?? rowRange(start, end)));
  else parts.push(stored instanceof Uint8Array ? packBits(stored, 1) : bytesOf(stored));
  return { bytes: concatBytes(parts), count, nulls: count - (present?.length ?? count), stored };
}
