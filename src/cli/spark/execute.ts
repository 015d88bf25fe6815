import { rmSync } from 'node:fs';
import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { saveMap } from '../../engine/analyses/map/save';
import type { Stream } from '../../engine/bytes';
import { writeBatch, writeBatches } from '../../engine/job/write';
import type { Target } from '../../engine/job/job';
import type { Notice } from '../../engine/notice';
import type { Sheet } from '../../engine/recipe/sheet';
import { checkCovered } from '../../engine/spark/coverage';
import type { SparkJob } from '../../engine/spark/job';
import { PAIRERS } from '../../engine/spark/pairs';
import { refusal } from '../../engine/spark/refusal';
import type { Engine } from '../../workers/engine';
import { fileError } from '../../workers/node/store';
import { writeSparkJob } from '../../workers/spark-job';
import type { Table } from '../../workers/table';
import { type Order, type Run, sinkOf } from '../order';
import { folderSink } from '../folder';
import { isFigurePath, saveFile, tableFormatOf } from '../output';
import type { Reporter } from '../reporter';
import { UsageError } from '../usage';
import { uriOf } from './inputs';
import { findSpark } from './install';
import type { SparkOptions } from './options';
import { filesIn, mapIn, readResult, rowsIn, type SparkResult } from './results';
import { JobInputs } from './tables';
import { isOnThisMachine, JobFailure, submit } from './submit';

interface Session {
  run: Run;
  job: SparkJob;
  /** The first table, or a sample that stands for it. */
  table: Table;
  reporter: Reporter;
}

/** The recipe with only what was ordered. */
function orderedRecipe({ sheet, orders }: Run): Sheet {
  const views = orders.map((order) => {
    const { spec } = order;
    checkCovered(spec);
    if (PAIRERS.has(spec.kind) && isFigurePath(order.file)) {
      throw refusal(`draw "${spec.id}"`, 'Save its rows as a table, or draw it here.');
    }
    const format = tableFormatOf(order.file);
    if (format === 'moc' && spec.kind !== 'map')
      throw new UsageError('Only a map can be saved as a MOC.');
    // A MOC is in ICRS by definition.
    return format === 'moc' ? { ...spec, params: { ...spec.params, frame: 'icrs' } } : spec;
  });
  return { ...sheet, views };
}

/** What goes down a pipe is for programs; only a saved file may end up in a spreadsheet. */
function targetOf({ verbatim }: Run, { file }: Order): Target {
  return { format: tableFormatOf(file), verbatim: verbatim || !file, isPiped: !file };
}

function voiceOf({ run, table, reporter }: Session): Parameters<typeof writeBatch>[0] {
  const notice = (one: Notice): void => reporter.notices([one]);
  return { name: run.sheet.name ?? table.name, notice };
}

/** Executors on other machines cannot see this one's temporary folder, but may see the user's. */
async function workFolder({ orders }: Run, master: string): Promise<string> {
  const beside = orders.find(({ folder }) => folder)?.folder;
  const place = beside ? dirname(resolve(beside)) : isOnThisMachine(master) ? tmpdir() : resolve();
  const work = await mkdtemp(join(place, 'skysift-spark-')).catch((error: unknown) =>
    Promise.reject(fileError(place, error)),
  );
  process.once('exit', () => rmSync(work, { recursive: true, force: true, maxRetries: 5 }));
  return work;
}

function noticeResolution(
  { spec }: Order,
  { params: { nside, frame } }: SparkResult,
  reporter: Reporter,
): void {
  if (!nside || spec.params.nside) return;
  const subject = spec.kind === 'map' ? 'map has' : 'maps have';
  reporter.notices([{ message: `The ${subject} nside ${nside}, in the ${frame} frame.` }]);
}

async function saveFigure(
  { run, table, reporter }: Session,
  results: SparkResult[],
): Promise<void> {
  const [{ saveFigureOfResults }, { storedTable }] = await Promise.all([
    import('../figure'),
    import('../../engine/share/store-table'),
  ]);
  const tables = results.map(({ params, rows, batch }) => ({
    params,
    rows,
    table: storedTable(batch),
  }));
  await saveFigureOfResults(run, tables, table, reporter);
}

function bytesOf(session: Session, order: Order, result: SparkResult): Promise<Stream> {
  const [voice, target] = [voiceOf(session), targetOf(session.run, order)];
  if (order.spec.kind !== 'map') return writeBatch(voice, result.batch, target);
  const { zeros } = session.job.results.get(order.spec.id) ?? {};
  return saveMap(voice, { map: mapIn(result), zeros }, result.params.order as 'ring', target);
}

/** Runs a recipe's analyses as one Spark job, and gives the output of the local engine. */
export async function executeOnSpark(
  run: Run,
  { like, scratch, saveJob, master = `local[${run.workers ?? '*'}]` }: SparkOptions,
  engine: Engine,
  reporter: Reporter,
): Promise<void> {
  const sheet = orderedRecipe(run);
  const inputs = new JobInputs(run, like ?? {}, engine, reporter);
  async function generate(): Promise<Session> {
    const { result, table, notices } = await writeSparkJob(engine, sheet, inputs.sampleOf, {
      countOnly: run.orders.filter(({ folder }) => !folder).map(({ spec }) => spec.id),
      targets: new Map(run.orders.map((order) => [order.spec.id, targetOf(run, order)])),
    });
    reporter.notices(notices);
    return { run, job: result, table, reporter };
  }
  let session = await generate();
  await inputs.check();
  const folders = new Map<Order, Awaited<ReturnType<typeof folderSink>>>();
  for (const order of run.orders) {
    if (order.folder) folders.set(order, await folderSink(order.folder, run.overwrite ?? false));
  }
  const spark = await findSpark();
  const work = await workFolder(run, master);

  const [file, output] = [join(work, 'job.py'), join(work, 'results')];
  const shared = scratch ? ['--scratch', uriOf(scratch)] : [];
  const [first] = session.job.inputs;
  const args = [file, '--output', uriOf(output), ...shared, ...inputs.arguments(session.job)];
  const { bytes } = inputs;
  for (;;) {
    await writeFile(file, session.job.python);
    if (saveJob) await saveFile(saveJob, [Buffer.from(session.job.python)]);
    try {
      await submit({ spark, master, args, bytes, temporary: join(work, 'spark') }, reporter);
      break;
    } catch (error) {
      if (!(error instanceof JobFailure && inputs.widenAfter(error.reason, first))) throw error;
      const found = error.reason.slice(0, error.reason.lastIndexOf('. Give'));
      reporter.notices([{ message: `${found}, so the job starts again with a wider type.` }]);
      rmSync(output, { recursive: true, force: true });
      session = await generate();
    }
  }

  const panels: SparkResult[] = [];
  for (const order of run.orders) {
    const { id } = order.spec;
    const { labels, fields } = session.job.results.get(id) ?? {};
    if (fields) {
      const rows = (): ReturnType<typeof rowsIn> => rowsIn(join(output, id), fields, engine.store);
      const bytes = await writeBatches(voiceOf(session), rows, fields, targetOf(run, order));
      await sinkOf(order, reporter)(bytes);
      continue;
    }
    const result = await readResult(join(output, `${id}.parquet`), labels, engine.store);
    await folders.get(order)?.(filesIn(join(output, id)));
    noticeResolution(order, result, reporter);
    if (isFigurePath(order.file)) panels.push(result);
    else await sinkOf(order, reporter)(await bytesOf(session, order, result));
  }
  if (panels.length > 0) await saveFigure(session, panels);
}
