import { InputError } from '../engine/errors';
import type { ReadOptions } from '../engine/formats/read-options';
import { loadAnalysis } from '../engine/job/analyses';
import type { Notice } from '../engine/notice';
import type { AnalysisSpec } from '../engine/recipe/recipe';
import { preparationOf, type Sheet } from '../engine/recipe/sheet';
import type { Engine } from '../workers/engine';
import type { Subject } from '../workers/prepare';
import type { Table } from '../workers/table';

type Open = (read: ReadOptions) => Promise<Table>;

function refuseProse({ layout }: Table): void {
  if (layout.detected.format !== 'lines') return;
  throw new InputError({
    file: layout.files[0].name,
    cause: 'This is not a table: it is plain text.',
    remedy: 'Count its words with "skysift words". If it is a table, give its --separator.',
  });
}

/** Opens the table as these analyses need it. Prose will do only if one of them reads it. */
export async function openFor(
  specs: readonly AnalysisSpec[],
  read: ReadOptions,
  open: Open,
): Promise<Table> {
  const analyses = await Promise.all(specs.map(({ kind }) => loadAnalysis(kind)));
  const wanted = analyses.map((one, i) => one.readAs?.(one.params.parse(specs[i].params)));
  const table = await open({ ...read, ...(wanted.every(Boolean) && wanted[0]) });
  if (!read.format && !analyses.some(({ readAs }) => readAs)) refuseProse(table);
  return table;
}

/**
 * Another table than the first. If it shows no position by itself, what was said of the first
 * table's layout and position is taken to hold for it too.
 */
export async function openOther(
  engine: Engine,
  { first, other }: Record<'first' | 'other', Sheet>,
  open: Open,
): Promise<{ subject: Subject; notices: Notice[] }> {
  async function isPlaced(subject: Subject): Promise<boolean> {
    const about = { kind: 'detect' };
    return (await engine.withJob(subject, about, {}, async (job) => job.position !== null)).result;
  }
  const own = { table: await open(other.read), preparation: preparationOf(other) };
  refuseProse(own.table);
  const isPlain = Object.keys({ ...first.read, ...first.position }).every((key) =>
    /epoch/i.test(key),
  );
  if (isPlain || (await isPlaced(own))) return { subject: own, notices: [] };
  try {
    const preparation = preparationOf({ ...other, position: first.position });
    const alike = { table: await open({ ...first.read, ...other.read }), preparation };
    const message = `${own.table.name} shows no position, so it is read as the first table is.`;
    if (await isPlaced(alike)) return { subject: alike, notices: [{ message }] };
  } catch (error) {
    // The first table's options do not fit it, which leaves the lack of a position to report.
    if (!(error instanceof InputError)) throw error;
  }
  return { subject: own, notices: [] };
}
