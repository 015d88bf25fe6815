/** The stages of a crossmatch: survey both tables, deal them into cells, and search each cell. */
import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import { noteEpochs } from '../../job/move-epoch';
import { NO_POSITION } from '../../job/query';
import { countText } from '../../notice';
import type { Found, Wanted } from './found';
import { MAX_RADIUS_ARCSEC, type Params, radiiOf } from './params';
import { type Cells, cellsOf, type Dealt, dealTable } from './parts';
import { type RowRadius, rowRadiusOf } from './radii';
import { findPairs, type Search } from './search';
import { shiftOf } from './shift';
import type { MatchSummary } from './summary';
import { type Survey, surveyOf } from './survey';
import { PairTally } from './tally';

interface Side {
  job: Job;
  radius: RowRadius | null;
}

/** The rows of both tables together in a cell, which bounds a worker's memory. */
const CELL_ROWS = 400_000;
const SAMPLES_PER_CELL = 500;

export function otherOf(job: Job, { self }: Params): Job {
  const other = self ? job : job.other;
  if (!other) {
    throw new InputError({
      cause: 'A crossmatch needs a second table.',
      remedy: 'Open the table to match with, or match this one with itself.',
    });
  }
  if (self || other.position) return other;
  const remedy =
    'Choose a second table that has one, or give its columns names such as ra and dec.';
  throw new InputError({ file: other.name, cause: NO_POSITION.cause, remedy });
}

function noteUnusable(voice: Job, { job, radius }: Side, { offSky, withoutRadius }: Survey): void {
  const note = (what: string, rows: number): void => {
    if (rows > 0) voice.notice({ message: `Rows of ${job.name} ${what}: ${countText(rows)}.` });
  };
  note('that cannot match because they have no position', offSky);
  const cause = `${radius?.value} is null or negative`;
  note(
    radius?.isSole
      ? `that cannot match because ${cause}`
      : `whose radius counts as 0 because ${cause}`,
    withoutRadius,
  );
}

export class Crossmatch {
  readonly other: Job;
  private readonly sides: Side[];
  private readonly fixedArcsec: number;

  constructor(
    private readonly job: Job,
    private readonly params: Params,
    private readonly cellRows = CELL_ROWS,
  ) {
    this.other = otherOf(job, params);
    const radii = radiiOf(params);
    this.sides = [job, this.other].map((one, i) => ({
      job: one,
      radius: rowRadiusOf(one, radii[i], radii[1 - i]),
    }));
    const fixed = radii.map((radius) => (typeof radius === 'number' ? radius : 0));
    this.fixedArcsec = Math.min(MAX_RADIUS_ARCSEC, fixed[0] + fixed[1]);
  }

  /** The radius, unless it varies by row. */
  get radiusArcsec(): number | undefined {
    return this.sides.some(({ radius }) => radius) ? undefined : this.fixedArcsec;
  }

  /** Gives the pairs in batches, and ends with their summary. That has offsets only `withOffsets`. */
  async *pairs(withOffsets: boolean): AsyncGenerator<Found, MatchSummary> {
    const { job, sides, params, fixedArcsec, cellRows } = this;
    noteEpochs(job, this.other);
    const stride = Math.ceil(cellRows / SAMPLES_PER_CELL);
    const surveys: Survey[] = [];
    for (const side of sides) {
      const survey = await surveyOf(side.job, { radius: side.radius, stride });
      noteUnusable(job, side, survey);
      surveys.push(survey);
    }
    const cells = cellsOf(surveys, fixedArcsec, cellRows, stride);
    const dealt: Dealt[] = [];
    const deal = async ({ job: table, radius }: Side, shiftArcsec = 0): Promise<Dealt> =>
      dealt[dealt.push(await dealTable(table, { cells, radius, shiftArcsec })) - 1];
    try {
      const first = await deal(sides[0]);
      const isSame = params.self && sides[0].radius?.value === sides[1].radius?.value;
      const second = isSame ? first : await deal(sides[1]);
      const newTally = (): PairTally => new PairTally([first.rows, second.rows], this.radiusArcsec);
      const tally = newTally();
      for await (const found of findPairs(
        job,
        [first, second],
        this.searchOf(cells, 'inOrder', withOffsets ? tally : undefined),
      )) {
        tally.add(found);
        yield found;
      }
      if (!params.chance) return tally.summary();
      const chance = { tally: newTally(), shiftArcsec: this.shiftFor(surveys) };
      const shifted = await deal(sides[0], chance.shiftArcsec);
      // In a table that is sorted by position, the rows to the north are all earlier or all later.
      const search = this.searchOf(cells, 'shuffled');
      for await (const found of findPairs(job, [shifted, second], search)) chance.tally.add(found);
      return tally.summary(chance);
    } finally {
      for (const one of dealt) await one.discard();
    }
  }

  private searchOf({ maxRows }: Cells, order: Wanted['once'], sampler?: PairTally): Search {
    const { oneToOne, all, once, self } = this.params;
    return {
      mode: oneToOne ? 'oneToOne' : all || once ? 'all' : 'nearest',
      rule: { fixedArcsec: this.fixedArcsec, isSelf: self },
      wanted: () => ({ once: once ? order : undefined, maxLot: sampler?.maxLot }),
      maxRows,
    };
  }

  private shiftFor(surveys: Survey[]): number {
    const { shiftArcsec, leavesField } = shiftOf(surveys, this.fixedArcsec);
    if (leavesField) {
      this.job.notice({
        message: `The radius is not small against the field, so a shift of ${shiftArcsec}″ moves rows out of it, and the chance matches may be too few.`,
      });
    }
    return shiftArcsec;
  }
}
