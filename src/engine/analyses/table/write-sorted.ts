/** Sorts any number of rows: one pass deals them into buckets on disk, and each is sorted alone. */
import type { Source, Stream } from '../../bytes';
import type { Job, Target } from '../../job/job';
import { definePass, defineTask } from '../../job/pass';
import { writeBatches } from '../../job/write';
import { type Batch, batchOf } from '../../table/batch';
import { gather, pack, type PackedColumn, unpack } from '../../table/reshape';
import { sliceColumn } from '../shared/blocks';
import { rowsById } from '../shared/ordering';
import { dealBlocks, type Dealt, inRuns, readBlocks, type Span } from '../shared/spill';
import { bucketsOver, cutIntoBuckets, type Cuts, keyReads } from './buckets';
import { bucketsOf, joinParts, keyColumns, packRows, sortedRows } from './order';
import { type Output, outputBatch, outputReads } from './output';
import type { SortKey } from './sort-keys';

export interface Sorting {
  keys: SortKey[];
  output: Output;
  limit?: number;
  /** The cells of one bucket, which bounds the memory. */
  bucketCells?: number;
}

const BUCKET_CELLS = 4_000_000;
const MIN_BUCKET_ROWS = 10_000;
const RUN_BYTES = 64 << 20;
/** Batches are encoded on the main thread, so they are kept small. */
const BATCH_CELLS = 100_000;

function readsOf(cuts: Pick<Cuts, 'keys'>, output: Output): ReturnType<typeof outputReads> {
  return { ...outputReads(output), values: [...(keyReads(cuts).values ?? []), ...output.values] };
}

/** For each of the first `wanted` buckets, a block of its rows' keys and cells. */
const dealPass = definePass<{ cuts: Cuts; output: Output; wanted: number }, Dealt>({
  id: 'deal rows into buckets',
  reads: ({ cuts, output }) => readsOf(cuts, output),
  partial(rows, { cuts: { keys, splitters }, output, wanted }) {
    const buckets = bucketsOf(keyColumns(rows, keys), splitters, keys);
    const { rows: order, starts } = rowsById(
      new Uint32Array(buckets).map((bucket) => Math.min(wanted, bucket)),
      wanted + 1,
    );
    const kept = order.slice(0, starts[wanted]);
    const dealt = rows.only(rows.selection ? gather(rows.selection, kept) : kept);
    const columns = [...keyColumns(dealt, keys), ...outputBatch(dealt, output).columns].map(pack);
    return dealBlocks(columns, starts.subarray(0, wanted + 1));
  },
});

const sortTask = defineTask<
  { keys: SortKey[]; source: Source; spans: Span[]; limit: number },
  { columns: PackedColumn[]; rows: number }
>({
  id: 'sort a bucket',
  async run({ keys, source, spans, limit }, store) {
    const columns = joinParts(await readBlocks(store, source, spans));
    const order = sortedRows(columns, keys).subarray(0, limit);
    return { columns: packRows(columns.slice(keys.length + 1), order), rows: order.length };
  },
});

export async function writeSorted(job: Job, sorting: Sorting, target: Target): Promise<Stream> {
  const { keys, output, limit = Infinity, bucketCells = BUCKET_CELLS } = sorting;
  const { fields } = output;
  await job.settle(readsOf(sorting, output));
  const fitting = Math.ceil(bucketCells / (fields.length + keys.length + 1));
  const buckets = await cutIntoBuckets(
    job,
    keys,
    Math.min(fitting, Math.max(limit, MIN_BUCKET_ROWS)),
  );
  const needed = bucketsOver(buckets, 0, limit);
  const spans = Array.from({ length: (needed.at(-1) ?? -1) + 1 }, (): Span[] => []);
  const dealt = job.scan(dealPass, { cuts: buckets, output, wanted: spans.length });
  const source = await job.store.save('the rows being sorted', inRuns(dealt, spans, RUN_BYTES));
  const tasks = needed.map((bucket) => ({
    keys,
    source,
    spans: spans[bucket],
    limit: limit - buckets.starts[bucket],
  }));
  const batchRows = Math.ceil(BATCH_CELLS / fields.length);

  async function* batches(): AsyncGenerator<Batch> {
    if (tasks.length === 0) yield batchOf(fields.map((field) => [field, []]));
    for await (const { columns, rows } of job.compute(sortTask, tasks)) {
      for (let start = 0; start < rows; start += batchRows) {
        const end = Math.min(rows, start + batchRows);
        const cut = columns.map((column) => unpack(sliceColumn(column, start, end)));
        yield { fields, columns: cut, rows: end - start };
      }
    }
  }

  async function* bytes(): AsyncGenerator<Uint8Array> {
    try {
      yield* await writeBatches(job, batches, fields, target);
    } finally {
      await job.store.discard(source);
    }
  }
  return bytes();
}
