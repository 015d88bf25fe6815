import { range } from 'd3-array';
import { type ReactElement, useState } from 'react';
import { heldRows, type StoredColumn, type StoredTable } from '../../../engine/table/stored';
import { readableText } from '../../../engine/table/cell-text';
import { isInteger, isNumeric } from '../../../engine/table/field';
import { Button } from '../../kit/Button';
import { SmallTable } from '../../kit/SmallTable';
import { formatCount, formatValue, useText } from '../../kit/text';
import { savedMessages } from './messages';
import './saved.css';

const FIRST_ROWS = 100;

/** The columns in which analyses give counts. */
const COUNTS = ['count', 'nulls', 'rows', 'in', 'out'];

function cellOf({ name, type, cells }: StoredColumn, row: number): ReactElement | string {
  const cell = cells[row];
  if (typeof cell === 'number' && isInteger(type) && COUNTS.includes(name))
    return formatCount(cell);
  return typeof cell === 'number' ? (
    <span title={readableText({ type }, String(cell))}>{formatValue(cell, 7)}</span>
  ) : (
    String(cell ?? '')
  );
}

/** A stored table, more of it on request. */
export function StoredRows({ label, table }: { label: string; table: StoredTable }): ReactElement {
  const words = useText(savedMessages);
  const [wanted, setWanted] = useState(FIRST_ROWS);
  const shown = Math.min(wanted, heldRows(table));
  const columns = table.columns.map((column) => ({
    title: column.unit ? `${column.name} (${column.unit})` : column.name,
    numeric: isNumeric(column.type),
    cell: (row: number) => cellOf(column, row),
  }));
  return (
    <div className="stored-rows">
      <SmallTable label={label} columns={columns} rows={range(shown)} />
      {shown < table.rows && (
        <p className="row hint">
          {words.kinds.table}: {words.first(formatCount(shown), formatCount(table.rows))}
          {shown < heldRows(table) && (
            <Button onClick={() => setWanted(wanted * 3)}>{words.showMore}</Button>
          )}
        </p>
      )}
    </div>
  );
}
