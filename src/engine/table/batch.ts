import { type Column, columnOf } from './column';
import type { Cell, Field } from './field';
import { concat, pack, type PackedColumn, take, unpack } from './reshape';

/** Some rows of a table: one column for each field. */
export interface Batch {
  fields: Field[];
  columns: Column[];
  rows: number;
}

/** A batch from the cells of each column. */
export function batchOf(columns: readonly [Field, readonly Cell[]][]): Batch {
  return {
    fields: columns.map(([field]) => field),
    columns: columns.map(([field, cells]) => columnOf(field, cells)),
    rows: columns[0]?.[1].length ?? 0,
  };
}

export function takeRows({ fields, columns }: Batch, rows: ArrayLike<number>): Batch {
  return { fields, columns: columns.map((column) => take(column, rows)), rows: rows.length };
}

/** One or more batches with the same fields, end to end. */
export function concatBatches(batches: readonly Batch[]): Batch {
  const { fields } = batches[0];
  return {
    fields,
    columns: fields.map((_, index) => concat(batches.map((batch) => batch.columns[index]))),
    rows: batches.reduce((rows, batch) => rows + batch.rows, 0),
  };
}

/** A batch that can be sent to another thread. */
export interface PackedBatch extends Omit<Batch, 'columns'> {
  columns: PackedColumn[];
}

export function packBatch(batch: Batch): PackedBatch {
  return { ...batch, columns: batch.columns.map(pack) };
}

export function unpackBatch(batch: PackedBatch): Batch {
  return { ...batch, columns: batch.columns.map(unpack) };
}
