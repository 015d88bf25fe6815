import type { Notice } from '../../notice';
import { type Batch } from '../../table/batch';
import { columnOf } from '../../table/column';
import { checkColumnCount, someNames } from '../fields';
import { spoolTable } from '../spool';
import type { ReadOptions } from '../read-options';
import type { OpenContext, OpenedFile } from '../reader';
import type { KnownColumns } from '../text/layouts/known-columns';
import { addValue, newEvidence, type TypeEvidence } from './type-evidence';
import { cellOf, nullWordsFor, typeColumns, type Typed } from './typing';
import { textOf, type Value } from './value';

/** A row may be short, or have holes. */
export type Row = (Value | undefined)[];

/** A table whose cells carry their own types, as in JSON and spreadsheets. */
export interface RowSource {
  /** The rows in batches, from the start each time. */
  rows(): AsyncIterable<Row[]>;
  /** Asked after a pass over the rows, with which of their places ever held a value. */
  columns(used: boolean[]): (KnownColumns[number] & { cell: number })[];
  /** Complete after a pass over the rows. */
  notices: Notice[];
  detected?: ReadOptions;
}

const BATCH_CELLS = 1 << 18;
/** The rows of a table up to this size are kept, and not read a second time. */
const KEPT_CELLS = 1 << 20;

/** NaN, and whatever the user named as a missing value, become null in every column. */
async function* withNulls(source: RowSource, { nulls }: ReadOptions): AsyncGenerator<Row[]> {
  const words = nulls && new Set(nulls);
  for await (const rows of source.rows()) {
    for (const row of rows) {
      for (let i = 0; i < row.length; i++) {
        const value = row[i] ?? null;
        if (Number.isNaN(value) || (words && value !== null && words.has(textOf(value).trim())))
          row[i] = null;
      }
    }
    yield rows;
  }
}

async function survey(
  batches: AsyncIterable<Row[]>,
  nullWords: Set<string>,
): Promise<{ allEvidence: TypeEvidence[]; kept?: Row[][] }> {
  const allEvidence: TypeEvidence[] = [];
  let kept: Row[][] | undefined = [];
  let cells = 0;
  for await (const rows of batches) {
    for (const row of rows) {
      cells += 1 + row.length;
      for (let i = 0; i < row.length; i++) {
        const value = row[i] ?? null;
        addValue((allEvidence[i] ??= newEvidence()), value, nullWords);
        if (typeof value === 'object' || typeof value === 'string') cells += weightOf(value);
      }
    }
    if (cells > KEPT_CELLS) kept = undefined;
    kept?.push(rows);
  }
  return { allEvidence, kept };
}

/** About how many plain cells take as much memory as a long text or a nested value. */
function weightOf(value: Value): number {
  if (typeof value === 'string') return value.length >> 5;
  if (value === null || typeof value !== 'object') return 0;
  const items = Array.isArray(value) ? value : value.values;
  return items.reduce<number>((sum, item) => sum + weightOf(item), items.length);
}

async function* batchesOf(
  batches: AsyncIterable<Row[]> | Row[][],
  columns: Typed[],
  nullWords: Set<string>,
  misfits: Set<string>,
): AsyncGenerator<Batch> {
  const fields = columns.map(({ field }) => field);
  const mostRows = Math.ceil(BATCH_CELLS / columns.length);
  for await (const batch of batches) {
    for (let start = 0; start < batch.length; start += mostRows) {
      const rows = batch.slice(start, start + mostRows);
      const built = columns.map(({ cell, field, style }) => {
        const cells = rows.map((row) => {
          const value = cellOf(row[cell] ?? null, field, style, nullWords);
          if (value === undefined) misfits.add(field.name);
          return value ?? null;
        });
        return columnOf(field, cells);
      });
      yield { fields, columns: built, rows: rows.length };
    }
  }
}

/** One pass finds the columns and their types from every row; a second stores the rows as Arrow. */
export async function spoolRows(
  name: string,
  source: RowSource,
  context: OpenContext,
): Promise<OpenedFile> {
  const { options } = context;
  const nullWords = nullWordsFor(options);
  const { allEvidence, kept } = await survey(withNulls(source, options), nullWords);
  const declared = source.columns(allEvidence.map(({ kinds }) => kinds.size > 0));
  checkColumnCount(name, declared.length);
  const { columns, notices, detected } = typeColumns(
    declared.map((column) => ({ ...column, evidence: allEvidence[column.cell] ?? newEvidence() })),
    options,
  );
  const misfits = new Set<string>();
  const batches = batchesOf(kept ?? withNulls(source, options), columns, nullWords, misfits);
  const opened = await spoolTable(
    name,
    columns.map(({ field }) => field),
    batches,
    context,
  );
  if (misfits.size > 0) {
    notices.push({
      message: `Values that are not of the chosen type were left empty in ${someNames(misfits)}.`,
    });
  }
  return {
    ...opened,
    emptyFields: columns.flatMap(({ evidence, style }, i) =>
      evidence.kinds.size === 0 && style.origin !== 'forced' ? [i] : [],
    ),
    notices: [...source.notices, ...notices],
    detected: { ...detected, ...source.detected },
  };
}
