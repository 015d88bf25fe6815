import { bisectRight } from 'd3-array';
import { defineFold, type Rows } from '../../job/pass';
import { gather } from '../../table/reshape';
import { rowsById } from '../shared/ordering';
import { type Binned, type Binning, binRows, mergeBinned, pixelPass } from '../map/bin-rows';

export interface Shells {
  /** A column's name or an expression. */
  column: string;
  /** Ascending. A shell includes its low edge, and the last one its high edge too. */
  edges: number[];
}

export interface Slicing extends Shells {
  binning: Binning;
}

export interface Sliced {
  shells: Binned[];
  /** Rows whose value is missing or in no shell. */
  outside: number;
}

/** The shell of each row, or the number of shells for one that is in none. */
export function shellsOf(rows: Rows, { column, edges }: Shells): Uint32Array {
  const count = edges.length - 1;
  return rows.cached(column, `shells ${edges.join()}`, (values) => {
    const shells = new Uint32Array(values.length);
    for (let row = 0; row < values.length; row++) {
      const inside = values[row] >= edges[0] && values[row] <= edges[count];
      shells[row] = inside ? bisectRight(edges, values[row], 1, count) - 1 : count;
    }
    return shells;
  });
}

export const shellPass = defineFold<Slicing, Sliced>({
  id: 'bin by shell and pixel',
  reads: ({ column, binning }) => ({
    sky: true,
    values: [column, ...(pixelPass.reads(binning).values ?? [])],
  }),
  partial(rows, { column, edges, binning }, sofar) {
    const shells = shellsOf(rows, { column, edges });
    const { starts, rows: sorted } = rowsById(shells, edges.length);
    const inWhole = rows.selection ? gather(rows.selection, sorted) : sorted;
    return {
      shells: edges
        .slice(1)
        .map((_, shell) =>
          binRows(
            rows.only(inWhole.subarray(starts[shell], starts[shell + 1])),
            binning,
            sofar?.shells[shell],
          ),
        ),
      outside: (sofar?.outside ?? 0) + rows.count - starts[edges.length - 1],
    };
  },
  merge: (a, b, { binning }) => ({
    shells: a.shells.map((shell, i) => mergeBinned(shell, b.shells[i], binning)),
    outside: a.outside + b.outside,
  }),
  anyOrder: ({ binning }) => pixelPass.anyOrder?.(binning) ?? false,
});
