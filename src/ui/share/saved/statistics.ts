import type { StoredCell, StoredTable } from '../../../engine/table/stored';

const numberIn = (cell: StoredCell): StoredCell =>
  typeof cell === 'string' && !/^-?\d{16,}$/.test(cell) && Number.isFinite(Number(cell))
    ? Number(cell)
    : cell;

/** Statistics give all extremes as text if one is a 64-bit id. This makes the others numbers again. */
export function withNumericExtremes(table: StoredTable): StoredTable {
  const columns = table.columns.map((column) =>
    column.type === 'text' && ['min', 'max'].includes(column.name)
      ? { ...column, type: 'float64' as const, cells: column.cells.map(numberIn) }
      : column,
  );
  return { ...table, columns };
}
