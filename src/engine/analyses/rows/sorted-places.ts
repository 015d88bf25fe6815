import type { Job } from '../../job/job';
import { definePass, defineTask } from '../../job/pass';
import { gather, type PackedColumn, rowRange } from '../../table/reshape';
import { numbersOf } from '../../table/values';
import { sliceColumn } from '../shared/blocks';
import { collect, computeOne } from '../shared/tasks';
import { type Buckets, bucketsOver, cutIntoBuckets, type Cuts, keyReads } from '../table/buckets';
import { bucketsOf, joinParts, keyColumns, packRows, sortedRows } from '../table/order';
import type { SortKey } from '../table/sort-keys';

/** The keys of the rows in one bucket, given the splitters at its two ends. */
const gatherPass = definePass<Cuts & { bucket: number }, PackedColumn[]>({
  id: 'gather one bucket',
  reads: keyReads,
  partial(rows, { keys, splitters, bucket }) {
    const columns = keyColumns(rows, keys);
    const buckets = bucketsOf(columns, splitters, keys);
    return packRows(
      columns,
      rowRange(0, rows.count).filter((row) => buckets[row] === bucket),
    );
  },
});

const placesTask = defineTask<{ keys: SortKey[]; parts: PackedColumn[][] }, Float64Array>({
  id: 'sort the keys of a bucket',
  run({ keys, parts }) {
    const columns = joinParts(parts);
    return gather(numbersOf(columns[keys.length]), sortedRows(columns, keys));
  },
});

function placesIn(
  job: Job,
  { keys, splitters, starts }: Buckets,
  bucket: number,
): Promise<Float64Array> {
  const name = JSON.stringify(['places', keys, starts[bucket], starts[bucket + 1]]);
  return job.memo(name, async () => {
    const [first, end] = [Math.max(0, bucket - 1), Math.min(bucket + 1, starts.length - 2)];
    const ends = splitters.map((column) => sliceColumn(column, first, end));
    const parts = await collect(
      job.scan(gatherPass, { keys, splitters: ends, bucket: bucket - first }),
    );
    return computeOne(job, placesTask, { keys, parts });
  });
}

/** The places of the rows [start, end) of the sorted order. Only their buckets are ever sorted. */
export async function sortedPlaces(
  job: Job,
  { keys, bucketRows }: { keys: SortKey[]; bucketRows: number },
  [start, end]: [number, number],
): Promise<number[]> {
  const buckets = await cutIntoBuckets(job, keys, bucketRows);
  const found: number[] = [];
  for (const bucket of bucketsOver(buckets, start, end)) {
    const before = buckets.starts[bucket];
    const places = await placesIn(job, buckets, bucket);
    found.push(...places.subarray(Math.max(0, start - before), end - before));
  }
  return found;
}
