/** Cuts the sorted order into buckets of about equal size, without sorting: a sample sort's start. */
import type { Job } from '../../job/job';
import { defineFold, definePass, defineTask, type Reads } from '../../job/pass';
import { pack, type PackedColumn } from '../../table/reshape';
import { collect, computeOne } from '../shared/tasks';
import { bucketsOf, joinParts, keyColumns, packRows, sortedRows } from './order';
import { countByChunk, sampleOf } from './sample';
import type { SortKey } from './sort-keys';

export interface Cuts {
  keys: SortKey[];
  /** The key columns of the first row of each bucket but the first. */
  splitters: PackedColumn[];
}

export interface Buckets extends Cuts {
  /** Where each bucket starts in the sorted order, and last the number of rows. */
  starts: number[];
}

const MAX_BUCKETS = 8192;
/** With this many sampled rows for each, a bucket of twice the mean size is very rare. */
const SAMPLES_PER_BUCKET = 24;

export const keyReads = ({ keys }: Pick<Cuts, 'keys'>): Reads => ({
  values: keys.map(({ value }) => value),
});

const samplePass = definePass<{ keys: SortKey[]; stride: number }, PackedColumn[]>({
  id: 'sample the sort keys',
  reads: keyReads,
  partial: (rows, { keys, stride }) => keyColumns(sampleOf(rows, stride), keys).map(pack),
});

const splitTask = defineTask<
  { keys: SortKey[]; parts: PackedColumn[][]; buckets: number },
  { splitters: PackedColumn[]; count: number }
>({
  id: 'choose splitters',
  run({ keys, parts, buckets }) {
    const sample = joinParts(parts);
    const sorted = sortedRows(sample, keys);
    const step = Math.ceil(sorted.length / buckets);
    const chosen = sorted.filter((_, rank) => rank > 0 && rank % step === 0);
    return { splitters: packRows(sample, chosen), count: chosen.length + 1 };
  },
});

const sizePass = defineFold<Cuts & { count: number }, Float64Array>({
  id: 'count rows between splitters',
  reads: keyReads,
  partial(rows, { keys, splitters, count }, sizes = new Float64Array(count)) {
    const buckets = bucketsOf(keyColumns(rows, keys), splitters, keys);
    for (let row = 0; row < buckets.length; row++) sizes[buckets[row]]++;
    return sizes;
  },
  merge: (a, b) => a.map((size, bucket) => size + b[bucket]),
  anyOrder: () => true,
});

/** Buckets of about `bucketRows` rows. Only a sample of the keys leaves the workers. */
export function cutIntoBuckets(job: Job, keys: SortKey[], bucketRows: number): Promise<Buckets> {
  return job.memo(JSON.stringify(['buckets', keys, bucketRows]), async () => {
    const { total } = await countByChunk(job);
    const buckets = Math.min(MAX_BUCKETS, Math.ceil(total / bucketRows) || 1);
    const stride = Math.ceil(total / buckets / SAMPLES_PER_BUCKET) || 1;
    const parts = await collect(job.scan(samplePass, { keys, stride }));
    const { splitters, count } = await computeOne(job, splitTask, { keys, parts, buckets });
    const sizes = count > 1 ? await job.fold(sizePass, { keys, splitters, count }) : [total];
    const starts = [0];
    for (const size of sizes) starts.push(starts[starts.length - 1] + size);
    return { keys, splitters, starts };
  });
}

/** The buckets that hold the sorted rows in [start, end). */
export function bucketsOver({ starts }: Buckets, start: number, end: number): number[] {
  return [...starts.keys()].filter(
    (bucket) => Math.max(start, starts[bucket]) < Math.min(end, starts[bucket + 1]),
  );
}
