/** The first half of a shuffle: one pass sorts the rows into buckets of slots, in a temporary file. */
import type { Source } from '../../bytes';
import type { Job } from '../../job/job';
import { definePass } from '../../job/pass';
import { intColumn } from '../../table/column';
import { pack, rowRange, take } from '../../table/reshape';
import { sliceColumn, toBlock } from './blocks';
import { type Written, writtenColumns } from './columns';
import { orderBy } from './order';
import { type Rule, ruleReads, slotsOf } from './slots';

/** Neighbouring slots whose rows fit in memory together, or one slot of any size. */
export interface Bucket {
  firstSlot: number;
  slots: number;
  /** True for a slot that does not fit in memory. */
  oversized: boolean;
  /** Where its blocks are in the spill, in the table's order. The last column of each is the slot. */
  spans: [start: number, end: number][];
}

export interface Spill {
  source: Source;
  buckets: Bucket[];
}

interface Scattering {
  rule: Rule;
  written: Written;
  bucketOfSlot: Uint32Array;
}

const scatterPass = definePass<Scattering, [bucket: number, block: Uint8Array][]>({
  id: 'sort rows into buckets',
  reads({ rule, written }) {
    const { values = [], sky } = ruleReads(rule);
    return { values: [...written.values, ...values], sky };
  },
  partial(rows, { rule, written, bucketOfSlot }) {
    const slots = slotsOf(rows, rule);
    const buckets = bucketOfSlot[bucketOfSlot.length - 1] + 1;
    const order = orderBy(rowRange(0, rows.count), buckets, (row) => bucketOfSlot[slots[row]]);
    const all = [...writtenColumns(rows, written), intColumn(new Int32Array(slots.buffer))];
    const columns = all.map((column) => pack(take(column, order.rows)));
    const blocks: [number, Uint8Array][] = [];
    for (let bucket = 0; bucket < buckets; bucket++) {
      const [start, end] = order.starts.subarray(bucket, bucket + 2);
      if (start === end) continue;
      blocks.push([bucket, toBlock(columns.map((column) => sliceColumn(column, start, end)))]);
    }
    return blocks;
  },
});

/** Each slot becomes an encoded piece, and a task's pieces are held together. */
const MOST_SLOTS = 256;

function bucketsOf(counts: readonly number[], bucketRows: number): Bucket[] {
  const buckets: Bucket[] = [];
  let rows = Infinity;
  counts.forEach((count, slot) => {
    if (rows + count > bucketRows || buckets[buckets.length - 1].slots === MOST_SLOTS) {
      buckets.push({ firstSlot: slot, slots: 0, oversized: count > bucketRows, spans: [] });
      rows = 0;
    }
    buckets[buckets.length - 1].slots++;
    rows += count;
  });
  return buckets;
}

/** `counts` has the rows of each slot. Blocks are held up to `runBytes`, to be read back in few reads. */
export async function spillRows(
  job: Job,
  { rule, written, counts }: { rule: Rule; written: Written; counts: readonly number[] },
  { bucketRows, runBytes }: { bucketRows: number; runBytes: number },
): Promise<Spill> {
  const buckets = bucketsOf(counts, bucketRows);
  const bucketOfSlot = new Uint32Array(counts.length);
  buckets.forEach(({ firstSlot, slots }, i) => bucketOfSlot.fill(i, firstSlot, firstSlot + slots));
  const held = buckets.map((): Uint8Array[] => []);
  let [size, heldBytes] = [0, 0];

  function* flush(): Generator<Uint8Array> {
    for (const [bucket, blocks] of held.entries()) {
      const start = size;
      for (const block of blocks.splice(0)) {
        size += block.length;
        yield block;
      }
      if (size > start) buckets[bucket].spans.push([start, size]);
    }
    heldBytes = 0;
  }

  async function* bytes(): AsyncGenerator<Uint8Array> {
    for await (const blocks of job.scan(scatterPass, { rule, written, bucketOfSlot })) {
      for (const [bucket, block] of blocks) {
        held[bucket].push(block);
        heldBytes += block.length;
      }
      if (heldBytes >= runBytes) yield* flush();
    }
    yield* flush();
  }

  return { source: await job.store.save('the rows being partitioned', bytes()), buckets };
}
