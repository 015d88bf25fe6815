import { analysis as info } from '../engine/analyses/info';
import { loadAnalysis } from '../engine/job/analyses';
import type { Notice } from '../engine/notice';
import { preparationOf, type Sheet, sheetAt } from '../engine/recipe/sheet';
import { checkSubsets } from '../engine/recipe/subsets';
import { VIEW_KINDS } from '../engine/views/shared/kinds';
import type { Engine, Finished } from '../workers/engine';
import { nodeEngine } from '../workers/node/engine';
import type { Subject } from '../workers/prepare';
import { folderSink } from './folder';
import { infoJson } from './info';
import { openInputs } from './inputs';
import { type Order, type Run, sinkOf } from './order';
import { formatOfPath, isFigurePath, refuseToOverwrite, tableFormatOf } from './output';
import { noticesOf, Reporter } from './reporter';
import { openFor, openOther } from './tables';
import { UsageError } from './usage';

interface Opened {
  engine: Engine;
  subject: Subject;
  other?: Subject;
  reporter: Reporter;
}

async function carryOut(
  run: Run,
  order: Order,
  { engine, subject, other, reporter }: Opened,
): Promise<Finished<unknown>> {
  const { spec, file } = order;
  const folder = order.folder ? await folderSink(order.folder, run.overwrite ?? false) : undefined;
  // What was assumed in reading the file often explains why a job was refused.
  const onRefusal = (notices: Notice[]): void => reporter.notices(notices);
  const options = { other, folder, onProgress: reporter.progress, onRefusal };
  const sink = sinkOf(order, reporter);
  if (spec.kind === info.kind) {
    const finished = await engine.run(subject, info, {}, options);
    await sink([Buffer.from(infoJson(subject.table, finished))]);
    return finished;
  }
  // What goes down a pipe is for programs; only a saved file may end up in a spreadsheet.
  const target = { format: tableFormatOf(file), verbatim: run.verbatim || !file, isPiped: !file };
  return engine.save(subject, await loadAnalysis(spec.kind), spec.params, target, sink, options);
}

/** Runs a recipe's analyses, on this machine or on Spark. */
export async function execute(run: Run): Promise<void> {
  const { sheet, orders, inputs } = run;
  const read = [...inputs, ...[...(run.others?.values() ?? [])].flat(), ...run.alsoRead];
  const isFigure = orders.some(({ file }) => isFigurePath(file));
  for (const { spec, file, folder } of orders) {
    if (isFigure && !VIEW_KINDS.includes(spec.kind)) {
      throw new UsageError(
        `The result of "${spec.id}" has no picture. Save it as a table, or draw one of: ${VIEW_KINDS.join(', ')}.`,
      );
    }
    if (file && spec.kind !== info.kind) formatOfPath(file);
    for (const path of [file, folder]) if (path) await refuseToOverwrite(path, read);
  }
  if (run.spark?.saveJob) await refuseToOverwrite(run.spark.saveJob, read);
  const engine = nodeEngine(run.workers);
  const reporter = new Reporter();
  try {
    if (run.spark) {
      const { executeOnSpark } = await import('./spark/execute');
      return await executeOnSpark(run, run.spark, engine, reporter);
    }
    const opener = (paths: string[]) => (options: Sheet['read']) =>
      openInputs(engine, paths, options, reporter);
    const table = await openFor(
      orders.map(({ spec }) => spec),
      sheet.read,
      opener(inputs),
    );
    checkSubsets(table.fields, sheet);
    const subjects = new Map([[sheet.id, { table, preparation: preparationOf(sheet) }]]);
    for (const [id, paths] of run.others ?? []) {
      const tables = { first: sheet, other: sheetAt(sheet, id) };
      const { subject, notices } = await openOther(engine, tables, opener(paths));
      reporter.notices(notices);
      subjects.set(id, subject);
    }
    if (isFigure)
      return await (await import('./figure')).saveFigure(run, engine, subjects, reporter);
    for (const order of orders) {
      const { id, with: second } = order.spec;
      const subject = { table, preparation: preparationOf(sheet, { id }) };
      const other = second === undefined ? undefined : subjects.get(second);
      reporter.notices(noticesOf(await carryOut(run, order, { engine, subject, other, reporter })));
    }
  } finally {
    reporter.clear();
    engine.pool.close();
  }
}
