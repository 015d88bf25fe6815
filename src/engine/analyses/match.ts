import type { Stream } from '../bytes';
import { defineAnalysis, type Job, type Target } from '../job/job';
import { countText } from '../notice';
import type { Field } from '../table/field';
import { Crossmatch } from './match/crossmatch';
import type { Found } from './match/found';
import { type Params, params } from './match/params';
import type { MatchSummary } from './match/summary';
import { writePairedRows } from './shared/paired-rows';

export type { MatchSummary };

export const SEPARATION: Field = {
  name: 'separation',
  type: 'float64',
  unit: 'arcsec',
  ucd: 'pos.angDistance',
  description: 'The angle between the two positions',
};

/** How much a worker takes on at a time. The defaults suit any size of table. */
interface Limits {
  cellRows?: number;
  sliceCells?: number;
}

function noteSummary(
  job: Job,
  { matched, rows, chance }: MatchSummary,
  { radiusArcsec, once }: { radiusArcsec?: number; once: boolean },
): void {
  const within = radiusArcsec === undefined ? 'the radius' : `${radiusArcsec}″`;
  job.notice({
    message: `Rows of ${job.name} with a ${once ? 'later row' : 'match'} within ${within}: ${countText(matched)} of ${countText(rows)}.`,
  });
  if (!chance) return;
  const pairs = chance.pairs === chance.matched ? '' : `, in ${countText(chance.pairs)} pairs`;
  job.notice({
    message: `Rows that match by chance, in a copy shifted ${chance.shiftArcsec}″ north: ${countText(chance.matched)}${pairs}.`,
  });
}

export async function summarize(
  job: Job,
  given: Params,
  { cellRows }: Limits = {},
): Promise<MatchSummary> {
  const pairs = new Crossmatch(job, given, cellRows).pairs(true);
  for (;;) {
    const next = await pairs.next();
    if (next.done) return next.value;
  }
}

export function writeMatches(
  job: Job,
  given: Params,
  target: Target,
  { cellRows, sliceCells }: Limits = {},
): Promise<Stream> {
  const { keep, once } = given;
  // A row has some match just when it has a nearest one.
  const match = new Crossmatch(job, { ...given, all: given.all && keep !== 'unmatched' }, cellRows);
  async function* pairs(): AsyncGenerator<Found> {
    noteSummary(job, yield* match.pairs(false), { radiusArcsec: match.radiusArcsec, once });
  }
  return writePairedRows(
    job,
    match.other,
    { pairs: pairs(), keep, measure: SEPARATION, sliceCells },
    target,
  );
}

export const analysis = defineAnalysis<typeof params, MatchSummary>({
  kind: 'match',
  summary: 'each row of one table with its nearest in another',
  params,
  needsOther: true,
  isAlone: ({ self }) => self,
  // Each takes about 200 MB, and the whole job is to stay under 1.5 GB.
  maxWorkers: 4,
  run: summarize,
  save: writeMatches,
});
