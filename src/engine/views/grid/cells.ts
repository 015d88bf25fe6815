import { z } from 'zod';
import type { GridResult } from '../../analyses/grid';
import { numberRows } from '../../analyses/group/keys';
import { totalsOf } from '../../analyses/group/reducers';
import { labelsSchema } from '../../figure/labels';
import { memoize } from '../../figure/memoize';
import type { Field } from '../../table/field';
import type { Shape } from '../../figure/layers';
import { type Batch, takeRows } from '../../table/batch';
import { textsOf } from '../../table/cell-text';
import { rowRange, take } from '../../table/reshape';
import { numbersOf } from '../../table/values';

/** More would keep the page from answering. */
const MAX_TABLE_ROWS = 200_000;
export const MAX_CELLS = 20_000;

export const gridLook = labelsSchema.extend({
  show: z.enum(['count', 'sum']).default('count'),
  /** As it prints; null is the rows without one. */
  category: z.string().nullable().optional(),
});

export type GridLook = z.output<typeof gridLook>;

interface GridCells {
  /** Largest first. */
  categories: { name: string | null; value: number }[];
  /** The category that is drawn; undefined for all together. */
  chosen?: string | null;
  /** The column of totals, if those are drawn. */
  sum?: Field;
  lonDeg: Float64Array;
  latDeg: Float64Array;
  values: Float64Array;
  rows: number;
}

export function shapeOf(
  { sizeDeg, frame }: Pick<GridResult, 'sizeDeg' | 'frame'>,
  lonDeg: number,
  latDeg: number,
  value: number,
): Shape {
  const half = sizeDeg / 2;
  return {
    kind: 'box',
    frame,
    value,
    lonMinDeg: Math.max(0, lonDeg - half),
    lonMaxDeg: Math.min(360, lonDeg + half),
    latMinDeg: Math.max(-90, latDeg - half),
    latMaxDeg: Math.min(90, latDeg + half),
  };
}

/** The cells of one category or of all, coloured by one column. Null when there are too many. */
export const cellsIn = memoize(
  (table: Batch, show: GridLook['show'], wanted: GridLook['category']): GridCells | null => {
    if (table.rows > MAX_TABLE_ROWS) return null;
    const countAt = table.fields.findIndex(({ name }) => name === 'count');
    const sum = show === 'sum' ? table.fields.slice(countAt + 1).at(-1) : undefined;
    const valueAt = sum ? table.columns.length - 1 : countAt;
    const weightsOf = ({ columns }: typeof table): Float64Array =>
      numbersOf(columns[valueAt]).map((value) => value || 0);

    const keys = table.columns.slice(2, countAt);
    const byCategory = numberRows(keys, table.rows);
    const names = keys.flatMap((key) => textsOf(take(key, byCategory.firsts)));
    const totals = totalsOf(byCategory, weightsOf(table));
    const categories = names
      .map((name, id) => ({ name, value: totals[id] }))
      .sort((a, b) => b.value - a.value);

    const id = wanted === undefined ? -1 : names.indexOf(wanted);
    const drawn =
      id < 0
        ? table
        : takeRows(
            table,
            rowRange(0, table.rows).filter((row) => byCategory.ids[row] === id),
          );
    const byCell = numberRows(drawn.columns.slice(0, 2), drawn.rows);
    if (byCell.firsts.length > MAX_CELLS) return null;
    const [lonDeg, latDeg] = drawn.columns
      .slice(0, 2)
      .map((column) => numbersOf(take(column, byCell.firsts)));
    const values = totalsOf(byCell, weightsOf(drawn));
    return {
      categories,
      chosen: names[id],
      sum,
      lonDeg,
      latDeg,
      values,
      rows: numbersOf(drawn.columns[countAt]).reduce((all, count) => all + count, 0),
    };
  },
);
