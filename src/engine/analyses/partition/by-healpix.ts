import { bisectLeft, range } from 'd3-array';
import type { Job } from '../../job/job';
import { defineFold } from '../../job/pass';
import { countText } from '../../notice';
import { defaultTarget } from '../../partitioned/defaults';
import { checkPartitionCount, type Pixel } from '../../partitioned/partitions';
import { DEEPEST_ORDER, splitPixels, startOf } from '../../partitioned/pixels';
import { FINE_ORDER } from '../../sky/pixelate';
import { surveySky } from './by-sky';
import type { PartitionParams } from './params';
import { pixelsAt } from './slots';

export interface HealpixPartitioning {
  by: 'healpix';
  target: number;
  partitions: Pixel[];
  unplaced: number;
}

const COUNTS_A_PASS = 1 << 18;

type Level = Parameters<typeof splitPixels>[0];

const descendantPass = defineFold<Level, Float64Array>({
  id: 'count rows in crowded pixels',
  reads: () => ({ sky: true }),
  partial(rows, { parents, order, depth }, counts = new Float64Array(parents.length * 4 ** depth)) {
    const pixels = pixelsAt(rows, order + depth);
    const width = 4 ** depth;
    for (let row = 0; row < pixels.length; row++) {
      const parent = Math.floor(pixels[row] / width);
      const index = bisectLeft(parents, parent);
      if (parents[index] === parent) counts[index * width + (pixels[row] - parent * width)]++;
    }
    return counts;
  },
  merge(a, b) {
    for (let i = 0; i < a.length; i++) a[i] += b[i];
    return a;
  },
  anyOrder: () => true,
});

/** The non-empty pixels of at most `target` rows, in NESTED order. A pass goes down several orders. */
export async function leavesOf(job: Job, target: number): Promise<Pixel[]> {
  let leaves: Pixel[] = [];
  for (let order = 0, parents = range(12); parents.length > 0;) {
    const affordable = Math.floor(Math.log2(COUNTS_A_PASS / parents.length) / 2);
    // Workers keep the pixels of the fine order; only deeper ones are computed anew in each pass.
    const last = order < FINE_ORDER ? FINE_ORDER : DEEPEST_ORDER;
    const level = { parents, order, depth: Math.min(last - order, Math.max(1, affordable)) };
    const split = splitPixels(level, await job.fold(descendantPass, level), target);
    leaves = leaves.concat(split.leaves);
    [order, parents] = [order + level.depth, split.crowded];
    checkPartitionCount(leaves.length + parents.length);
  }
  return leaves.sort((a, b) => startOf(a) - startOf(b));
}

export async function partitionByHealpix(
  job: Job,
  params: PartitionParams,
): Promise<HealpixPartitioning> {
  const { decl, unplaced } = await surveySky(job);
  const target = params.target ?? defaultTarget(decl.rows);
  const partitions = await leavesOf(job, target);
  if (partitions.some(({ count }) => count > target)) {
    job.notice({
      message: `More than ${countText(target)} rows lie on one spot. They stay in one pixel.`,
    });
  }
  return { by: 'healpix', target, partitions, unplaced };
}
