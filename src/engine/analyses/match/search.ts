/** Shares the search for pairs out to the workers, a cell at a time. */
import { sort, sum } from 'd3-array';
import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import { countText } from '../../notice';
import type { Found, Wanted } from './found';
import { nearestTask, type Progress, withinTask } from './near';
import { oneToOneTask } from './one-to-one';
import { byTask, type Dealt, extentOfAll, type Part } from './parts';
import { chordOf, gapBetween, SLACK } from './points';
import type { Rule } from './probe';

export interface Search {
  mode: 'nearest' | 'all' | 'oneToOne';
  rule: Rule;
  /** Asked as each task starts. */
  wanted(): Wanted;
  /** The most rows that a task searches from. */
  maxRows: number;
}

/** More pairs than this, and than `PAIRS_PER_ROW` for each row, mean a mistaken radius. */
const MAX_PAIRS = 50_000_000;
const PAIRS_PER_ROW = 10;
/** What a task gives or holds at most, in multiples of `maxRows`. */
const [BATCH_PAIRS, HELD_POINTS] = [2, 6];

function* lazily<Item, Args>(
  items: readonly Item[],
  argsOf: (item: Item) => Args,
): Generator<Args> {
  for (const item of items) yield argsOf(item);
}

/** The parts that rows of `own` may match in, nearest first. */
function partsInReach(own: Part[], { parts }: Dealt, { fixedArcsec }: Rule): Part[] {
  const { box, reach } = extentOfAll(own);
  const bound = chordOf(fixedArcsec) + reach + SLACK;
  const near = parts.filter((part) => gapBetween(box, part.box) <= bound + part.reach);
  return sort(
    near,
    (part) => gapBetween(box, part.box),
    ({ share }) => -share.rows,
  );
}

async function* everyPair(
  job: Job,
  tables: [Dealt, Dealt],
  { rule, wanted, maxRows }: Search,
): AsyncGenerator<Found> {
  const maxPairs = Math.max(MAX_PAIRS, PAIRS_PER_ROW * sum(tables, ({ rows }) => rows));
  let open = byTask(tables[0].parts, maxRows).map((own) => ({ own, from: [0, 0] as Progress }));
  let pairs = 0;
  while (open.length > 0) {
    const round = open;
    open = [];
    const tasks = lazily(round, ({ own, from }) => {
      const others = partsInReach(own, tables[1], rule);
      return { own, others, rule, wanted: wanted(), from, maxPairs: BATCH_PAIRS * maxRows };
    });
    let done = 0;
    for await (const found of job.compute(withinTask, tasks)) {
      const { own } = round[done++];
      if (found.stoppedAt) open.push({ own, from: found.stoppedAt });
      if ((pairs += found.first.length) > maxPairs) {
        throw new InputError({
          cause: `There are more than ${countText(Math.floor(maxPairs / 1e6))} million pairs within the radius.`,
          remedy: 'Use a smaller radius, keep only the nearest match, or filter the first table.',
        });
      }
      yield found;
    }
  }
}

/** The pairs, in batches and in no order of the rows. */
export async function* findPairs(
  job: Job,
  tables: [Dealt, Dealt],
  search: Search,
): AsyncGenerator<Found> {
  const { mode, rule, wanted, maxRows } = search;
  if (tables.some(({ parts }) => parts.length === 0)) return;
  if (mode === 'all') return yield* everyPair(job, tables, search);
  if (mode === 'nearest') {
    const tasks = lazily(byTask(tables[0].parts, maxRows), (own) => ({
      own,
      others: partsInReach(own, tables[1], rule),
      rule,
      wanted: wanted(),
    }));
    return yield* job.compute(nearestTask, tasks);
  }
  // The spare rows of the larger table would each search far and find nothing.
  const start = tables[1].rows < tables[0].rows ? (1 as const) : (0 as const);
  const tasks = lazily(byTask(tables[start].parts, maxRows), (own) => ({
    tables: tables.map(({ parts, rows }) => ({ parts, rows })),
    start,
    own,
    rule,
    wanted: wanted(),
    maxHeld: HELD_POINTS * maxRows,
  }));
  yield* job.compute(oneToOneTask, tasks);
}
