import type { ColumnType } from './field';

/** What JSON has no number for is text: a time, an integer past 2^53, an infinity, a list. */
export type StoredCell = number | string | boolean | null;

export interface StoredColumn {
  name: string;
  type: ColumnType;
  unit?: string;
  description?: string;
  cells: StoredCell[];
}

/** A small table as plain data, as links and saved pages hold it. */
export interface StoredTable {
  /** How many rows there were. The columns may hold only the first of them. */
  rows: number;
  columns: StoredColumn[];
}

export function columnNamed({ columns }: StoredTable, name: string): StoredColumn | undefined {
  return columns.find((column) => column.name === name);
}

/** The cells of a column as doubles, NaN where there is none. */
export function storedNumbers({ cells }: StoredColumn): Float64Array {
  return Float64Array.from(cells, (cell) => (cell === null ? NaN : Number(cell)));
}

/** How many rows the table holds, which is less than `rows` if it was cut. */
export function heldRows({ columns }: StoredTable): number {
  return columns[0]?.cells.length ?? 0;
}
