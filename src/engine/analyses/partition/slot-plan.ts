import { bisectRight, max } from 'd3-array';
import type { Job } from '../../job/job';
import { startOf } from '../../partitioned/pixels';
import { mondayOf, weekNumberOf } from '../../table/weeks';
import { type HealpixPartitioning, leavesOf } from './by-healpix';
import type { SkyPartitioning } from './by-sky';
import type { WeekPartitioning } from './by-week';
import { firstSlots, type Rule } from './slots';

export type Partitioning = SkyPartitioning | HealpixPartitioning | WeekPartitioning;

export interface SlotPlan {
  rule: Rule;
  /** The rows of each slot, and the index of its partition; -1 for an empty slot. */
  slots: { count: number; partition: number }[];
}

function skySlots({ rule, partitions }: SkyPartitioning): SlotPlan {
  const first = firstSlots(rule);
  const slots = Array(first[first.length - 1]).fill({ count: 0, partition: -1 });
  partitions.forEach(({ part_decl, part_ra, count }, partition) => {
    slots[first[part_decl] + part_ra] = { count, partition };
  });
  return { rule: { by: 'sky', ...rule }, slots };
}

function weekSlots({ time, clock, partitions }: WeekPartitioning): SlotPlan {
  return {
    rule: { by: 'week', time, clock, starts: partitions.map(mondayOf).map(weekNumberOf) },
    slots: partitions.map(({ count }, partition) => ({ count, partition })),
  };
}

/** A pixel too large to sort in memory is split further, into slots that follow in its file. */
async function pixelSlots(job: Job, cut: HealpixPartitioning, rows: number): Promise<SlotPlan> {
  const pixels = cut.target > rows ? await leavesOf(job, rows) : cut.partitions;
  const starts = cut.partitions.map(startOf);
  const deepest = max(pixels, ({ order }) => order) ?? 0;
  return {
    rule: { by: 'healpix', starts: pixels.map(startOf), deepest },
    slots: pixels.map((pixel) => ({
      count: pixel.count,
      partition: bisectRight(starts, startOf(pixel)) - 1,
    })),
  };
}

/** The slots of a partitioning. The last is that of the rows with no position or time. */
export async function planSlots(
  job: Job,
  cut: Partitioning,
  bucketRows: number,
): Promise<SlotPlan> {
  const { rule, slots } =
    cut.by === 'healpix'
      ? await pixelSlots(job, cut, bucketRows)
      : cut.by === 'sky'
        ? skySlots(cut)
        : weekSlots(cut);
  return { rule, slots: [...slots, { count: cut.unplaced, partition: cut.partitions.length }] };
}
