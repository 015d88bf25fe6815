import { InputError } from '../engine/errors';
import { TypeMismatch } from '../engine/formats/reader';
import type { Job } from '../engine/job/job';
import { probeOf } from '../engine/job/probe';
import type { Preparation } from '../engine/recipe/recipe';
import { findPosition } from '../engine/table/find-position';
import type { Position } from '../engine/table/position';
import { createJob, type Surroundings } from './job';
import type { JobContext } from './stage';
import type { Table } from './table';

/** A table and the part of a recipe that prepares it. */
export interface Subject {
  table: Table;
  preparation: Omit<Preparation, 'read'>;
}

async function resolvePosition(
  context: JobContext,
  { table, preparation: { position: chosen, steps, seed } }: Subject,
  surroundings: Surroundings,
): Promise<Position | null> {
  if (chosen === null) return null;
  // What the file declares describes its own columns, not others that the user picks.
  const declared = table.layout.position ?? {};
  const others = (['lon', 'lat'] as const).some(
    (axis) => chosen[axis] && declared[axis] && chosen[axis] !== declared[axis],
  );
  const hint = { ...(others ? {} : declared), ...chosen };
  const derives = steps.filter((step) => step.kind === 'derive');
  const needed = derives.findLastIndex(({ name }) => name === hint.lon || name === hint.lat) + 1;
  const before = { steps: derives.slice(0, needed), seed };
  const found = await table.memo(JSON.stringify(['position', hint, before]), () => {
    const job = createJob(context, table, before, null, surroundings);
    return findPosition(job.fields, hint, probeOf(job));
  });
  found.notices.forEach(surroundings.notice);
  return found.position;
}

/** Finds the position and checks the steps, which gives the job that an analysis runs on. */
export async function prepareJob(
  context: JobContext,
  subject: Subject,
  surroundings: Surroundings,
): Promise<Job> {
  const position = await resolvePosition(context, subject, surroundings);
  return createJob(context, subject.table, subject.preparation, position, surroundings);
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
export async function doubtTypes(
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
