import type { Statistics } from 'hyparquet';
import type { Numbers } from '../../table/reshape';
import { typed, bytesOf } from '../columnar/scalars';

type Bounds = [min: number | bigint, max: number | bigint];

/** NaN fails every comparison, and so is left out, as Parquet asks. */
function numberBounds(values: Float64Array | Float32Array | Int32Array): Bounds {
  let [min, max] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return [min, max];
}

/** Compares 32-bit halves, which is many times faster than through bigint. */
function bigintBounds(values: BigInt64Array | BigUint64Array): Bounds {
  const words = typed(Int32Array, bytesOf(values));
  // With its top bit flipped, an unsigned half sorts as a signed one.
  const flip = values instanceof BigUint64Array ? 1 << 31 : 0;
  const isBelow = (a: number, b: number): boolean =>
    words[a + 1] === words[b + 1]
      ? (words[a] ^ (1 << 31)) < (words[b] ^ (1 << 31))
      : (words[a + 1] ^ flip) < (words[b + 1] ^ flip);
  let [min, max] = [0, 0];
  for (let at = 2; at < words.length; at += 2) {
    if (isBelow(at, min)) min = at;
    else if (isBelow(max, at)) max = at;
  }
  return [values[min / 2], values[max / 2]];
}

function boundsOf(values: Numbers | null): Bounds[] {
  if (!values?.length || values instanceof Uint8Array) return [];
  if (values instanceof BigInt64Array || values instanceof BigUint64Array)
    return [bigintBounds(values)];
  return [numberBounds(values as Float64Array)];
}

/** The statistics of a column whose pages store these numbers. Text and booleans get no bounds. */
export function statisticsOf(pages: (Numbers | null)[], nulls: number): Statistics {
  const bounds = pages.flatMap(boundsOf).filter(([min, max]) => min <= max);
  if (bounds.length === 0) return { null_count: BigInt(nulls) };
  const [min, max] = bounds.reduce((a, b) => [
    b[0] < a[0] ? b[0] : a[0],
    b[1] > a[1] ? b[1] : a[1],
  ]);
  // Bounds of zero must take in both of its signs.
  return {
    null_count: BigInt(nulls),
    min_value: min === 0 ? -0 : min,
    max_value: max === 0 ? 0 : max,
  };
}
