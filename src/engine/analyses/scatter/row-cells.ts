/** The cell of a plot that each row of a chunk is in. */
import type { Rows } from '../../job/pass';
import { allPlaces, binFinder, type Binned } from './plane';

/** Why a row is in no cell. Its number follows those of the cells, in this order. */
export const REASONS = ['missing', 'notPositive', 'outside'] as const;

/** What each kept array holds now. */
const contents = new WeakMap<Uint32Array, { axes: string; up: WeakRef<Float64Array> }>();

function fill(
  cells: Uint32Array,
  across: Float64Array,
  up: Float64Array,
  x: Binned,
  y: Binned,
): void {
  const [columnOf, lineOf, columns] = [binFinder(x), binFinder(y), x.bins];
  const [missing, notPositive, outside] = REASONS.map((_, at) => columns * y.bins + at);
  for (let row = 0; row < cells.length; row++) {
    const column = columnOf(across[row]);
    const line = lineOf(up[row]);
    if (column >= 0 && line >= 0) cells[row] = line * columns + column;
    else if (Number.isNaN(across[row]) || Number.isNaN(up[row])) cells[row] = missing;
    else if ((x.log && across[row] === -Infinity) || (y.log && up[row] === -Infinity))
      cells[row] = notPositive;
    // No view reaches an infinity.
    else cells[row] = Number.isFinite(across[row]) && Number.isFinite(up[row]) ? outside : missing;
  }
}

/**
 * For every row, filtered or not, counted line by line from the least y. They are kept for a brush
 * that moves, in one array for each pair of values, which a zoom writes over. So use them at once.
 */
export function rowCells(rows: Rows, x: Binned, y: Binned): Uint32Array {
  const cells = rows.whole.cached(
    x.value,
    `cells against ${y.value}`,
    ({ length }) => new Uint32Array(length),
  );
  const [axes, up, known] = [JSON.stringify([x, y]), allPlaces(rows, y), contents.get(cells)];
  // The text of y may have come to mean another column.
  if (known?.axes !== axes || known.up.deref() !== up) {
    fill(cells, allPlaces(rows, x), up, x, y);
    contents.set(cells, { axes, up: new WeakRef(up) });
  }
  return cells;
}
