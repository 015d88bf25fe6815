import { rowRange } from '../../table/reshape';
import { extentIn } from '../shared/cell-extents';
import type { Sweep } from './probe';
import { valuesAtRanks } from './ranks';

/** The values of some groups, numbered from 0. */
export interface GroupedValues {
  groups: number;
  sweep: Sweep;
  /** How many may be in memory at once. */
  heldValues?: number;
}

/** As numpy does it, to the bit, but an infinite neighbour gives infinity where numpy gives NaN. */
function interpolate(low: number, high: number, share: number): number {
  if (share === 0 || low === high) return low;
  const step = high - low;
  if (step === Infinity) return low * (1 - share) + high * share;
  return share < 0.5 ? low + step * share : high - step * (1 - share);
}

/** The ranks on either side of each quantile, ascending, each once. */
function ranksAround(count: number, fractions: readonly number[]): number[] {
  const ranks: number[] = [];
  for (const fraction of count > 0 ? fractions : []) {
    const place = (count - 1) * fraction;
    for (let rank = Math.floor(place); rank <= Math.ceil(place); rank++) {
      if (!ranks.includes(rank)) ranks.push(rank);
    }
  }
  return ranks.sort((a, b) => a - b);
}

/** For each of `fractions`, from 0 to 1, that quantile of each group. NaN for one with no values. */
export async function quantilesOf(
  { groups, sweep, heldValues }: GroupedValues,
  fractions: readonly number[],
): Promise<Float64Array[]> {
  const { extents } = await sweep({
    firsts: rowRange(0, groups + 1),
    mins: new Float64Array(groups).fill(-Infinity),
    maxs: new Float64Array(groups).fill(Infinity),
    byMagnitude: new Uint8Array(groups).fill(1),
    bins: 1,
  });
  const wanted = Array.from(extents.counts, (count, group) => ({
    extent: extentIn(extents, group),
    ranks: ranksAround(count, fractions),
  }));
  const found = await valuesAtRanks(sweep, wanted, heldValues);
  return fractions.map((fraction) =>
    extents.counts.map((count, group) => {
      if (count === 0) return NaN;
      const place = (count - 1) * fraction;
      const at = wanted[group].ranks.indexOf(Math.floor(place));
      // Adding 0 turns -0 into 0: which of the two has a rank is left open.
      return interpolate(found[group][at], found[group][at + 1], place % 1) + 0;
    }),
  );
}

/** The median absolute deviation of each group, unscaled. NaN where the median is not finite. */
export async function madsOf(values: GroupedValues, medians: Float64Array): Promise<Float64Array> {
  const centres = medians.map((median) => (Number.isFinite(median) ? median : NaN));
  const sweep: Sweep = (probe) => values.sweep({ ...probe, centres });
  return (await quantilesOf({ ...values, sweep }, [0.5]))[0];
}
