import type { Column } from '../../table/column';
import {
  concat,
  concatNumbers,
  gather,
  pack,
  type PackedColumn,
  take,
  unpack,
} from '../../table/reshape';
import { rowsById } from '../shared/ordering';
import { hashesOf, numberRows } from './keys';
import { type ReducerName, REDUCERS, totalsOf } from './reducers';

/** Groups with their running aggregates, as plain arrays that can cross threads. */
export interface Tally {
  keys: PackedColumn[];
  counts: Float64Array;
  aggregates: { reducer: ReducerName; state: PackedColumn[] }[];
}

/** What a chunk contributes: one small tally, or `SHARES` of them that have no key in common. */
export type Tallies = Tally[];

export const SHARES = 16;
/** Up to this size, merging takes a few milliseconds, less than sending it to a worker. */
export const SMALL_TALLY = 8192;

/** The input of one aggregate. */
export interface Measured {
  reducer: ReducerName;
  column: Column;
  weight?: Column;
}

interface Unreduced {
  keys: Column[];
  rows: number;
  counts?: Float64Array;
  aggregates: { reducer: ReducerName; state: Column[] }[];
}

function reduce({ keys, rows, counts, aggregates }: Unreduced): Tally {
  const numbering = numberRows(keys, rows);
  return {
    keys: keys.map((key) => pack(take(key, numbering.firsts))),
    counts: totalsOf(numbering, counts),
    aggregates: aggregates.map(({ reducer, state }) => ({
      reducer,
      state: REDUCERS[reducer].reduce(state, numbering).map(pack),
    })),
  };
}

/** Its groups, and the distinct values that it remembers for them. */
export function sizeOf({ counts, aggregates }: Tally): number {
  const remembered = aggregates.map(({ reducer, state }) =>
    reducer === 'distinct' ? (state[0].offsets?.at(-1) ?? 0) : 0,
  );
  return remembered.reduce((size, more) => size + more, counts.length);
}

/** Cuts a tally by the hash of its keys, so that each share can be merged on its own. */
export function shareOut({ keys, counts, aggregates }: Tally): Tally[] {
  const columns = keys.map(unpack);
  const states = aggregates.map(({ state }) => state.map(unpack));
  const shares = new Uint32Array(hashesOf(columns, counts.length).buffer);
  // The top bits, because the hash table of each share goes by the bottom ones.
  for (let i = 0; i < shares.length; i++) shares[i] = (shares[i] * SHARES) / 2 ** 32;
  const { starts, rows } = rowsById(shares, SHARES);
  return Array.from({ length: SHARES }, (_, share) => {
    const own = rows.subarray(starts[share], starts[share + 1]);
    const pick = (column: Column): PackedColumn => pack(take(column, own));
    return {
      keys: columns.map(pick),
      counts: gather(counts, own),
      aggregates: aggregates.map(({ reducer }, i) => ({ reducer, state: states[i].map(pick) })),
    };
  });
}

/**
 * The partial of a keyed aggregation: groups the rows of `keys`, which are not lists, and reduces
 * each measure within them. `reduceGroups` takes it from there.
 */
export function tallyRows(
  keys: Column[],
  measures: Measured[] = [],
  rows = keys[0].length,
): Tallies {
  const aggregates = measures.map(({ reducer, column, weight }) => ({
    reducer,
    state: REDUCERS[reducer].start(column, weight),
  }));
  const tally = reduce({ keys, rows, aggregates });
  return sizeOf(tally) <= SMALL_TALLY ? [tally] : shareOut(tally);
}

export function mergeTallies(tallies: readonly Tally[]): Tally {
  const [first] = tallies;
  if (tallies.length === 1) return first;
  const joined = (pick: (tally: Tally) => PackedColumn): Column =>
    concat(tallies.map((tally) => unpack(pick(tally))));
  const counts = concatNumbers(tallies.map((tally) => tally.counts));
  return reduce({
    keys: first.keys.map((_, k) => joined(({ keys }) => keys[k])),
    rows: counts.length,
    counts,
    aggregates: first.aggregates.map(({ reducer, state }, a) => ({
      reducer,
      state: state.map((_, s) => joined(({ aggregates }) => aggregates[a].state[s])),
    })),
  });
}
