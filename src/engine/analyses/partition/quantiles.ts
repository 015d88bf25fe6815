/**
 * Exact quantiles without gathering the rows. Each pass counts rows in bins of the ranges that hold
 * a wanted rank, and keeps the bin that holds it, until that bin's extremes give the value away.
 */
import { bisectRight, max } from 'd3-array';
import type { Job } from '../../job/job';
import { defineFold } from '../../job/pass';
import { equalInterval, intervalOf, type Intervals } from '../../partitioned/bands';
import {
  addToExtents,
  emptyExtents,
  type Extent,
  extentIn,
  mergeExtents,
  type CellExtents,
} from './cell-extents';

const BINS_A_PASS = 1 << 17;
const LEAST_BINS = 8;

interface Narrowing {
  /** With bands, the values are the right ascensions in each; without, all declinations. */
  bands?: Intervals;
  /** The ranges of group `g` are those from `firsts[g]` up to `firsts[g + 1]`, ascending. */
  firsts: number[];
  mins: number[];
  maxs: number[];
  bins: number;
}

const narrowPass = defineFold<Narrowing, CellExtents>({
  id: 'narrow down the quantiles',
  reads: () => ({ sky: true }),
  partial(
    rows,
    { bands, firsts, mins, maxs, bins },
    cellExtents = emptyExtents(mins.length * bins),
  ) {
    const { lonDeg, latDeg } = rows.sky('icrs');
    const values = bands ? lonDeg : latDeg;
    for (let row = 0; row < values.length; row++) {
      const value = values[row];
      if (Number.isNaN(value)) continue;
      const group = bands ? intervalOf(bands, latDeg[row]) : 0;
      const range = bisectRight(mins, value, firsts[group], firsts[group + 1]) - 1;
      if (range < firsts[group] || value > maxs[range]) continue;
      addToExtents(
        cellExtents,
        range * bins + equalInterval(value, mins[range], maxs[range], bins),
        value,
      );
    }
    return cellExtents;
  },
  merge: mergeExtents,
  anyOrder: () => true,
});

/** The value at `rank`, from 0, among the values in `range`. Searches in one range share it. */
interface Search {
  rank: number;
  range: Extent;
}

function valueOf({ rank, range }: Search): number | undefined {
  if (rank === 0 || range.min === range.max) return range.min;
  return rank === range.rows - 1 ? range.max : undefined;
}

/** Moves each search, of those in order in one range, into the bin that holds its rank. */
function descend(searches: readonly Search[], cellExtents: CellExtents, firstBin: number): void {
  let [bin, below, range] = [firstBin, 0, extentIn(cellExtents, firstBin)];
  for (const search of searches) {
    while (below + range.rows <= search.rank) {
      below += range.rows;
      range = extentIn(cellExtents, ++bin);
    }
    search.rank -= below;
    search.range = range;
  }
}

/** For each group, the values at its ascending `ranks`. */
export async function valuesAtRanks(
  job: Job,
  groups: readonly { extent: Extent; ranks: number[] }[],
  bands?: Intervals,
): Promise<number[][]> {
  const searches = groups.map(({ extent, ranks }) =>
    ranks.map((rank): Search => ({ rank, range: extent })),
  );
  for (;;) {
    const open: Search[][] = [];
    const firsts = [0];
    for (const some of searches) {
      for (const search of some.filter((one) => valueOf(one) === undefined)) {
        if (open.at(-1)?.[0].range === search.range) open[open.length - 1].push(search);
        else open.push([search]);
      }
      firsts.push(open.length);
    }
    if (open.length === 0) return searches.map((some) => some.map(valueOf) as number[]);
    const ranges = open.map(([{ range }]) => range);
    const useful = 16 * (max(ranges, ({ rows }) => rows) ?? 0);
    const bins = Math.max(LEAST_BINS, Math.min(useful, Math.floor(BINS_A_PASS / open.length)));
    const [mins, maxs] = [ranges.map((one) => one.min), ranges.map((one) => one.max)];
    const cellExtents = await job.fold(narrowPass, { bands, firsts, mins, maxs, bins });
    open.forEach((some, index) => descend(some, cellExtents, index * bins));
  }
}
