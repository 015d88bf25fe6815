/** A bit for each row of a table. */
export type RowSet = Uint8Array;

export const newRowSet = (rows: number): RowSet => new Uint8Array(Math.ceil(rows / 8));

export const hasRow = (set: RowSet, row: number): boolean =>
  (set[row >>> 3] & (1 << (row & 7))) !== 0;

/** Gives how many of the rows are new to the set. */
export function addRows(set: RowSet, rows: Uint32Array): number {
  let added = 0;
  for (let i = 0; i < rows.length; i++) {
    if (hasRow(set, rows[i])) continue;
    addRow(set, rows[i]);
    added++;
  }
  return added;
}

export function addRow(set: RowSet, row: number): void {
  set[row >>> 3] |= 1 << (row & 7);
}
