import { concatBytes } from '../../bytes';
import { LIMITS } from '../../limits';
import { check } from '../archive/binary';
import { typed, type Values } from '../arrow/scalars';

// Rearranging stored values, whatever their type. `width` is 0 for values that have offsets.

export const TOO_LARGE = 'a column of one row group holds more than the limit of 2 GiB';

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

/** The values of several pages in memory of their own. */
export function joinValues(parts: Values[], width: number): Values {
  check(parts.reduce((size, { data }) => size + data.length, 0) <= LIMITS.blockBytes, TOO_LARGE);
  const count = parts.reduce((sum, part) => sum + part.count, 0);
  const data = concatBytes(parts.map((part) => part.data));
  if (width > 0) return { count, data };
  const offsets = new Int32Array(count + 1);
  let row = 0;
  for (const part of parts) {
    const [base, own] = [offsets[row], part.offsets as Int32Array];
    for (let i = 1; i <= part.count; i++) offsets[++row] = base + own[i];
  }
  return { count, data, offsets };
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
