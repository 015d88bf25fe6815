/** A spill that stays in memory while it is small, and whose buckets are read in bounded shares. */
import type { Source, Store } from '../../bytes';
import { fromBlocks, toBlock } from './blocks';
import { rowsById } from './ordering';
import { type Dealt, inRuns, readBlocks, type Span } from './spill';

/** Some rows of one bucket. */
export interface Block {
  bucket: number;
  rows: number;
  bytes: Uint8Array;
}

/** Blocks of one bucket that are read together, as plain data for a worker. */
export interface Share {
  bucket: number;
  rows: number;
  held: Uint8Array[];
  source?: Source;
  spans: Span[];
}

export interface Shuffled {
  /** Those of one bucket are in the order of their rows. A bucket without rows has none. */
  shares: Share[];
  discard(): Promise<void>;
}

const HELD_BYTES = 8 << 20;
const RUN_BYTES = 48 << 20;

/** Deals rows by their buckets into blocks of at most `maxRows`. `dataOf` gives what a block holds. */
export function deal(
  buckets: Uint32Array,
  count: number,
  dataOf: (rows: Uint32Array, bucket: number) => object,
  maxRows = Infinity,
): Block[] {
  const { starts, rows } = rowsById(buckets, count);
  const blocks: Block[] = [];
  for (let bucket = 0; bucket < count; bucket++) {
    for (let start = starts[bucket]; start < starts[bucket + 1]; start += maxRows) {
      const some = rows.subarray(start, Math.min(start + maxRows, starts[bucket + 1]));
      blocks.push({ bucket, rows: some.length, bytes: toBlock(dataOf(some, bucket)) });
    }
  }
  return blocks;
}

/**
 * Gathers what `deal` gave into shares of at most `maxRows`, which is to be the same limit.
 * `onPlaced` is told the index of each block's share.
 */
export async function shuffle<One extends Block>(
  store: Store,
  dealt: AsyncIterable<One[]>,
  maxRows = Infinity,
  onPlaced?: (block: One, share: number) => void,
): Promise<Shuffled> {
  const shares: Share[] = [];
  const spans: Span[][] = [];
  const filling = new Map<number, number>();
  let bytes = 0;

  function shareFor({ bucket, rows }: Block): number {
    const last = filling.get(bucket);
    if (last !== undefined && shares[last].rows + rows <= maxRows) return last;
    filling.set(bucket, shares.length);
    spans.push([]);
    return shares.push({ bucket, rows: 0, held: [], spans: spans[shares.length] }) - 1;
  }

  async function* byShare(): AsyncGenerator<Dealt> {
    for await (const blocks of dealt) {
      const placed: Dealt = [];
      for (const block of blocks) {
        const share = shareFor(block);
        shares[share].rows += block.rows;
        placed[share] = block.bytes;
        bytes += block.bytes.length;
        onPlaced?.(block, share);
      }
      yield placed;
    }
  }

  const coming = byShare();
  const first: Dealt[] = [];
  while (bytes <= HELD_BYTES) {
    const next = await coming.next();
    if (!next.done) first.push(next.value);
    else {
      shares.forEach((share, i) => (share.held = first.flatMap((placed) => placed[i] ?? [])));
      return { shares, discard: () => Promise.resolve() };
    }
  }
  async function* all(): AsyncGenerator<Dealt> {
    yield* first.splice(0);
    yield* coming;
  }
  try {
    const source = await store.save('the rows being paired', inRuns(all(), spans, RUN_BYTES));
    for (const share of shares) share.source = source;
    return { shares, discard: () => store.discard(source) };
  } finally {
    await coming.return(undefined);
  }
}

/** The data of each block of a share, in the order in which they were dealt. */
export async function readShare<Data>(store: Store, share: Share): Promise<Data[]> {
  const { source, spans, held } = share;
  return source
    ? readBlocks(store, source, spans)
    : held.flatMap((one) => [...fromBlocks<Data>(one)]);
}
