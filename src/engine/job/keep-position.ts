import { listed } from '../position/explain';
import { resolvePosition } from '../position/resolve';
import { choiceOf, type Position, positionColumns } from '../table/position';
import { uniqueNames } from '../table/names';
import { inEffect } from '../sky/system-names';
import type { Job, Target } from './job';
import { probeOf } from './probe';

/** What of a position changes the place of a row. */
export function effectOf(position: Position): string {
  const { projection, healpix } = position;
  return JSON.stringify([inEffect(choiceOf(position)), projection, healpix]);
}

/** Whether a file with only names and values would be read with the same position. */
async function showsByItself(job: Job, position: Position): Promise<boolean> {
  const fields = job.fields.map(({ name, type, item }) => ({ name, type, item }));
  const found = await resolvePosition({ fields, chosen: {}, probe: probeOf(job) });
  return found.position !== null && effectOf(found.position) === effectOf(position);
}

/** The columns keep the values that the file has, so the moved position takes two more. */
function withMovedPosition(job: Job, position: Position, addsNothing: boolean): Job {
  const year = position.motion?.to;
  const unmoved = `${listed(position)} keep the values of the file`;
  if (addsNothing) {
    const remedy = `The position at ${year} is sky_lon() and sky_lat().`;
    job.notice({ message: `${unmoved}. ${remedy}`, isLoss: true });
    return job;
  }
  const names = [...job.fields.map(({ name }) => name), `ra_ep${year}`, `dec_ep${year}`];
  const [lon, lat] = uniqueNames(names).names.slice(-2);
  job.notice({
    message: `${unmoved}, and the moved position is added as ${lon} and ${lat}.`,
    isLoss: true,
  });
  return job.withIcrsColumns(lon, lat);
}

/**
 * The job whose rows, saved in `target`, open again in the same place on the sky. Where the format
 * cannot declare the position, its files disagree or it is moved to another epoch, that takes two more columns in ICRS.
 * With `columns`, only those are saved, and nothing is added.
 */
export async function keepingPosition(
  job: Job,
  { format, isPiped }: Pick<Target, 'format' | 'isPiped'>,
  columns?: readonly string[],
): Promise<Job> {
  const { position, fields } = job;
  const names = fields.map(({ name }) => name);
  const saved = columns?.map((value) => job.field(value).name) ?? names;
  if (!position || !positionColumns(position).every((name) => saved.includes(name))) return job;
  if (position.motion) return withMovedPosition(job, position, isPiped || columns !== undefined);
  if (isPiped) return job;
  if (!position.byFile && (format !== 'csv' || (await showsByItself(job, position)))) return job;
  const cause = position.byFile
    ? `${listed(position)} are not in one system in all the files`
    : `CSV cannot say how ${listed(position)} give the position`;
  if (columns) {
    const remedy = 'Save all the columns, or add the position in a frame, to keep it.';
    job.notice({ message: `${cause}. ${remedy}`, isLoss: true });
    return job;
  }
  const [lon, lat] = uniqueNames([...names, 'ra_icrs_deg', 'dec_icrs_deg']).names.slice(-2);
  job.notice({ message: `${cause}, so it is added as ${lon} and ${lat}.`, isLoss: true });
  return job.withIcrsColumns(lon, lat);
}
