import { rmSync } from 'node:fs';
import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { sum } from 'd3-array';
import { mapTable } from '../../engine/analyses/map/table';
import type { Stream } from '../../engine/bytes';
import { writeBatch } from '../../engine/job/write';
import type { Notice } from '../../engine/notice';
import { preparationOf, type Sheet } from '../../engine/recipe/sheet';
import { checkSubsets } from '../../engine/recipe/subsets';
import { checkCovered, sparkJob, type SparkJob } from '../../engine/spark/job';
import type { Engine } from '../../workers/engine';
import { fileError } from '../../workers/node/store';
import type { Table } from '../../workers/table';
import { type Order, type Run, sinkOf } from '../order';
import { folderSink } from '../folder';
import { openInputs } from '../inputs';
import { isFigurePath, saveFile, tableFormatOf } from '../output';
import type { Reporter } from '../reporter';
import { UsageError } from '../usage';
import { checkInputs, checkUnpacked, uriOf, widenAfter } from './inputs';
import { findSpark } from './install';
import type { SparkOptions } from './options';
import { filesIn, mapIn, readResult, type SparkResult } from './results';
import { isOnThisMachine, JobFailure, submit } from './submit';

interface Session {
  run: Run;
  engine: Engine;
  /** The input, or the sample that stands for it. */
  table: Table;
  reporter: Reporter;
}

/** The recipe with only what was ordered. */
function orderedRecipe({ sheet, orders }: Run): Sheet {
  const views = orders.map((order) => {
    const { spec } = order;
    checkCovered(spec);
    const format = tableFormatOf(order.file);
    if (format === 'moc' && spec.kind !== 'map')
      throw new UsageError('Only a map can be saved as a MOC.');
    // A MOC is in ICRS by definition.
    return format === 'moc' ? { ...spec, params: { ...spec.params, frame: 'icrs' } } : spec;
  });
  return { ...sheet, views };
}

async function generate(
  { run, engine, table, reporter }: Session,
  sheet: Sheet,
): Promise<SparkJob> {
  const countOnly = run.orders.filter(({ folder }) => !folder).map(({ spec }) => spec.id);
  const subject = { table, preparation: preparationOf(sheet) };
  const { result, notices } = await engine.withJob(subject, { kind: 'spark' }, {}, (job) =>
    sparkJob(job, table, sheet, { countOnly }),
  );
  reporter.notices(notices);
  return result;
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

async function bytesOf(session: Session, order: Order, result: SparkResult): Promise<Stream> {
  const { run, table, reporter } = session;
  const [{ spec, file }, format] = [order, tableFormatOf(order.file)];
  const ordering = result.params.order as 'ring';
  const map = spec.kind === 'map' ? mapIn(result) : undefined;
  if (map && format === 'moc')
    return (await import('../../engine/formats/fits/moc-writer')).mocFits(map);
  if (map && format === 'fits') {
    return (await import('../../engine/formats/fits/healpix-writer')).healpixFits(map, ordering);
  }
  const voice = { name: table.name, notice: (notice: Notice) => reporter.notices([notice]) };
  const batch = map ? mapTable(map, ordering) : result.batch;
  return writeBatch(voice, batch, { format, verbatim: run.verbatim || !file, isPiped: !file });
}

/** Runs a recipe's analyses as one Spark job, and gives the output of the local engine. */
export async function executeOnSpark(
  run: Run,
  { like, scratch, saveJob, master = `local[${run.workers ?? '*'}]` }: SparkOptions,
  engine: Engine,
  reporter: Reporter,
): Promise<void> {
  const sheet = orderedRecipe(run);
  await checkInputs(run.inputs, like);
  const table = await openInputs(engine, like ? [like] : run.inputs, sheet.read, reporter);
  checkSubsets(table.fields, sheet);
  const session = { run, engine, table, reporter };
  let job = await generate(session, sheet);
  if (!like) await checkUnpacked(table, run.inputs);
  const folders = new Map<Order, Awaited<ReturnType<typeof folderSink>>>();
  for (const order of run.orders) {
    if (order.folder) folders.set(order, await folderSink(order.folder, run.overwrite ?? false));
  }
  const spark = await findSpark();
  const work = await workFolder(run, master);

  const [file, output] = [join(work, 'job.py'), join(work, 'results')];
  const shared = scratch ? ['--scratch', uriOf(scratch)] : [];
  const args = [file, '--output', uriOf(output), ...shared, ...run.inputs.map(uriOf)];
  const bytes = like ? undefined : sum(table.layout.files, ({ file }) => file.size);
  for (;;) {
    await writeFile(file, job.python);
    if (saveJob) await saveFile(saveJob, [Buffer.from(job.python)]);
    try {
      await submit({ spark, master, args, bytes, temporary: join(work, 'spark') }, reporter);
      break;
    } catch (error) {
      if (!(error instanceof JobFailure && widenAfter(error.reason, table))) throw error;
      const found = error.reason.slice(0, error.reason.lastIndexOf('. Give'));
      reporter.notices([{ message: `${found}, so the job starts again with a wider type.` }]);
      rmSync(output, { recursive: true, force: true });
      job = await generate(session, sheet);
    }
  }

  const panels: SparkResult[] = [];
  for (const order of run.orders) {
    const { id } = order.spec;
    const result = await readResult(
      join(output, `${id}.parquet`),
      job.labels.get(id),
      engine.store,
    );
    await folders.get(order)?.(filesIn(join(output, id)));
    noticeResolution(order, result, reporter);
    if (isFigurePath(order.file)) panels.push(result);
    else await sinkOf(order, reporter)(await bytesOf(session, order, result));
  }
  if (panels.length > 0) await saveFigure(session, panels);
}
