import { sum } from 'd3-array';
import type { Job } from '../../job/job';
import { defineTask } from '../../job/pass';
import type { Column } from '../../table/column';
import { unpack } from '../../table/reshape';
import { collect, computeOne } from '../shared/tasks';
import { joinRanked, type Ranked, type Ranking, rankTally } from './rank';
import {
  mergeTallies,
  shareOut,
  SHARES,
  sizeOf,
  SMALL_TALLY,
  type Tallies,
  type Tally,
} from './tally';

export interface Groups {
  /** The keys, then the count as int64, then the measures. */
  columns: Column[];
  /** How many groups there are, and rows in them, before `top` cut any. */
  groups: number;
  rows: number;
}

/** Shares are merged on the way when this much waits, so memory follows groups, not rows. */
const MAX_WAITING = 4_000_000;

const mergeTask = defineTask<Tally[], Tally>({ id: 'merge groups', run: mergeTallies });

const rankTask = defineTask<{ tallies: Tally[]; ranking: Ranking }, Ranked>({
  id: 'reduce groups',
  run: ({ tallies, ranking }) => rankTally(mergeTallies(tallies), ranking),
});

const joinTask = defineTask<{ shares: Ranked[]; ranking: Ranking }, Ranked>({
  id: 'rank groups',
  run: ({ shares, ranking }) => joinRanked(shares, ranking),
});

/** Few groups end as one tally, merged here. Many end as shares, for the workers to merge. */
async function shuffle(job: Job, partials: AsyncIterable<Tallies>): Promise<Tally | Tally[][]> {
  let small: Tally[] = [];
  let shares = Array.from({ length: SHARES }, (): Tally[] => []);
  let [held, limit] = [0, MAX_WAITING];
  function deal(tallies: Tally[]): void {
    tallies.forEach((tally, share) => shares[share].push(tally));
    held += sum(tallies, sizeOf);
  }
  for await (const tallies of partials) {
    if (tallies.length > 1) deal(tallies);
    else small.push(tallies[0]);
    if (sum(small, sizeOf) > 2 * SMALL_TALLY) {
      small = [mergeTallies(small)];
      if (sizeOf(small[0]) > SMALL_TALLY) deal(shareOut(small.pop() as Tally));
    }
    if (held <= limit) continue;
    shares = (await collect(job.compute(mergeTask, shares))).map((tally) => [tally]);
    held = sum(shares.flat(), sizeOf);
    limit = Math.max(MAX_WAITING, 3 * held);
  }
  if (held === 0) return mergeTallies(small);
  if (small.length > 0) deal(shareOut(mergeTallies(small)));
  return shares;
}

const groupsOf = ({ columns, groups, rows }: Ranked): Groups => ({
  columns: columns.map(unpack),
  groups,
  rows,
});

export async function joinShares(job: Job, shares: Ranked[], ranking: Ranking): Promise<Groups> {
  return groupsOf(await computeOne(job, joinTask, { shares, ranking }));
}

/** Finishes a keyed aggregation from `job.scan` of a pass whose partial is `tallyRows(…)`. */
export async function reduceGroups(
  job: Job,
  partials: AsyncIterable<Tallies>,
  ranking: Ranking = {},
): Promise<Groups> {
  const shuffled = await shuffle(job, partials);
  if (!Array.isArray(shuffled)) return groupsOf(rankTally(shuffled, ranking));
  const tasks = shuffled.map((tallies) => ({ tallies, ranking }));
  return joinShares(job, await collect(job.compute(rankTask, tasks)), ranking);
}
