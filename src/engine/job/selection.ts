/** Row numbers in a chunk, ascending; null for all of its rows. */
export type Selection = Uint32Array | null;

// The loops write every row and advance only past those that are kept, which spares the processor
// a branch that it could not predict. They share one buffer, since fresh memory is slow to touch,
// so what they give lasts only until the next call.
let scratch = new Uint32Array();

function room(rows: number): Uint32Array {
  if (scratch.length <= rows) scratch = new Uint32Array(rows + 1);
  return scratch;
}

/** The rows of `before` where `mask` is 1. */
export function selectMasked(before: Selection, mask: Uint8Array): Uint32Array {
  const rows = (before ?? mask).length;
  const kept = room(rows);
  let count = 0;
  for (let i = 0; i < rows; i++) {
    const row = before ? before[i] : i;
    kept[count] = row;
    count += mask[row];
  }
  return kept.subarray(0, count);
}

/** The rows of `before` whose value is from `min` to `max`. */
export function selectRange(
  before: Selection,
  values: Float64Array,
  min: number,
  max: number,
): Uint32Array {
  const rows = (before ?? values).length;
  const kept = room(rows);
  let count = 0;
  for (let i = 0; i < rows; i++) {
    const row = before ? before[i] : i;
    kept[count] = row;
    count += +(values[row] >= min) & +(values[row] <= max);
  }
  return kept.subarray(0, count);
}
