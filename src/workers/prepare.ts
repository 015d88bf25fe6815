import { InputError } from '../engine/errors';
import { TypeMismatch } from '../engine/formats/reader';
import type { Job } from '../engine/job/job';
import { moveToEpoch } from '../engine/job/move-epoch';
import { probeOf } from '../engine/job/probe';
import type { FileFields } from '../engine/position/by-file';
import type { Resolved } from '../engine/position/conclude';
import { resolvePosition } from '../engine/position/resolve';
import type { Preparation } from '../engine/recipe/sheet';
import type { Step } from '../engine/recipe/steps';
import { createJob, type Surroundings } from './job';
import type { JobContext } from './stage';
import type { Table } from './table';

/** A table and the part of a recipe that prepares it. */
export interface Subject {
  table: Table;
  preparation: Preparation;
}

function filesOf({ layout }: Table): FileFields[] {
  const indexes = new Map(layout.fields.map(({ name }, index) => [name, index]));
  return layout.files.map(({ name, fields, columns }) => ({
    name,
    field(column) {
      const at = columns[indexes.get(column) ?? -1];
      return typeof at === 'number' ? fields[at] : undefined;
    },
  }));
}

async function findPosition(
  context: JobContext,
  { table, preparation: { name, position: chosen, steps, seed } }: Subject,
  surroundings: Surroundings,
): Promise<Resolved> {
  if (chosen === null) return { position: null, notices: [] };
  const { toEpoch, pmLon, pmLat, pmUnit: _, usualEpoch: __, ...place } = chosen;
  const derives = steps.filter((step) => step.kind === 'derive');
  const stepsFor = (...columns: (string | undefined)[]): Step[] =>
    derives.slice(0, derives.findLastIndex((step) => columns.includes(step.name)) + 1);
  const before = { steps: stepsFor(place.lon, place.lat), seed };
  const found = await table.memo(JSON.stringify(['position', place, before]), () => {
    const job = createJob(context, table, before, null, surroundings);
    const { system } = table.layout;
    return resolvePosition({
      fields: job.fields,
      chosen: place,
      probe: probeOf(job),
      system,
      files: filesOf(table),
    });
  });
  const { position } = found;
  if (!position || toEpoch === undefined) return found;
  const rates = { name, steps: stepsFor(place.lon, place.lat, pmLon, pmLat), seed };
  const moving = { chosen: { ...chosen, toEpoch }, counts: context.kind !== 'spark' };
  const moved = await table.memo(JSON.stringify(['epoch', moving, rates]), () =>
    moveToEpoch(createJob(context, table, rates, null, surroundings), position, moving),
  );
  return { ...found, position: moved.position, notices: [...found.notices, ...moved.notices] };
}

/** A table that is compared with another is taken to the same epoch, unless it has one of its own. */
export function atEpochOf(first: Subject, other: Subject): Subject {
  const [{ position: theirs }, { position: own }] = [first.preparation, other.preparation];
  if (theirs?.toEpoch === undefined || own === null) return other;
  const position = {
    usualEpoch: theirs.usualEpoch,
    ...own,
    toEpoch: own.toEpoch ?? theirs.toEpoch,
  };
  return { ...other, preparation: { ...other.preparation, position } };
}

/** Finds the position and checks the steps, which gives the job that an analysis runs on. */
export async function prepareJob(
  context: JobContext,
  subject: Subject,
  surroundings: Surroundings,
  say = surroundings.notice,
): Promise<Job> {
  const { position, note, notices } = await findPosition(context, subject, surroundings);
  for (const notice of notices) say(notice);
  const job = createJob(context, subject.table, subject.preparation, position, surroundings);
  return { ...job, positionNote: note, doneAfter: subject.preparation.doneAfter };
}

/** For the second table of a job. A choice would change the first one, so its notices have none. */
export function prepareOther(
  context: JobContext,
  other: Subject,
  surroundings: Surroundings,
): Promise<Job> {
  return prepareJob(context, other, surroundings, ({ message }) =>
    surroundings.notice({ message: `${other.preparation.name ?? other.table.name}: ${message}` }),
  );
}

/** An error that names a file is about its bytes, and no other type would mend it. */
export function mayBeAboutTypes(error: unknown): boolean {
  return error instanceof TypeMismatch || (error instanceof InputError && !error.problem.file);
}

/**
 * A step or a parameter may be refused only because the guessed type of a column in it is wrong:
 * `flag = 'A'` where the first rows hold no flag. This reads such columns through, and so throws
 * a `TypeMismatch` when the job deserves another try.
 */
export async function verifyTypes(
  context: JobContext,
  { table, preparation }: Subject,
  params: unknown,
  error: unknown,
  surroundings: Surroundings,
): Promise<void> {
  if (!(error instanceof InputError) || !mayBeAboutTypes(error)) return;
  const said = JSON.stringify([preparation.steps, params]).toLowerCase();
  const suspects = table.fields.filter(
    ({ name }, index) =>
      error.message.includes(name) && said.includes(name.toLowerCase()) && !table.isSettled(index),
  );
  if (suspects.length === 0) return;
  const job = createJob(context, table, { steps: [], seed: 0 }, null, surroundings);
  await job.settle({ values: suspects.map(({ name }) => name) });
}
