/** A shuffle through a temporary file: rows are dealt into buckets, and each is read back alone. */
import type { Source, Store } from '../../bytes';
import type { PackedColumn } from '../../table/reshape';
import { fromBlocks, sliceColumn, toBlock } from './blocks';

export type Span = [start: number, end: number];

/** What one chunk has for each bucket: a block, or null for no rows. */
export type Dealt = (Uint8Array | null)[];

/** Cuts columns that are in bucket order at `starts`, the last of which is the end. */
export function dealBlocks(columns: readonly PackedColumn[], starts: Int32Array): Dealt {
  return Array.from(starts.subarray(1), (end, bucket) =>
    starts[bucket] < end
      ? toBlock(columns.map((column) => sliceColumn(column, starts[bucket], end)))
      : null,
  );
}

/**
 * The blocks as one stream. They are held up to `runBytes` and written bucket by bucket, to be read
 * back in few reads. It notes in `spans` where those of each bucket are, in the table's order.
 */
export async function* inRuns(
  chunks: AsyncIterable<Dealt>,
  spans: Span[][],
  runBytes: number,
): AsyncGenerator<Uint8Array> {
  let run: Dealt[] = [];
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
    if (seen - written >= runBytes) yield* writeRun();
  }
  yield* writeRun();
}

/** Spans that are read together: at most `bytes` of them, or a single one. */
export function batchesOf(spans: readonly Span[], bytes: number): Span[][] {
  const batches: Span[][] = [];
  let size = Infinity;
  for (const [start, end] of spans) {
    if (size + end - start > bytes) {
      batches.push([]);
      size = 0;
    }
    batches[batches.length - 1].push([start, end]);
    size += end - start;
  }
  return batches;
}

/** The data of each block in these spans. */
export async function readBlocks<Data = PackedColumn[]>(
  store: Store,
  source: Source,
  spans: readonly Span[],
): Promise<Data[]> {
  const file = store.open(source);
  const blocks: Data[] = [];
  for (const span of spans) {
    for (const block of fromBlocks<Data>(await file.read(...span))) blocks.push(block);
  }
  return blocks;
}
