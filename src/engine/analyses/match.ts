import { z } from 'zod';
import { InputError } from '../errors';
import { defineAnalysis, type Job } from '../job/job';
import { keepingPosition } from '../job/keep-position';
import { countText } from '../notice';
import { indexTable } from './match/index-table';
import { type Matches, settleBoth, writeMatches } from './match/join';
import { checkPairCount, pairPass } from './match/pairs';
import { edgesOf } from './shared/bins';

const BINS = 40;

export interface MatchSummary {
  pairs: number;
  /** The rows of each table, and how many of them are in a pair. */
  rows: number;
  matched: number;
  otherRows: number;
  otherMatched: number;
  /** A histogram of the separations, from 0 to the radius. */
  edgesArcsec: Float64Array;
  counts: Float64Array;
}

const params = z.strictObject({
  radius: z
    .number()
    .positive()
    .max(180 * 3600)
    .default(1)
    .describe('the greatest separation, in arcseconds'),
  all: z
    .boolean()
    .default(false)
    .describe('keep every match within the radius, not only the nearest'),
});

type Params = z.output<typeof params>;

function otherOf({ other }: Job): Job {
  if (other) return other;
  throw new InputError({
    cause: 'A crossmatch needs a second table.',
    remedy: 'Open the table to match with.',
  });
}

function noteOffSky(job: Job, { name }: Job, rows: number): void {
  if (rows > 0)
    job.notice({
      message: `Rows of ${name} that cannot match because they have no position: ${countText(rows)}.`,
    });
}

/** Searches an index of the second table for each row of the first. */
async function search(
  job: Job,
  { radius, all }: Params,
  keepPairs: boolean,
): Promise<{ summary: MatchSummary; matches: Matches }> {
  const { tree, spans, rows: otherRows, offSky: otherOffSky } = await indexTable(otherOf(job), all);
  const matches: Matches = { pairs: new Map(), used: new Uint8Array(otherRows), spans };
  const edgesArcsec = edgesOf({
    column: 'separation',
    bins: BINS,
    min: 0,
    max: radius,
    log: false,
  });
  const summary = {
    pairs: 0,
    rows: 0,
    matched: 0,
    otherRows,
    otherMatched: 0,
    edgesArcsec,
    counts: new Float64Array(BINS),
  };
  let offSky = 0;
  for await (const part of job.scan(pairPass, { tree, radiusArcsec: radius, all })) {
    const { ids, separationsArcsec } = part.pairs;
    for (let i = 0; i < ids.length; i++) {
      summary.counts[Math.min(BINS - 1, Math.floor((separationsArcsec[i] / radius) * BINS))]++;
      summary.otherMatched += 1 - matches.used[ids[i]];
      matches.used[ids[i]] = 1;
    }
    summary.pairs += ids.length;
    summary.rows += part.rows;
    summary.matched += part.matched;
    offSky += part.offSky;
    if (!keepPairs) continue;
    checkPairCount(summary.pairs);
    matches.pairs.set(part.chunk, part.pairs);
  }
  noteOffSky(job, job, offSky);
  noteOffSky(job, otherOf(job), otherOffSky);
  return { summary, matches };
}

export const analysis = defineAnalysis({
  kind: 'match',
  summary: 'each row of one table with its nearest in another',
  params,
  needsOther: true,
  run: async (job, given): Promise<MatchSummary> => (await search(job, given, false)).summary,
  async save(job, given, target) {
    await settleBoth(job, otherOf(job));
    const { summary, matches } = await search(job, given, true);
    job.notice({
      message: `Rows of ${job.name} with a match within ${given.radius}″: ${countText(summary.matched)} of ${countText(summary.rows)}.`,
    });
    return writeMatches(await keepingPosition(job, target), otherOf(job), matches, target);
  },
});
