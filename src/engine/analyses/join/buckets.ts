/** Deals the keys of a table into a temporary file by their hash, so that equal keys are read together. */
import { sum } from 'd3-array';
import type { Source, Store } from '../../bytes';
import type { Job } from '../../job/job';
import { definePass } from '../../job/pass';
import { type Column, intColumn } from '../../table/column';
import { hashesOf, numberRows } from '../group/keys';
import { rowsById } from '../shared/ordering';
import { dealBlocks, type Dealt, inRuns, readBlocks, type Span } from '../shared/spill';
import { rowStarts } from '../shared/paired-rows/pairs';
import { joinParts, packRows } from '../table/order';
import type { Key, KeySide } from './keys';
import { keyReads, mergeSeen, readKeys, rowNumbers, type Seen } from './read-keys';

const RUN_BYTES = 32 << 20;

interface Dealing {
  sides: KeySide[];
  /** What `rowStarts` gave. */
  starts: number[];
  buckets: number;
  /** Give each key of a chunk once, at its first row, with the number of its rows. */
  isCounted: boolean;
}

const dealPass = definePass<Dealing, { dealt: Dealt; seen: Seen }>({
  id: 'deal keys into buckets',
  reads: keyReads,
  partial(rows, { sides, starts: chunkStarts, buckets, isCounted }) {
    const { usable, columns, seen } = readKeys(rows, sides);
    const hashes = hashesOf(columns, usable.length);
    const homes = new Uint32Array(usable.length);
    // By the high bits, since a hash table of one bucket goes by the low ones.
    for (let i = 0; i < homes.length; i++) homes[i] = ((hashes[i] >>> 0) / 2 ** 32) * buckets;
    const all = [
      ...columns,
      intColumn(new Int32Array(rowNumbers(usable, chunkStarts[rows.chunk]).buffer)),
    ];
    if (isCounted) {
      const { ids, firsts } = numberRows(columns, usable.length);
      const counts = new Int32Array(usable.length);
      for (let i = 0; i < ids.length; i++) if (counts[firsts[ids[i]]]++ > 0) homes[i] = buckets;
      all.push(intColumn(counts));
    }
    const { rows: order, starts } = rowsById(homes, buckets + 1);
    const kept = packRows(all, order.subarray(0, starts[buckets]));
    return { dealt: dealBlocks(kept, starts.subarray(0, buckets + 1)), seen };
  },
});

export interface DealtKeys {
  source: Source;
  /** Where each bucket is in `source`. */
  spans: Span[][];
  seen: Seen;
}

async function dealKeys(job: Job, dealing: Dealing): Promise<DealtKeys> {
  const spans = Array.from({ length: dealing.buckets }, (): Span[] => []);
  let seen: Seen | undefined;
  async function* chunks(): AsyncGenerator<Dealt> {
    for await (const part of job.scan(dealPass, dealing)) {
      seen = seen ? mergeSeen(seen, part.seen) : part.seen;
      yield part.dealt;
    }
  }
  const source = await job.store.save('the keys of a join', inRuns(chunks(), spans, RUN_BYTES));
  return { source, spans, seen: seen as Seen };
}

/** Deals the keys of both tables into buckets of about `bucketRows`, and gives what `use` makes of them. */
export async function* overDealtKeys<Result>(
  jobs: readonly [Job, Job],
  keys: readonly Key[],
  { bucketRows, isCounted }: { bucketRows: number; isCounted: boolean },
  use: (dealt: DealtKeys[]) => AsyncIterable<Result>,
): AsyncGenerator<Result> {
  const starts = [await rowStarts(jobs[0]), await rowStarts(jobs[1])];
  const rows = sum(starts, (own) => own.at(-1));
  const buckets = Math.ceil(rows / bucketRows) || 1;
  const dealt: DealtKeys[] = [];
  try {
    for (const [side, job] of jobs.entries())
      dealt.push(
        await dealKeys(job, {
          sides: keys.map((key) => key[side]),
          starts: starts[side],
          buckets,
          isCounted,
        }),
      );
    yield* use(dealt);
  } finally {
    for (const { source } of dealt) await jobs[0].store.discard(source);
  }
}

/** The keys of one table in one bucket, or in a part of one. */
export interface Bucket {
  source: Source;
  spans: Span[];
}

export interface BucketRows {
  keys: Column[];
  /** The numbers of their rows, ascending. */
  rows: Uint32Array;
  counts?: Int32Array;
}

/** Undefined for an empty bucket. */
export async function readBucket(
  store: Store,
  { source, spans }: Bucket,
  keyCount: number,
): Promise<BucketRows | undefined> {
  if (spans.length === 0) return undefined;
  const columns = joinParts(await readBlocks(store, source, spans));
  const [rows, counts] = columns.splice(keyCount);
  return { keys: columns, rows: new Uint32Array(rows.values), counts: counts?.values };
}
