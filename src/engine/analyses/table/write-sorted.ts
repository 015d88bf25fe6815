/** Sorts any number of rows: one pass deals them into buckets on disk, and each is sorted alone. */
import type { Source, Stream } from '../../bytes';
import type { Job, Target } from '../../job/job';
import { definePass, defineTask } from '../../job/pass';
import { writeBatches } from '../../job/write';
import { type Batch, batchOf } from '../../table/batch';
import { gather, pack, type PackedColumn, rowRange, unpack } from '../../table/reshape';
import { fromBlocks, sliceColumn, toBlock } from '../partition/blocks';
import { orderBy } from '../partition/order';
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

type Span = [start: number, end: number];

const BUCKET_CELLS = 4_000_000;
const MIN_BUCKET_ROWS = 10_000;
/** Blocks are held up to this size and written bucket by bucket, to be read back in few reads. */
const RUN_BYTES = 64 << 20;
/** Batches are encoded on the main thread, so they are kept small. */
const BATCH_CELLS = 100_000;

function readsOf(cuts: Pick<Cuts, 'keys'>, output: Output): ReturnType<typeof outputReads> {
  return { ...outputReads(output), values: [...(keyReads(cuts).values ?? []), ...output.values] };
}

/** For each of the first `wanted` buckets, a block of its rows' keys and cells; null for no rows. */
const dealPass = definePass<{ cuts: Cuts; output: Output; wanted: number }, (Uint8Array | null)[]>({
  id: 'deal rows into buckets',
  reads: ({ cuts, output }) => readsOf(cuts, output),
  partial(rows, { cuts: { keys, splitters }, output, wanted }) {
    const buckets = bucketsOf(keyColumns(rows, keys), splitters, keys);
    const { rows: order, starts } = orderBy(rowRange(0, rows.count), wanted + 1, (row) =>
      Math.min(wanted, buckets[row]),
    );
    const kept = order.slice(0, starts[wanted]);
    const dealt = rows.only(rows.selection ? gather(rows.selection, kept) : kept);
    const columns = [...keyColumns(dealt, keys), ...outputBatch(dealt, output).columns].map(pack);
    return Array.from({ length: wanted }, (_, bucket) => {
      const [start, end] = starts.subarray(bucket, bucket + 2);
      return start < end ? toBlock(columns.map((one) => sliceColumn(one, start, end))) : null;
    });
  },
});

const sortTask = defineTask<
  { keys: SortKey[]; source: Source; spans: Span[]; limit: number },
  { columns: PackedColumn[]; rows: number }
>({
  id: 'sort a bucket',
  async run({ keys, source, spans, limit }, store) {
    const file = store.open(source);
    const parts: PackedColumn[][] = [];
    for (const span of spans)
      for (const part of fromBlocks(await file.read(...span))) parts.push(part);
    const columns = joinParts(parts);
    const order = sortedRows(columns, keys).subarray(0, limit);
    return { columns: packRows(columns.slice(keys.length + 1), order), rows: order.length };
  },
});

/** The blocks as one stream. It notes in `spans` where those of each bucket are. */
async function* inRuns(
  chunks: AsyncIterable<(Uint8Array | null)[]>,
  spans: Span[][],
): AsyncGenerator<Uint8Array> {
  let run: (Uint8Array | null)[][] = [];
  let [written, seen] = [0, 0];
  function* writeRun(): Generator<Uint8Array> {
    for (const [bucket, own] of spans.entries()) {
      const blocks = run.flatMap((chunk) => chunk[bucket] ?? []);
      const bytes = blocks.reduce((sum, block) => sum + block.length, 0);
      if (bytes > 0) own.push([written, (written += bytes)]);
      yield* blocks;
    }
    run = [];
  }
  for await (const chunk of chunks) {
    run.push(chunk);
    for (const block of chunk) seen += block?.length ?? 0;
    if (seen - written >= RUN_BYTES) yield* writeRun();
  }
  yield* writeRun();
}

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
  const source = await job.store.save('the rows being sorted', inRuns(dealt, spans));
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
