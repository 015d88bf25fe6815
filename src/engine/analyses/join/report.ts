/** Counts what a join would give, without making its rows. */
import { sum } from 'd3-array';
import type { Job } from '../../job/job';
import { defineTask } from '../../job/pass';
import { readableTextsOf } from '../../table/cell-text';
import { take } from '../../table/reshape';
import { collect } from '../shared/tasks';
import { type Bucket, type BucketRows, readBucket, overDealtKeys } from './buckets';
import type { Key } from './keys';
import { numberBoth, type Seen } from './read-keys';

const EXAMPLES = 3;

export interface Example {
  /** Each part of the key, as text. */
  key: string[];
  rows: number;
  /** The number of its first row, by which equals are listed. */
  place: number;
}

interface Counts {
  /** Rows whose key the other table has. */
  matched: number;
  /** Keys that are in more than one row, and those with most rows. */
  repeatedKeys: number;
  repeats: Example[];
  /** The first keys that the other table lacks. */
  missing: Example[];
}

export type SideReport = Counts & Seen;

export interface JoinReport {
  sides: [SideReport, SideReport];
  pairs: number;
  /** Keys that repeat in both tables, and so multiply their rows. */
  manyToMany: number;
}

type Tally = Omit<JoinReport, 'sides'> & { sides: Counts[] };

const NOTHING: Counts = { matched: 0, repeatedKeys: 0, repeats: [], missing: [] };
const byPlace = (a: Example, b: Example): number => a.place - b.place;
const byRows = (a: Example, b: Example): number => b.rows - a.rows || byPlace(a, b);

function rowsByKey({ counts }: BucketRows, ids: Uint32Array, keys: number): Float64Array {
  const rows = new Float64Array(keys);
  for (let i = 0; i < ids.length; i++) rows[ids[i]] += (counts as Int32Array)[i];
  return rows;
}

/** `own` and `theirs` are the rows of each key in this table and in the other. */
function countsOf(
  bucket: BucketRows,
  ids: Uint32Array,
  own: Float64Array,
  theirs: Float64Array,
): Counts {
  const isMet = new Uint8Array(own.length);
  const [repeats, missing]: number[][] = [[], []];
  let [matched, repeatedKeys] = [0, 0];
  for (let i = 0; i < ids.length; i++) {
    const id = ids[i];
    if (isMet[id]) continue;
    isMet[id] = 1;
    if (theirs[id] > 0) matched += own[id];
    else if (missing.length < EXAMPLES) missing.push(i);
    if (own[id] < 2) continue;
    repeatedKeys++;
    if (repeats.length === EXAMPLES && own[id] <= own[ids[repeats[EXAMPLES - 1]]]) continue;
    repeats.push(i);
    repeats.sort((a, b) => own[ids[b]] - own[ids[a]]).splice(EXAMPLES);
  }
  const example = (i: number): Example => ({
    key: bucket.keys.map((column) => readableTextsOf(take(column, [i]))[0] as string),
    rows: own[ids[i]],
    place: bucket.rows[i],
  });
  return { matched, repeatedKeys, repeats: repeats.map(example), missing: missing.map(example) };
}

const tallyTask = defineTask<{ buckets: Bucket[]; keyCount: number }, Tally>({
  id: 'count matching keys',
  async run({ buckets, keyCount }, store) {
    const [a, b] = await Promise.all(buckets.map((one) => readBucket(store, one, keyCount)));
    const only = a ?? b;
    if (!only) return { sides: [NOTHING, NOTHING], pairs: 0, manyToMany: 0 };
    const none = only.keys.map((column) => take(column, []));
    const { ids, count } = numberBoth(a?.keys ?? none, b?.keys ?? none);
    const rows = [a, b].map((one, side) => rowsByKey(one ?? only, ids[side], count));
    let [pairs, manyToMany] = [0, 0];
    for (let id = 0; id < count; id++) {
      pairs += rows[0][id] * rows[1][id];
      if (rows[0][id] > 1 && rows[1][id] > 1) manyToMany++;
    }
    const sides = [a, b].map((one, side) =>
      one ? countsOf(one, ids[side], rows[side], rows[1 - side]) : NOTHING,
    );
    return { sides, pairs, manyToMany };
  },
});

function mergeCounts(all: Counts[]): Counts {
  return {
    matched: sum(all, ({ matched }) => matched),
    repeatedKeys: sum(all, ({ repeatedKeys }) => repeatedKeys),
    repeats: all
      .flatMap(({ repeats }) => repeats)
      .sort(byRows)
      .slice(0, EXAMPLES),
    missing: all
      .flatMap(({ missing }) => missing)
      .sort(byPlace)
      .slice(0, EXAMPLES),
  };
}

export async function reportJoin(
  jobs: readonly [Job, Job],
  keys: Key[],
  bucketRows: number,
): Promise<JoinReport> {
  let seen: Seen[] = [];
  const tallies = await collect(
    overDealtKeys(jobs, keys, { bucketRows, isCounted: true }, (dealt) => {
      seen = dealt.map((one) => one.seen);
      const tasks = dealt[0].spans.map((_, bucket) => ({
        buckets: dealt.map(({ source, spans }) => ({ source, spans: spans[bucket] })),
        keyCount: keys.length,
      }));
      return jobs[0].compute(tallyTask, tasks);
    }),
  );
  const sideOf = (side: number): SideReport => ({
    ...seen[side],
    ...mergeCounts(tallies.map(({ sides }) => sides[side])),
  });
  return {
    sides: [sideOf(0), sideOf(1)],
    pairs: sum(tallies, ({ pairs }) => pairs),
    manyToMany: sum(tallies, ({ manyToMany }) => manyToMany),
  };
}
