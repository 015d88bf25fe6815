/** Gives the tables of a stack one position, however each has its own. */
import type { Job, Target } from '../../job/job';
import { effectOf, keepingPosition } from '../../job/keep-position';
import { withoutMain } from '../../position/declare';
import { listed } from '../../position/explain';
import { uniqueNames } from '../../table/names';
import { isPlainDegrees, type Position, positionColumns } from '../../table/position';

const ICRS_NAMES = ['ra_icrs_deg', 'dec_icrs_deg'];

const has = ({ fields }: Job, names: readonly string[]): boolean =>
  fields.some(({ name }) => names.includes(name));

function areAlike(jobs: readonly Job[], position: Position): boolean {
  const readingOf = (one: Position): string => JSON.stringify([effectOf(one), one.split]);
  return jobs.every((job) =>
    job.position
      ? !job.position.byFile && readingOf(job.position) === readingOf(position)
      : !has(job, positionColumns(position)),
  );
}

/** True of a table that is itself a stack, or that was saved with those columns. */
function isInIcrsColumns({ position }: Job): boolean {
  if (position?.frame !== 'icrs' || !isPlainDegrees(position)) return false;
  return position.lon === ICRS_NAMES[0] && position.lat === ICRS_NAMES[1];
}

/** The columns that the position was in go on saying how they are read. */
function inIcrs(job: Job, lon: string, lat: string): Job {
  const added = job.withIcrsColumns(lon, lat);
  const fields = [...job.fields.map(withoutMain), ...added.fields.slice(job.fields.length)];
  return { ...added, name: job.name, fields };
}

/**
 * The tables, all with their position in the same columns. Unless it is so already, those are two
 * more columns, of ICRS degrees.
 */
export async function withOnePosition(jobs: readonly Job[], target: Target): Promise<Job[]> {
  const placed = jobs.filter(({ position }) => position);
  if (placed.length === 0) return [...jobs];
  for (const { name, position } of jobs) {
    if (!position)
      jobs[0].notice({ message: `${name} has no position, so its rows are not on the sky.` });
  }
  const [lead] = placed;
  const isMoved = placed.some(({ position }) => position?.motion);
  const isAlike = !isMoved && areAlike(jobs, lead.position as Position);
  if (isAlike && (await keepingPosition({ ...lead, notice() {} }, target)).fields === lead.fields)
    return [...jobs];
  const others = jobs.filter((job) => !isInIcrsColumns(job));
  const isTaken = others.some((job) => has(job, ICRS_NAMES));
  const taken = isTaken ? jobs.flatMap(({ fields }) => fields.map(({ name }) => name)) : [];
  const [lon, lat] = uniqueNames([...new Set(taken), ...ICRS_NAMES]).names.slice(-2);
  const where = placed.map(({ name, position }) => `${listed(position as Position)} in ${name}`);
  const asWritten = isAlike
    ? `CSV cannot say how ${listed(lead.position as Position)} give the position`
    : `The tables do not give their positions alike (${where.slice(0, 4).join('; ')})`;
  const cause = isMoved ? 'Positions are moved to another epoch' : asWritten;
  jobs[0].notice({ message: `${cause}, so all are added in ICRS as ${lon} and ${lat}.` });
  return jobs.map((job) =>
    job.position && (isTaken || !isInIcrsColumns(job)) ? inIcrs(job, lon, lat) : job,
  );
}
