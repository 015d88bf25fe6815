/** Counts rows in the cells of a plot. */
import { defineFold } from '../../job/pass';
import { listRows } from '../../job/selection';
import { allNumbers, type Binned } from './plane';
import { REASONS, rowCells } from './row-cells';

export interface Grid {
  x: Binned;
  y: Binned;
  /** A number to average in each cell or, with `categories`, an index below that count. */
  colour?: string;
  categories?: number;
}

interface Counted {
  /** The cells, and then the rows left out for each of `REASONS`. */
  counts: Uint32Array;
  /** For each cell: the rows with a colour, or the rows of each category. */
  coloured: Uint32Array;
  sums: Float64Array;
}

function nothingCounted({ x, y, colour, categories }: Grid): Counted {
  const cells = x.bins * y.bins + REASONS.length;
  return {
    counts: new Uint32Array(cells),
    coloured: new Uint32Array(colour === undefined ? 0 : cells * (categories ?? 1)),
    sums: new Float64Array(colour === undefined || categories !== undefined ? 0 : cells),
  };
}

function addTo(sums: Uint32Array | Float64Array, more: Uint32Array | Float64Array): void {
  for (let i = 0; i < sums.length; i++) sums[i] += more[i];
}

export const cellsPass = defineFold<Grid, Counted>({
  id: 'bin a plot',
  reads: ({ x, y, colour }) => ({ values: [x.value, y.value, colour ?? x.value] }),
  partial(rows, grid, sofar = nothingCounted(grid)) {
    const { x, y, categories = 0 } = grid;
    const { counts, coloured, sums } = sofar;
    const cells = rowCells(rows, x, y);
    const colours = grid.colour === undefined ? undefined : allNumbers(rows, grid.colour);
    const selection = rows.bits && listRows(rows.bits);
    if (selection) for (let i = 0; i < selection.length; i++) counts[cells[selection[i]]]++;
    else for (let row = 0; row < cells.length; row++) counts[cells[row]]++;
    for (let i = 0, end = rows.count; colours && i < end; i++) {
      const row = selection ? selection[i] : i;
      if (!Number.isFinite(colours[row])) continue;
      if (categories > 0) coloured[cells[row] * categories + colours[row]]++;
      else {
        coloured[cells[row]]++;
        sums[cells[row]] += colours[row];
      }
    }
    return sofar;
  },
  merge(a, b) {
    for (const part of ['counts', 'coloured', 'sums'] as const) addTo(a[part], b[part]);
    return a;
  },
  // Order changes a sum only in digits that the colour of its mean does not show.
  anyOrder: () => true,
});

/** The mean of a cell's colours, or its commonest category. */
export function cellColour(
  { coloured, sums }: Counted,
  { categories }: Grid,
  cell: number,
): number {
  if (categories === undefined) return sums[cell] / coloured[cell];
  const first = cell * categories;
  let best = 0;
  for (let at = 1; at < categories; at++)
    if (coloured[first + at] > coloured[first + best]) best = at;
  return best;
}

/** For each cell, the sum over the square that reaches this many cells to each side of it. */
export function sumsAround(counts: Uint32Array, columns: number, reach: number): Uint32Array {
  const lines = counts.length / columns;
  const along = (
    from: Uint32Array,
    runs: number,
    gap: number,
    length: number,
    step: number,
  ): Uint32Array => {
    const sums = new Uint32Array(from.length);
    for (let run = 0; run < runs; run++) {
      const start = run * gap;
      for (let at = -reach, sum = 0; at < length; at++) {
        if (at + reach < length) sum += from[start + (at + reach) * step];
        if (at > reach) sum -= from[start + (at - reach - 1) * step];
        if (at >= 0) sums[start + at * step] = sum;
      }
    }
    return sums;
  };
  return along(along(counts, lines, columns, columns, 1), columns, 1, lines, columns);
}

/** A cell is sparse at most with this many rows in the 5 by 5 cells around it. */
const MOST_AROUND = 16;

/** 1 for each cell whose rows are to be points: the loneliest, as far as `most` points go. */
export function sparseCells(counts: Uint32Array, columns: number, most: number): Uint8Array {
  const around = sumsAround(counts, columns, 2);
  const rows = new Float64Array(MOST_AROUND + 1);
  for (let cell = 0; cell < counts.length; cell++)
    if (around[cell] <= MOST_AROUND) rows[around[cell]] += counts[cell];
  let [limit, taken] = [0, 0];
  while (limit < MOST_AROUND && taken + rows[limit + 1] <= most) taken += rows[++limit];
  const sparse = new Uint8Array(counts.length);
  for (let cell = 0; cell < counts.length; cell++)
    if (counts[cell] > 0 && around[cell] <= limit) sparse[cell] = 1;
  return sparse;
}
