import { analysis as info } from '../engine/analyses/info';
import { loadAnalysis } from '../engine/job/analyses';
import { countText, type Notice } from '../engine/notice';
import { preparationOf, type Sheet } from '../engine/recipe/sheet';
import { checkSubsets } from '../engine/recipe/subsets';
import type { Engine, Finished } from '../workers/engine';
import { nodeEngine } from '../workers/node/engine';
import type { Subject } from '../workers/prepare';
import { folderSink } from './folder';
import { infoJson } from './info';
import { openInputs } from './inputs';
import { type Order, type Run, sinkOf } from './order';
import { formatOfPath, refuseToOverwrite } from './output';
import { Reporter } from './reporter';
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
  const format = file ? formatOfPath(file) : 'csv';
  if (format === 'png' || format === 'svg') {
    if (spec.kind !== 'map') throw new UsageError('Only a map can be saved as a picture.');
    const [{ analysis: map }, { drawFigure }] = await Promise.all([
      import('../engine/analyses/map'),
      import('./figure'),
    ]);
    const finished = await engine.run(subject, map, spec.params, options);
    await sink([await drawFigure(finished.result.map, subject.table.name, run, format)]);
    return finished;
  }
  // What goes down a pipe is for programs; only a saved file may end up in a spreadsheet.
  const target = { format, verbatim: run.verbatim || !file, isPiped: !file };
  return engine.save(subject, await loadAnalysis(spec.kind), spec.params, target, sink, options);
}

/** Runs a recipe's analyses, on this machine or on Spark. */
export async function execute(run: Run): Promise<void> {
  const { sheet, orders, inputs } = run;
  const read = [...inputs, ...(run.other?.inputs ?? []), ...run.alsoRead];
  for (const { spec, file, folder } of orders) {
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
    const second =
      run.other &&
      (await openOther(engine, { first: sheet, other: run.other.sheet }, opener(run.other.inputs)));
    reporter.notices(second?.notices ?? []);
    for (const order of orders) {
      const subject = {
        table,
        preparation: preparationOf(sheet, { id: order.spec.id }),
      };
      const { notices, pruning } = await carryOut(run, order, {
        engine,
        subject,
        other: second?.subject,
        reporter,
      });
      const message = `Read ${countText(pruning.files - pruning.skipped)} of ${countText(pruning.files)} partitions; the filters rule out the other ${countText(pruning.skipped)}.`;
      reporter.notices([
        ...notices,
        ...(pruning.skipped > 0 && pruning.files > 1 ? [{ message }] : []),
      ]);
    }
  } finally {
    reporter.clear();
    engine.pool.close();
  }
}
