/** Rows in the order of their keys, and where those of each key start; the last start is the end. */
export interface Ordered {
  rows: Uint32Array;
  starts: Uint32Array;
}

/** A stable counting sort of `rows` by a key in [0, keys). */
export function orderBy(rows: Uint32Array, keys: number, keyOf: (row: number) => number): Ordered {
  const rowKeys = new Uint32Array(rows.length);
  const starts = new Uint32Array(keys + 1);
  for (let i = 0; i < rows.length; i++) starts[(rowKeys[i] = keyOf(rows[i])) + 1]++;
  for (let key = 0; key < keys; key++) starts[key + 1] += starts[key];
  const next = starts.slice();
  const ordered = new Uint32Array(rows.length);
  for (let i = 0; i < rows.length; i++) ordered[next[rowKeys[i]]++] = rows[i];
  return { rows: ordered, starts };
}

/** Sorts `rows` by non-negative 64-bit integers, 16 bits at a time, which spares all bigints. */
export function orderByInt64(rows: Uint32Array, values: BigInt64Array): Uint32Array {
  const digits = new Uint16Array(values.buffer, values.byteOffset, 4 * values.length);
  return [0, 1, 2, 3].reduce(
    (sofar, place) => orderBy(sofar, 1 << 16, (row) => digits[4 * row + place]).rows,
    rows,
  );
}
