import { type Column, floatColumn, typeOf } from '../../table/column';
import { concat, pack, type PackedColumn, take, unpack, widen } from '../../table/reshape';
import { cellsOf } from '../../table/values';
import { columnOrder, inTurn, type RowOrder } from './order';
import { countColumn, nanAsNull, REDUCERS } from './reducers';
import type { Tally } from './tally';

/** Which groups to keep. They come largest first, and ties in the order of their keys. */
export interface Ranking {
  /** The index of the measure that says which is largest. Without it, the count does. */
  by?: number;
  top?: number;
  /** `top` applies within each value of the keys but the last, and those come in order. */
  perOuter?: boolean;
  /** In the order of their keys alone. */
  byKeys?: boolean;
}

/** Finished groups, in order: the keys, then the count, then the measures. */
export interface Ranked {
  columns: PackedColumn[];
  keys: number;
  /** The groups and their rows before `top` cut any. */
  groups: number;
  rows: number;
  /** Whether the ranking is by a sum of integers, which is text when it outgrows 64 bits. */
  bySum: boolean;
}

function largestFirst(column: Column, bySum: boolean): RowOrder {
  if (!bySum || typeOf(column) !== 'text') return columnOrder(column, -1);
  const digits = cellsOf(column) as (string | null)[];
  const rough = columnOrder(
    floatColumn(Float64Array.from(digits, (text) => Number(text ?? NaN))),
    -1,
  );
  return (a, b) => rough(a, b) || Number(BigInt(digits[b] ?? 0) - BigInt(digits[a] ?? 0));
}

function rank(
  columns: Column[],
  about: Omit<Ranked, 'columns'>,
  { by = -1, top = Infinity, perOuter, byKeys }: Ranking,
): Ranked {
  const keys = columns.slice(0, about.keys).map((key) => columnOrder(key, 1));
  const outer = inTurn(perOuter ? keys.slice(0, -1) : []);
  const size = largestFirst(columns[about.keys + 1 + by], about.bySum);
  // A plain array, because its sort merges runs that are already in order, as shares are.
  const sorted = Array.from({ length: columns[0].length }, (_, row) => row);
  sorted.sort(inTurn(byKeys ? keys : [...(perOuter ? [outer] : []), size, ...keys]));
  const kept = sorted.filter((row, i) => i < top || outer(sorted[i - top], row) !== 0);
  return { ...about, columns: columns.map((column) => pack(take(column, kept))) };
}

export function finishAggregates({ aggregates }: Tally): Column[] {
  return aggregates.map(({ reducer, state }) => REDUCERS[reducer].finish(state.map(unpack)));
}

/** Ranks the groups of a tally, given the finished column of each measure. */
export function rankGroups(
  { keys, counts }: Tally,
  results: { reducer: string; column: Column }[],
  ranking: Ranking,
): Ranked {
  const columns = [
    ...keys.map((key) => nanAsNull(unpack(key))),
    countColumn(counts),
    ...results.map(({ column }) => column),
  ];
  const rows = counts.reduce((sum, count) => sum + count, 0);
  const bySum = results[ranking.by ?? -1]?.reducer === 'integerSum';
  return rank(columns, { keys: keys.length, groups: counts.length, rows, bySum }, ranking);
}

export function rankTally(tally: Tally, ranking: Ranking): Ranked {
  const results = finishAggregates(tally).map((column, i) => ({
    reducer: tally.aggregates[i].reducer,
    column,
  }));
  return rankGroups(tally, results, ranking);
}

/** One ranking from those of shares that have no key in common. */
export function joinRanked(shares: readonly Ranked[], ranking: Ranking): Ranked {
  const columns = shares[0].columns.map((_, index) => {
    const parts = shares.map((share) => share.columns[index]);
    const asText = parts.some(({ type }) => type === 'text');
    return concat(
      parts.map((part) => (asText ? widen(unpack(part), { type: 'text' }) : unpack(part))),
    );
  });
  const total = (name: 'groups' | 'rows'): number =>
    shares.reduce((sum, share) => sum + share[name], 0);
  return rank(columns, { ...shares[0], groups: total('groups'), rows: total('rows') }, ranking);
}
