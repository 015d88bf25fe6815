import { analysis as info } from '../engine/analyses/info';
import { loadAnalysis } from '../engine/job/analyses';
import type { Notice } from '../engine/notice';
import { preparationOf } from '../engine/recipe/sheet';
import { VIEW_KINDS } from '../engine/views/shared/kinds';
import type { Engine, Finished } from '../workers/engine';
import { nodeEngine } from '../workers/node/engine';
import type { Subject } from '../workers/prepare';
import { folderSink } from './folder';
import { infoJson } from './info';
import { type Order, type Run, sinkOf } from './order';
import { formatOfPath, isFigurePath, refuseToOverwrite, tableFormatOf } from './output';
import { noticesOf, Reporter } from './reporter';
import { openTables } from './recipe-tables';
import { UsageError } from './usage';

interface Opened {
  engine: Engine;
  subject: Subject;
  other?: Subject;
  further?: Subject[];
  reporter: Reporter;
}

async function carryOut(
  run: Run,
  order: Order,
  { engine, subject, other, further, reporter }: Opened,
): Promise<Finished<unknown>> {
  const { spec, file } = order;
  const folder = order.folder ? await folderSink(order.folder, run.overwrite ?? false) : undefined;
  // What was assumed in reading the file often explains why a job was refused.
  const onRefusal = (notices: Notice[]): void => reporter.notices(notices);
  const options = { other, further, folder, onProgress: reporter.progress, onRefusal };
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
    const subjects = await openTables(run, engine, reporter);
    const { table } = subjects.get(sheet.id) as Subject;
    if (isFigure)
      return await (await import('./figure')).saveFigure(run, engine, subjects, reporter);
    for (const order of orders) {
      const { id, with: second } = order.spec;
      const subject = { table, preparation: preparationOf(sheet, { id }) };
      const other = second === undefined ? undefined : subjects.get(second);
      const further = order.further?.map((one) => subjects.get(one) as Subject);
      const opened = { engine, subject, other, further, reporter };
      reporter.notices(noticesOf(await carryOut(run, order, opened)));
    }
  } finally {
    reporter.clear();
    engine.pool.close();
  }
}
