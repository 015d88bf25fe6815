import { LIMITS } from '../../limits';
import { check } from '../binary';
import { typed, type Values } from '../columnar/scalars';

// Rearranging stored values, whatever their type. `width` is 0 for values that have offsets.

export const TOO_LARGE = 'a column of one row group holds more than the limit of 2 GiB';
const MOST_GROWTH = 128;

export function sliceValues(
  { data, offsets }: Values,
  width: number,
  start: number,
  end: number,
): Values {
  const count = end - start;
  if (!offsets) return { count, data: data.subarray(start * width, end * width) };
  const first = offsets[start];
  return {
    count,
    data: data.subarray(first, offsets[end]),
    offsets: offsets.subarray(start, end + 1).map((at) => at - first),
  };
}

/** Gathers the values of pages in memory of its own. `most` bounds their count. */
export function collector(width: number, most: number): { add(part: Values): void; all(): Values } {
  let data: Uint8Array = new Uint8Array();
  let offsets: Int32Array = new Int32Array(1);
  let [count, size] = [0, 0];

  /** Room for `most` values like the first `next`. A false `most` is trusted only so far. */
  function roomFor(next: number, needed: number): number {
    check(needed <= LIMITS.blockBytes, TOO_LARGE);
    const expected = Math.ceil((needed / next) * most * (width > 0 ? 1 : 1.1));
    return Math.min(LIMITS.blockBytes, MOST_GROWTH * needed, Math.max(needed, expected));
  }

  function add(part: Values): void {
    const [next, needed] = [count + part.count, size + part.data.length];
    if (needed > data.length)
      data = grown(data.subarray(0, size), new Uint8Array(roomFor(next, needed)));
    data.set(part.data, size);
    if (part.offsets) {
      if (next >= offsets.length)
        offsets = grown(offsets, new Int32Array(1 + Math.min(most, MOST_GROWTH * next)));
      for (let i = 1; i <= part.count; i++) offsets[count + i] = size + part.offsets[i];
    }
    [count, size] = [next, needed];
  }

  function all(): Values {
    const own = size === data.length ? data : data.slice(0, size);
    return { count, data: own, offsets: width > 0 ? undefined : offsets.subarray(0, count + 1) };
  }

  return { add, all };
}

function grown<Numbers extends Uint8Array | Int32Array>(old: Numbers, room: Numbers): Numbers {
  room.set(old);
  return room;
}

function pickFixed(source: Uint8Array, width: number, indexes: Int32Array): Uint8Array {
  check(indexes.length * width <= LIMITS.blockBytes, TOO_LARGE);
  const data = new Uint8Array(indexes.length * width);
  if (width === 8 || width === 4) {
    const [from, to] = [typed(Int32Array, source), typed(Int32Array, data)];
    for (let i = 0; i < indexes.length; i++) {
      const index = indexes[i];
      if (index < 0) continue;
      if (width === 4) to[i] = from[index];
      else {
        to[2 * i] = from[2 * index];
        to[2 * i + 1] = from[2 * index + 1];
      }
    }
    return data;
  }
  indexes.forEach((index, i) => {
    for (let byte = 0; index >= 0 && byte < width; byte++)
      data[i * width + byte] = source[index * width + byte];
  });
  return data;
}

/** The values at `indexes` of a dictionary. */
export function lookUp(dictionary: Values, width: number, indexes: Int32Array): Values {
  const count = indexes.length;
  const { data: source, offsets: from, count: size } = dictionary;
  for (let i = 0; i < count; i++)
    check(indexes[i] >>> 0 < size, 'an index is outside its dictionary');
  if (!from) return { count, data: pickFixed(source, width, indexes) };
  const offsets = new Int32Array(count + 1);
  for (let i = 0; i < count; i++) {
    const end = offsets[i] + from[indexes[i] + 1] - from[indexes[i]];
    check(end <= LIMITS.blockBytes, TOO_LARGE);
    offsets[i + 1] = end;
  }
  const data = new Uint8Array(offsets[count]);
  for (let i = 0, at = 0; i < count; i++) {
    for (let j = from[indexes[i]], end = offsets[i + 1]; at < end;) data[at++] = source[j++];
  }
  return { count, data, offsets };
}

/** Parquet leaves nulls out. This gives each a place, so that there is a value for each of `valid`. */
export function spread({ data, offsets }: Values, width: number, valid: Uint8Array): Values {
  const count = valid.length;
  const places = new Int32Array(offsets ? count + 1 : count);
  if (offsets) {
    for (let i = 0, next = 0; i < count; i++) places[i + 1] = offsets[(next += valid[i])];
    return { count, data, offsets: places };
  }
  for (let i = 0, next = 0; i < count; i++) places[i] = valid[i] ? next++ : -1;
  return { count, data: pickFixed(data, width, places) };
}
