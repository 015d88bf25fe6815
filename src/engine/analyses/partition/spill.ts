/** The first half of a shuffle: one pass sorts the rows into buckets of slots, in a temporary file. */
import type { Source } from '../../bytes';
import type { Job } from '../../job/job';
import { definePass } from '../../job/pass';
import { intColumn } from '../../table/column';
import { pack, take } from '../../table/reshape';
import { rowsById } from '../shared/ordering';
import { dealBlocks, type Dealt, inRuns, type Span } from '../shared/spill';
import { type Written, writtenColumns } from './columns';
import { type Rule, ruleReads, slotsOf } from './slots';

/** Neighbouring slots whose rows fit in memory together, or one slot of any size. */
export interface Bucket {
  firstSlot: number;
  slots: number;
  /** True for a slot that does not fit in memory. */
  oversized: boolean;
  /** Where its blocks are in the spill, in the table's order. The last column of each is the slot. */
  spans: Span[];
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

const scatterPass = definePass<Scattering, Dealt>({
  id: 'sort rows into buckets',
  reads({ rule, written }) {
    const { values = [], sky } = ruleReads(rule);
    return { values: [...written.values, ...values], sky };
  },
  partial(rows, { rule, written, bucketOfSlot }) {
    const slots = slotsOf(rows, rule);
    const buckets = bucketOfSlot[bucketOfSlot.length - 1] + 1;
    const order = rowsById(
      slots.map((slot) => bucketOfSlot[slot]),
      buckets,
    );
    const all = [...writtenColumns(rows, written), intColumn(new Int32Array(slots.buffer))];
    const columns = all.map((column) => pack(take(column, order.rows)));
    return dealBlocks(columns, order.starts);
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

/** `counts` has the rows of each slot. */
export async function spillRows(
  job: Job,
  { rule, written, counts }: { rule: Rule; written: Written; counts: readonly number[] },
  { bucketRows, runBytes }: { bucketRows: number; runBytes: number },
): Promise<Spill> {
  const buckets = bucketsOf(counts, bucketRows);
  const bucketOfSlot = new Uint32Array(counts.length);
  buckets.forEach(({ firstSlot, slots }, i) => bucketOfSlot.fill(i, firstSlot, firstSlot + slots));
  const dealt = job.scan(scatterPass, { rule, written, bucketOfSlot });
  const bytes = inRuns(
    dealt,
    buckets.map(({ spans }) => spans),
    runBytes,
  );
  return { source: await job.store.save('the rows being partitioned', bytes), buckets };
}
