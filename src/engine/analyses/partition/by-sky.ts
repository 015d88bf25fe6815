import type { Job } from '../../job/job';
import { defineFold } from '../../job/pass';
import {
  type BandRule,
  cutRanks,
  type Intervals,
  rectangleCount,
  type Split,
} from '../../partitioned/bands';
import { defaultBands, defaultTarget } from '../../partitioned/defaults';
import { checkPartitionCount, type Rectangle } from '../../partitioned/partitions';
import type { PartitionParams } from './params';
import { anglesAtRanks } from './quantiles';
import { firstSlots, slotsOf } from './slots';
import {
  addToExtents,
  emptyExtents,
  type Extent,
  extentIn,
  mergeExtents,
  type CellExtents,
} from '../shared/cell-extents';

export interface SkyPartitioning {
  by: 'sky';
  split: Split;
  target: number;
  rule: BandRule;
  partitions: Rectangle[];
  unplaced: number;
}

/** A cell for each rectangle, and a last one for the rows off the sky. */
const boundsPass = defineFold<BandRule, { ra: CellExtents; decl: CellExtents }>({
  id: 'count rows in rectangles',
  reads: () => ({ sky: true }),
  partial(rows, rule, sofar) {
    const cells = firstSlots(rule)[rule.rectangles.length] + 1;
    const { ra, decl } = sofar ?? { ra: emptyExtents(cells), decl: emptyExtents(cells) };
    const { lonDeg, latDeg } = rows.sky('icrs');
    const slots = slotsOf(rows, { by: 'sky', ...rule });
    for (let row = 0; row < slots.length; row++) {
      addToExtents(ra, slots[row], lonDeg[row]);
      addToExtents(decl, slots[row], latDeg[row]);
    }
    return { ra, decl };
  },
  merge: (a, b) => ({ ra: mergeExtents(a.ra, b.ra), decl: mergeExtents(a.decl, b.decl) }),
  anyOrder: () => true,
});

const UNCUT: Intervals = { min: 0, max: 0, count: 1 };

/** The declinations of the rows on the sky, and the count of the others. */
export function surveySky(job: Job): Promise<{ decl: Extent; unplaced: number }> {
  return job.memo('range of declination', async () => {
    const { decl } = await job.fold(boundsPass, { bands: UNCUT, rectangles: [UNCUT] });
    return { decl: extentIn(decl, 0), unplaced: decl.counts[1] };
  });
}

/** Cuts each extent into its count of intervals: declination, or right ascension within `bands`. */
async function cut(
  job: Job,
  split: Split,
  wanted: readonly { extent: Extent; count: number }[],
  bands?: Intervals,
): Promise<Intervals[]> {
  const equal = wanted.map(({ extent: { rows, min, max }, count }) =>
    rows > 0 ? { min, max, count } : UNCUT,
  );
  if (split === 'equal-width') return equal;
  const groups = wanted.map(({ extent, count }) => ({
    extent,
    ranks: cutRanks(extent.rows, count),
  }));
  const cuts = await anglesAtRanks(job, groups, bands);
  return equal.map((intervals, index) => ({ ...intervals, cuts: cuts[index] }));
}

async function countRectangles(job: Job, rule: BandRule): Promise<Rectangle[]> {
  const { ra, decl } = await job.fold(boundsPass, rule);
  const first = firstSlots(rule);
  const all = rule.rectangles.flatMap(({ count }, part_decl) =>
    Array.from({ length: count }, (_, part_ra): Rectangle => {
      const slot = first[part_decl] + part_ra;
      return {
        part_decl,
        part_ra,
        count: ra.counts[slot],
        ra_min: ra.mins[slot],
        ra_max: ra.maxs[slot],
        decl_min: decl.mins[slot],
        decl_max: decl.maxs[slot],
      };
    }),
  );
  return all.filter(({ count }) => count > 0);
}

export async function partitionBySky(job: Job, params: PartitionParams): Promise<SkyPartitioning> {
  const { decl, unplaced } = await surveySky(job);
  const { split = 'equal-width', target = defaultTarget(decl.rows) } = params;
  checkPartitionCount(rectangleCount(decl.rows, target));
  const count = params.bands ?? defaultBands(decl.rows, target);
  const [bands] = await cut(job, split, [{ extent: decl, count }]);
  const whole = Array<Intervals>(bands.count).fill(UNCUT);
  const { ra } = await job.fold(boundsPass, { bands, rectangles: whole });
  const wanted = whole.map((_, band) => ({
    extent: extentIn(ra, band),
    count: rectangleCount(ra.counts[band], target),
  }));
  const rule = { bands, rectangles: await cut(job, split, wanted, bands) };
  return { by: 'sky', split, target, rule, partitions: await countRectangles(job, rule), unplaced };
}
