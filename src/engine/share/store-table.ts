import type { Store } from '../bytes';
import { InputError } from '../errors';
import { decodeChunk } from '../intake/decode';
import type { TableLayout } from '../intake/layout';
import { countText } from '../notice';
import { type Batch, batchOf, concatBatches, takeRows } from '../table/batch';
import { cellText, readableText } from '../table/cell-text';
import { type Cell, type Field, isInteger } from '../table/field';
import { rowRange } from '../table/reshape';
import { cellsOf } from '../table/values';
import { MAX_STORED_ROWS } from './results';
import { type StoredCell, type StoredTable } from '../table/stored';

/** Of a list, such as a ranking, this many rows are kept. */
export const MAX_LISTED_ROWS = 10_000;
/** These are pictures, which would mislead if a part were missing. */
const KEPT_WHOLE = ['map', 'tomography', 'grid', 'hist', 'scatter'];

/** How many of a result's rows to keep. */
export function rowsToKeep(kind: string, rows: number, file?: string): number {
  if (!KEPT_WHOLE.includes(kind)) return Math.min(rows, MAX_LISTED_ROWS);
  if (rows <= MAX_STORED_ROWS) return rows;
  throw new InputError({
    file,
    cause: `This ${kind} has ${countText(rows)} cells, and a stored result holds up to ${countText(MAX_STORED_ROWS)}.`,
    remedy: 'Make it again at a lower resolution.',
  });
}

function storedCell(field: Field, cell: Cell): StoredCell {
  if (cell === null || typeof cell === 'boolean') return cell;
  if (Number.isNaN(cell)) return null;
  if (Number.isFinite(cell)) return cell as number;
  const exact = isInteger(field.type) && Number.isSafeInteger(Number(cell));
  return exact ? Number(cell) : readableText(field, cellText(field, cell));
}

/** The first `keep` rows of a batch, as plain data. */
export function storedTable(batch: Batch, keep = batch.rows): StoredTable {
  const { fields, columns } = keep < batch.rows ? takeRows(batch, rowRange(0, keep)) : batch;
  return {
    rows: batch.rows,
    columns: fields.map((field, index) => {
      const { name, type, unit, description } = field;
      const cells = cellsOf(columns[index]).map((cell) => storedCell(field, cell));
      return { name, type, unit, description, cells };
    }),
  };
}

/** The result of an analysis of this kind, from a Parquet or Arrow file. It is read on this thread. */
export async function readStoredTable(
  kind: string,
  { name, fields, files, chunks }: TableLayout,
  store: Store,
): Promise<StoredTable> {
  const rows = chunks.reduce((sum, chunk) => sum + (chunk.rows ?? 0), 0);
  const keep = rowsToKeep(kind, rows, name);
  const wanted = fields.map((field, index) => ({ field, index }));
  const batches = [batchOf(fields.map((field) => [field, []]))];
  for (let at = 0, read = 0; read < keep; at++) {
    const file = files[chunks[at].file];
    const decoded = await decodeChunk({ ...file, file: store.open(file.file) }, chunks[at], wanted);
    batches.push({ fields, columns: decoded.columns, rows: decoded.rows });
    read += decoded.rows;
  }
  return { ...storedTable(concatBatches(batches), keep), rows };
}
