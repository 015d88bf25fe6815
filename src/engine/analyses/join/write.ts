import type { Stream } from '../../bytes';
import { InputError } from '../../errors';
import type { Job, Target } from '../../job/job';
import { keepingPosition } from '../../job/keep-position';
import { countText } from '../../notice';
import { positionColumns } from '../../table/position';
import type { Keep } from '../shared/keep';
import { writePairedRows } from '../shared/paired-rows';
import { type Pairs, rowStarts } from '../shared/paired-rows/pairs';
import { isShared, type Key } from './keys';
import { findMatches, pairsOf, type Sizes } from './matches';
import { noteKeys } from './notices';
import type { Seen } from './read-keys';

const MOST_ADDED_ROWS = 50_000_000;

/**
 * Whether repeated keys add more rows than anyone can have meant. Unless keys repeat in both
 * tables, they add fewer than the second has.
 */
export function isExplosion(pairs: number, matched: number, secondRows: number): boolean {
  return pairs - matched > Math.max(MOST_ADDED_ROWS, secondRows);
}

function noteOutcome(
  [first, second]: readonly [Job, Job],
  seen: Seen[],
  matched: number,
  pairs: number,
): void {
  const share = `${countText(matched)} of ${countText(seen[0].rows)}`;
  const messages = [
    `Rows of ${first.name} with a match in ${second.name}: ${share}.`,
    pairs > matched &&
      `Keys repeat in ${second.name}, so the matched rows make ${countText(pairs)} pairs.`,
    ...[first, second].map(
      ({ name }, side) =>
        seen[side].nulls > 0 &&
        `Rows of ${name} that cannot match because their key is empty: ${countText(seen[side].nulls)}.`,
    ),
  ];
  for (const message of messages) if (message) first.notice({ message });
}

async function* findPairs(
  jobs: readonly [Job, Job],
  keys: Key[],
  keep: Keep,
  sizes: Sizes,
): AsyncGenerator<Pairs> {
  const seen: Seen[] = [];
  const secondRows = (await rowStarts(jobs[1])).at(-1) as number;
  let [matched, pairs] = [0, 0];
  for await (const matches of findMatches(jobs, keys, seen, sizes)) {
    const { first, counts } = matches;
    const own = keep === 'unmatched' ? first.length : counts.reduce((sum, count) => sum + count, 0);
    matched += first.length;
    pairs += own;
    if (isExplosion(pairs, matched, secondRows)) {
      throw new InputError({
        cause: `The same keys repeat in both ${jobs[0].name} and ${jobs[1].name}, so the join would have ${countText(pairs)} rows or more.`,
        remedy: 'Add a key that tells those rows apart, or group or filter one table first.',
      });
    }
    yield* pairsOf(keep === 'unmatched' ? { ...matches, counts: counts.fill(1) } : matches, own);
  }
  noteKeys(jobs, keys, seen);
  noteOutcome(jobs, seen, matched, pairs);
}

/** The second table, and the columns that it adds: all but the keys that the first has already. */
export async function secondColumns(
  [first, given]: readonly [Job, Job],
  keys: Key[],
  keep: Keep,
  target: Target,
): Promise<{ job: Job; names: string[] }> {
  const givesPosition = !first.position && keep !== 'unmatched';
  const second = givesPosition ? await keepingPosition(given, target) : given;
  const needed = givesPosition && second.position ? positionColumns(second.position) : [];
  const shared = keys.filter(isShared).map(([, { field }]) => field.name);
  const names = second.fields
    .map(({ name }) => name)
    .filter((name) => !shared.includes(name) || needed.includes(name));
  return { job: second, names };
}

export async function writeJoin(
  jobs: readonly [Job, Job],
  { keys, keep, sizes }: { keys: Key[]; keep: Keep; sizes: Sizes },
  target: Target,
): Promise<Stream> {
  const { job, names } = await secondColumns(jobs, keys, keep, target);
  const pairs = findPairs(jobs, keys, keep, sizes);
  return writePairedRows(jobs[0], job, { pairs, keep, otherColumns: names }, target);
}
