/**
 * A counting sort: the rows with id `i` are `rows[starts[i]]` up to `rows[starts[i + 1]]`.
 * They keep their order, or that which they have in `before`.
 */
export function rowsById(
  ids: Uint32Array,
  count: number,
  before?: Uint32Array,
): { starts: Int32Array; rows: Uint32Array } {
  const starts = new Int32Array(count + 1);
  for (let row = 0; row < ids.length; row++) starts[ids[row] + 1]++;
  for (let id = 0; id < count; id++) starts[id + 1] += starts[id];
  const next = starts.slice();
  const rows = new Uint32Array(ids.length);
  for (let i = 0; i < ids.length; i++) {
    const row = before ? before[i] : i;
    rows[next[ids[row]]++] = row;
  }
  return { starts, rows };
}

/** The first place in [low, high) whose value is not below `value`. */
export function lowerBound(
  sorted: ArrayLike<number>,
  value: number,
  low = 0,
  high = sorted.length,
): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A stable sort of the rows by their bits, as unsigned integers. 16 at a time spares all bigints. */
export function rowsByBits(values: BigInt64Array, ties?: Uint32Array): Uint32Array {
  const digits = new Uint16Array(values.buffer, values.byteOffset, 4 * values.length);
  const ids = new Uint32Array(values.length);
  function byDigit(place: number, before?: Uint32Array): Uint32Array {
    for (let row = 0; row < ids.length; row++) ids[row] = digits[4 * row + place];
    return rowsById(ids, 1 << 16, before).rows;
  }
  return byDigit(3, byDigit(2, byDigit(1, byDigit(0, ties))));
}

/** A stable sort of the rows by numbers, none of which is NaN. Equals keep their order in `ties`. */
export function rowsByNumber(values: Float64Array, ties?: Uint32Array): Uint32Array {
  const numbers = new Float64Array(values.length);
  const words = new Int32Array(numbers.buffer);
  for (let i = 0; i < numbers.length; i++) {
    // Adding 0 turns -0 into 0. Bits are in order with the sign flipped, and all of a negative's.
    numbers[i] = values[i] + 0;
    const flip = words[2 * i + 1] >> 31;
    words[2 * i] ^= flip;
    words[2 * i + 1] ^= flip | (1 << 31);
  }
  return rowsByBits(new BigInt64Array(numbers.buffer), ties);
}
