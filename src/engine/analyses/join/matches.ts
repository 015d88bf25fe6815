/** Finds the rows with equal keys: by sending a small second table's keys to each chunk of the first, or else by buckets. */
import type { Job } from '../../job/job';
import { definePass, defineTask } from '../../job/pass';
import type { Column } from '../../table/column';
import { concatNumbers, gather, pack, type PackedColumn, unpack } from '../../table/reshape';
import { rowsById } from '../shared/ordering';
import { type Pairs, rowStarts } from '../shared/paired-rows/pairs';
import { batchesOf } from '../shared/spill';
import { collect } from '../shared/tasks';
import { joinParts } from '../table/order';
import { type Bucket, overDealtKeys, readBucket } from './buckets';
import type { Key, KeySide } from './keys';
import { keyReads, mergeSeen, numberBoth, readKeys, rowNumbers, type Seen } from './read-keys';

/**
 * Pairs in a form that repeated keys cannot blow up: row `first[i]` goes with the `counts[i]` rows
 * of `second` from `starts[i]` on.
 */
export interface Matches {
  first: Uint32Array;
  starts: Uint32Array;
  counts: Uint32Array;
  second: Uint32Array;
}

export interface Sizes {
  /** A second table of up to this many rows is sent whole to each chunk of the first. */
  smallRows: number;
  /** The rows of both tables in one bucket, which bounds the memory. */
  bucketRows: number;
}

export const SIZES: Sizes = { smallRows: 100_000, bucketRows: 500_000 };

const BATCH_PAIRS = 1 << 20;
/** A key in very many rows of the first table fills its bucket, which is then read in parts. */
const PART_BYTES = 32 << 20;

interface KeyedRows {
  keys: Column[];
  rows: Uint32Array;
}

function matchesOf(a: KeyedRows, b: KeyedRows): Matches {
  // With the second table's keys numbered first, a number beyond theirs has no match.
  const { ids, count } = numberBoth(b.keys, a.keys);
  const grouped = rowsById(ids[0], count);
  const [first, starts, counts] = [0, 1, 2].map(() => new Uint32Array(a.rows.length));
  let found = 0;
  for (let i = 0; i < a.rows.length; i++) {
    const id = ids[1][i];
    if (grouped.starts[id] === ids[0].length) continue;
    first[found] = a.rows[i];
    starts[found] = grouped.starts[id];
    counts[found++] = grouped.starts[id + 1] - grouped.starts[id];
  }
  return {
    first: first.slice(0, found),
    starts: starts.slice(0, found),
    counts: counts.slice(0, found),
    second: gather(b.rows, grouped.rows),
  };
}

interface Reading {
  sides: KeySide[];
  starts: number[];
}

interface Packed {
  keys: PackedColumn[];
  rows: Uint32Array;
}

const keyPass = definePass<Reading, Packed & { seen: Seen }>({
  id: 'read the keys',
  reads: keyReads,
  partial(rows, { sides, starts }) {
    const { columns, usable, seen } = readKeys(rows, sides);
    return { keys: columns.map(pack), rows: rowNumbers(usable, starts[rows.chunk]), seen };
  },
});

const lookUpPass = definePass<Reading & { small: Packed }, { matches: Matches; seen: Seen }>({
  id: 'look up the keys',
  reads: keyReads,
  partial(rows, { sides, starts, small }) {
    const { columns, usable, seen } = readKeys(rows, sides);
    const own = { keys: columns, rows: rowNumbers(usable, starts[rows.chunk]) };
    return { matches: matchesOf(own, { ...small, keys: small.keys.map(unpack) }), seen };
  },
});

const bucketTask = defineTask<{ buckets: Bucket[]; keyCount: number }, Matches>({
  id: 'match the keys of a bucket',
  async run({ buckets, keyCount }, store) {
    const [a, b] = await Promise.all(buckets.map((one) => readBucket(store, one, keyCount)));
    return matchesOf(a as KeyedRows, b as KeyedRows);
  },
});

/** When it has ended, `seen` holds what was seen of each table's keys. */
export async function* findMatches(
  jobs: readonly [Job, Job],
  keys: Key[],
  seen: Seen[],
  { smallRows, bucketRows }: Sizes,
): AsyncGenerator<Matches> {
  const reading = async (side: number): Promise<Reading> => ({
    sides: keys.map((key) => key[side]),
    starts: await rowStarts(jobs[side]),
  });
  const second = await reading(1);
  if ((second.starts.at(-1) as number) > smallRows) {
    yield* overDealtKeys(jobs, keys, { bucketRows, isCounted: false }, ([a, b]) => {
      seen.push(a.seen, b.seen);
      const tasks = b.spans.flatMap((theirs, bucket) =>
        batchesOf(theirs.length > 0 ? a.spans[bucket] : [], PART_BYTES).map((spans) => ({
          buckets: [
            { source: a.source, spans },
            { source: b.source, spans: theirs },
          ],
          keyCount: keys.length,
        })),
      );
      return jobs[0].compute(bucketTask, tasks);
    });
    return;
  }
  const parts = await collect(jobs[1].scan(keyPass, second));
  seen[1] = parts.map((part) => part.seen).reduce(mergeSeen);
  const small = {
    keys: joinParts(parts.map((part) => part.keys)).map(pack),
    rows: concatNumbers(parts.map((part) => part.rows)),
  };
  for await (const part of jobs[0].scan(lookUpPass, { ...(await reading(0)), small })) {
    seen[0] = seen[0] ? mergeSeen(seen[0], part.seen) : part.seen;
    yield part.matches;
  }
}

/** The `total` pairs that these matches stand for, in batches of a bounded size. */
export function* pairsOf(
  { first, starts, counts, second }: Matches,
  total: number,
): Generator<Pairs> {
  for (let [done, i, nth] = [0, 0, 0]; done < total; done += BATCH_PAIRS) {
    const size = Math.min(BATCH_PAIRS, total - done);
    const pairs = { first: new Uint32Array(size), second: new Uint32Array(size) };
    for (let at = 0; at < size; at++) {
      pairs.first[at] = first[i];
      pairs.second[at] = second[starts[i] + nth];
      if (++nth < counts[i]) continue;
      nth = 0;
      i++;
    }
    yield pairs;
  }
}
