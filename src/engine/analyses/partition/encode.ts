/** The second half of a shuffle: workers read the spill a bucket at a time, and encode each slot. */
import type { Source } from '../../bytes';
import type { WritePlan } from '../../formats/writer';
import { loadWriter } from '../../formats/writers';
import type { Job } from '../../job/job';
import { defineTask } from '../../job/pass';
import type { PartitionFormat } from '../../partitioned/paths';
import { concat, pack, take, unpack } from '../../table/reshape';
import { sliceColumn } from '../shared/blocks';
import { rowsById, rowsByBits } from '../shared/ordering';
import { readBlocks } from '../shared/spill';
import type { Bucket, Spill } from './spill';

export interface Encoding {
  format: PartitionFormat;
  plan: WritePlan;
  /** Whether the rows of a slot go in the order of the first column, not that of the table. */
  sorted: boolean;
}

/** Some rows of one slot, as the format's writer encoded them. */
export interface SlotPiece {
  slot: number;
  piece: unknown;
}

const encodeTask = defineTask<Encoding & Bucket & { source: Source }, SlotPiece[]>({
  id: 'encode partitions',
  async run({ source, spans, firstSlot, slots, format, plan, sorted }, store) {
    const blocks = await readBlocks(store, source, spans);
    const all = blocks[0].map((_, index) => concat(blocks.map((block) => unpack(block[index]))));
    const slotOf = new Uint32Array(all[plan.fields.length].values).map((slot) => slot - firstSlot);
    const within = sorted ? rowsByBits(all[0].values) : undefined;
    const { rows, starts } = rowsById(slotOf, slots, within);
    const ordered = plan.fields.map((_, index) => pack(take(all[index], rows)));
    const writer = await loadWriter(format);
    const pieces: SlotPiece[] = [];
    for (let index = 0; index < slots; index++) {
      const [start, end] = starts.subarray(index, index + 2);
      if (start === end) continue;
      const columns = ordered.map((column) => unpack(sliceColumn(column, start, end)));
      const piece = await writer.encode({ fields: plan.fields, columns, rows: end - start }, plan);
      pieces.push({ slot: firstSlot + index, piece });
    }
    return pieces;
  },
});

/** An oversized bucket is shared among several tasks. */
function sharesOf(bucket: Bucket, taskBytes: number): Bucket[] {
  const shares: Bucket[] = [];
  let bytes = 0;
  for (const [start, end] of bucket.spans) {
    if (shares.length === 0 || (bucket.oversized && bytes + end - start > taskBytes)) {
      shares.push({ ...bucket, spans: [] });
      bytes = 0;
    }
    shares[shares.length - 1].spans.push([start, end]);
    bytes += end - start;
  }
  return shares;
}

/** The pieces of all slots, in order. */
export async function* encodeSpill(
  job: Job,
  { source, buckets }: Spill,
  encoding: Encoding,
  taskBytes: number,
): AsyncGenerator<SlotPiece> {
  const shares = buckets.flatMap((bucket) => sharesOf(bucket, taskBytes));
  const tasks = shares.map((share) => ({ ...encoding, ...share, source }));
  for await (const pieces of job.compute(encodeTask, tasks)) yield* pieces;
}
