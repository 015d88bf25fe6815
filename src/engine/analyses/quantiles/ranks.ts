/**
 * The values at given ranks, exactly, without holding them all. Each sweep counts values in bins of
 * the ranges that hold a wanted rank, and goes on with the bin that holds it, until that bin's
 * extremes give the value away or few enough values are left to sort.
 */
import { max, sum } from 'd3-array';
import { type CellExtents, type Extent, extentIn } from '../shared/cell-extents';
import { rowsById } from '../shared/ordering';
import { type Findings, magnitudeOf, type Probe, type Sweep } from './probe';

/** This many values may be gathered to be sorted, or `LEAST_BINS` for each range if that is more. */
export const HELD_VALUES = 1 << 20;
const BINS_A_SWEEP = 1 << 17;
const LEAST_BINS = 8;
/** Sixteen doublings, in the units of `magnitudeOf`. */
const WIDE = 16 << 20;

/** The value at `rank`, from 0, among the values in `range`. Searches in one range share it. */
interface Search {
  rank: number;
  range: Extent;
  value?: number;
}

function valueOf({ rank, range, value }: Search): number | undefined {
  if (rank === 0 || range.min === range.max) return range.min;
  return rank === range.rows - 1 ? range.max : value;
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

/** Ends the searches of each range, given all its values. */
function pick(open: readonly Search[][], { values, ranges }: Findings): void {
  const { starts, rows } = rowsById(new Uint32Array(ranges), open.length);
  const byRange = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) byRange[i] = values[rows[i]];
  open.forEach((searches, range) => {
    const sorted = byRange.subarray(starts[range], starts[range + 1]).sort();
    for (const search of searches) search.value = sorted[search.rank];
  });
}

/**
 * Bins of equal width suit most data, but would take hundreds of sweeps over values that span
 * hundreds of powers of ten. So every other sweep cuts a wide range by magnitude.
 */
function probeOf(ranges: Extent[], firsts: number[], turn: number, heldValues: number): Probe {
  const fits = sum(ranges, ({ rows }) => rows) <= Math.max(heldValues, LEAST_BINS * ranges.length);
  const useful = 16 * (max(ranges, ({ rows }) => rows) ?? 0);
  const afforded = Math.floor(Math.min(BINS_A_SWEEP, heldValues) / ranges.length);
  const byMagnitude = ({ min, max }: Extent): boolean =>
    max - min === Infinity || (turn % 2 === 1 && magnitudeOf(max) - magnitudeOf(min) > WIDE);
  return {
    firsts: new Uint32Array(firsts),
    mins: new Float64Array(ranges.map((range) => range.min)),
    maxs: new Float64Array(ranges.map((range) => range.max)),
    byMagnitude: new Uint8Array(ranges.map((range) => Number(byMagnitude(range)))),
    bins: fits ? 0 : Math.max(LEAST_BINS, Math.min(useful, afforded)),
  };
}

/** For each group, the values at its ascending `ranks`. */
export async function valuesAtRanks(
  sweep: Sweep,
  groups: readonly { extent: Extent; ranks: number[] }[],
  heldValues = HELD_VALUES,
): Promise<number[][]> {
  const searches = groups.map(({ extent, ranks }) =>
    ranks.map((rank): Search => ({ rank, range: extent, value: undefined })),
  );
  for (let turn = 0; ; turn++) {
    const open: Search[][] = [];
    const firsts = [0];
    for (const some of searches) {
      for (const search of some) {
        if (valueOf(search) !== undefined) continue;
        if (open.at(-1)?.[0].range === search.range) open[open.length - 1].push(search);
        else open.push([search]);
      }
      firsts.push(open.length);
    }
    if (open.length === 0) return searches.map((some) => some.map(valueOf) as number[]);
    const ranges = open.map(([{ range }]) => range);
    const probe = probeOf(ranges, firsts, turn, heldValues);
    const findings = await sweep(probe);
    if (probe.bins === 0) pick(open, findings);
    else open.forEach((some, index) => descend(some, findings.extents, index * probe.bins));
  }
}
