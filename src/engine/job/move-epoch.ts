/** Takes a table's position to the epoch that the user chose, and says all that this assumed. */
import { InputError } from '../errors';
import { countText, type Notice } from '../notice';
import {
  julianYearOf,
  motionFields,
  motionOf,
  statedEpoch,
  statedUnit,
} from '../position/find-motion';
import { yearText } from '../sky/system-names';
import {
  EARLIEST_MEASURED,
  LATEST_MEASURED,
  type Motion,
  motionColumns,
  shiftsOf,
  shortYear,
} from '../table/motion';
import type { ChosenPosition, Position } from '../table/position';
import type { Job } from './job';
import { defineFold } from './pass';

interface Staying {
  rows: number;
  staying: number;
  oddEpoch?: number;
}

const stayingPass = defineFold<Motion, Staying>({
  id: 'count the rows that stay',
  reads: (motion) => ({ values: motionColumns(motion) }),
  partial(rows, motion) {
    const [east, north] = shiftsOf(rows.column, motion);
    const staying = east.reduce((n, shift, row) => n + +!Number.isFinite(shift + north[row]), 0);
    const epochs = typeof motion.from === 'string' ? rows.numbers(motion.from) : undefined;
    const oddEpoch = epochs?.find((year) => year < EARLIEST_MEASURED || year > LATEST_MEASURED);
    return { rows: rows.count, staying, oddEpoch };
  },
  merge: (a, b) => ({
    rows: a.rows + b.rows,
    staying: a.staying + b.staying,
    oddEpoch: a.oddEpoch ?? b.oddEpoch,
  }),
});

const ASK = 'Give the year: under Data in the page, or with --input-epoch.';

const epochText = (epoch: Motion['from']): string =>
  typeof epoch === 'string' ? `the epoch in ${epoch}` : `epoch ${shortYear(epoch)}`;

async function stayingNotices(job: Job, motion: Motion): Promise<string[]> {
  const { rows, staying, oddEpoch } = await job.fold(stayingPass, motion);
  if (oddEpoch !== undefined) {
    const place = `column ${motion.from}`;
    throw new InputError({
      file: job.name,
      place,
      cause: `${oddEpoch} is not a year.`,
      remedy: ASK,
    });
  }
  const lack = typeof motion.from === 'string' ? 'proper motion or epoch' : 'proper motion';
  const counts = `${countText(staying)} of ${countText(rows)}`;
  return staying > 0 ? [`Rows with no ${lack}, which stay where they are: ${counts}.`] : [];
}

export interface Moving {
  chosen: ChosenPosition & { toEpoch: number };
  /** False where the rows are only a sample of those that will be moved. */
  counts: boolean;
}

/** Declares the year, so that a result which gains another table's motions does not take that table's epoch too. */
function heldAt(year: number, position: Position): Position {
  // An epoch would change how FK4 is converted.
  if (position.epoch || position.frame.startsWith('fk4')) return position;
  return { ...position, epoch: yearText(year, 'J') };
}

/** `job` has all the rows, and no position yet. */
export async function moveToEpoch(
  job: Job,
  position: Position,
  { chosen, counts }: Moving,
): Promise<{ position: Position; notices: Notice[] }> {
  if (position.healpix) return { position, notices: [] };
  const fields = motionFields(job.fields, position, chosen);
  if (!fields) {
    const message = `No proper motions were found, so the positions are taken to hold at ${epochText(chosen.toEpoch)}.`;
    return { position: heldAt(chosen.toEpoch, position), notices: [{ message }] };
  }
  const [given, detected] = [chosen.epoch, position.epoch].map((year) =>
    year ? julianYearOf(year) : undefined,
  );
  const stated = statedEpoch(job.fields, position);
  const from = given ?? stated ?? detected ?? chosen.usualEpoch;
  if (from === undefined) {
    const cause =
      'The file does not say when its positions were measured, so they cannot be moved.';
    throw new InputError({ file: job.name, cause, remedy: ASK });
  }
  const motion = motionOf(fields, from, chosen);
  const isUnitless = !chosen.pmUnit && !(statedUnit(fields.east) && statedUnit(fields.north));
  const by = `${fields.east.name} and ${fields.north.name}${isUnitless ? ', taken to be in mas/yr' : ''}`;
  const messages = [
    from === motion.to
      ? `The positions are already at ${epochText(from)}.`
      : `Positions are moved from ${epochText(from)} to ${shortYear(motion.to)}, by ${by}.`,
    ...(stated !== undefined && stated !== from
      ? [`The file gives ${epochText(stated)}; ${epochText(from)} is used, as chosen.`]
      : []),
    ...(counts && from !== motion.to ? await stayingNotices(job, motion) : []),
  ];
  return { position: { ...position, motion }, notices: messages.map((message) => ({ message })) };
}

/** The epoch that a job's positions are at, where that is known. */
function epochOf({ fields, position }: Job): Motion['from'] | undefined {
  if (!position) return undefined;
  const declared = position.epoch ? julianYearOf(position.epoch) : undefined;
  return position.motion?.to ?? statedEpoch(fields, position) ?? declared;
}

/** Warns where two tables are compared at different epochs, though one could be moved to the other's. */
export function noteEpochs(job: Job, other: Job): void {
  const [own, theirs] = [job, other].map(epochOf);
  if (own === undefined || theirs === undefined || epochText(own) === epochText(theirs)) return;
  if (![job, other].some(({ fields, position }) => position && motionFields(fields, position)))
    return;
  job.notice({
    message: `${job.name} is at ${epochText(own)} and ${other.name} at ${epochText(theirs)}, so stars that move may be missed. Move both to one year: in the page, or with --epoch.`,
  });
}
