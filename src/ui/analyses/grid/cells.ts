import type { GridResult } from '../../../engine/analyses/grid';
import { numberRows } from '../../../engine/analyses/group/keys';
import { totalsOf } from '../../../engine/analyses/group/reducers';
import type { Shape } from '../../../engine/figure/layers';
import { takeRows } from '../../../engine/table/batch';
import { textsOf } from '../../../engine/table/cell-text';
import { rowRange, take } from '../../../engine/table/reshape';
import { numbersOf } from '../../../engine/table/values';

/** More would keep the page from answering. */
const MAX_TABLE_ROWS = 200_000;
const MAX_SHAPES = 20_000;

interface GridPicture {
  /** Largest first. */
  categories: { name: string | null; value: number }[];
  /** The category that is drawn; undefined for all together. */
  chosen?: string | null;
  shapes: Shape[];
  rows: number;
}

function shapeOf(
  { sizeDeg, frame }: GridResult,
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
export function gridPicture(
  grid: GridResult,
  measure: 'count' | 'sum',
  wanted?: string | null,
): GridPicture | null {
  const { table } = grid;
  if (table.rows > MAX_TABLE_ROWS) return null;
  const countAt = table.fields.findIndex(({ name }) => name === 'count');
  const valueAt = measure === 'sum' ? table.columns.length - 1 : countAt;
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
  if (byCell.firsts.length > MAX_SHAPES) return null;
  const [lonDeg, latDeg] = drawn.columns.slice(0, 2).map(numbersOf);
  const values = totalsOf(byCell, weightsOf(drawn));
  return {
    categories,
    chosen: names[id],
    shapes: Array.from(byCell.firsts, (row, cell) =>
      shapeOf(grid, lonDeg[row], latDeg[row], values[cell]),
    ),
    rows: numbersOf(drawn.columns[countAt]).reduce((sum, count) => sum + count, 0),
  };
}
