/** Views as the same figure that the page saves. It is loaded only to save one. */
import { readFile } from 'node:fs/promises';
import { analysis as tableAnalysis } from '../engine/analyses/table';
import { InputError } from '../engine/errors';
import { figureFile } from '../engine/figure/figure-file';
import type { Constellation } from '../engine/figure/layers';
import type { FigureFormat } from '../engine/figure/paper';
import type { Size } from '../engine/figure/scene';
import type { Notice } from '../engine/notice';
import { isTimeValue } from '../engine/recipe/field-of-value';
import { planSteps } from '../engine/recipe/plan';
import type { View } from '../engine/recipe/recipe';
import { preparationOf, type Sheet } from '../engine/recipe/sheet';
import { isFilter } from '../engine/recipe/steps';
import type { StoredTable } from '../engine/table/stored';
import { figureOf, type Panel, roomIn } from '../engine/views/shared/figure';
import type { Facts } from '../engine/views/shared/figure-caption';
import { loadViewKind } from '../engine/views/shared/kinds';
import { specOf, type ViewKind } from '../engine/views/shared/view-kind';
import type { Engine } from '../workers/engine';
import type { Subject } from '../workers/prepare';
import { type DescribedTable, describeTable, sourceOf } from '../workers/source';
import type { Table } from '../workers/table';
import type { Run } from './order';
import { formatOfPath, saveFile } from './output';
import { noticesOf, type Reporter } from './reporter';

const MAP_WIDTH_PX = 1600;
const USUAL_SIZE = 'two-column';
// The command is bundled into `dist-cli/`, beside the page's `dist/`.
const CONSTELLATIONS = '../dist/samples/constellations.json';

async function constellations(): Promise<Constellation[]> {
  return JSON.parse(await readFile(new URL(CONSTELLATIONS, import.meta.url), 'utf8'));
}

/** Views that have no picture were refused before anything was read. */
async function emptyPanel(
  { sheet, orders, figure }: Run,
  spec: View,
): Promise<Omit<Panel, 'data'>> {
  const kind = (await loadViewKind(spec.kind)) as ViewKind;
  const view = specOf(kind, sheet, spec);
  const title = (orders.length === 1 && figure?.title) || view.look.title;
  return { kind, view: { ...view, look: { ...view.look, title } } };
}

async function save(run: Run, panels: Panel[], facts: Facts, reporter: Reporter): Promise<void> {
  const {
    title,
    figureSize,
    width,
    dark,
    caption = true,
    credit,
    language = 'en',
  } = run.figure ?? {};
  const file = run.orders[0].file as string;
  const format = formatOfPath(file) as FigureFormat;
  const isPlainMap =
    panels.every(({ view }) => view.kind === 'map') && !figureSize && format !== 'pdf';
  const figure = figureOf(
    panels,
    { ...facts, sheet: { ...facts.sheet, title: title || facts.sheet.title } },
    {
      size: figureSize ?? USUAL_SIZE,
      theme: dark ? 'dark' : 'light',
      language,
      hasTitle: title !== '',
      hasCaption: caption,
      // The files that were given need not be those that the recipe came from.
      credit: credit ?? facts.name,
      widthPx: width ?? (isPlainMap ? MAP_WIDTH_PX : undefined),
    },
  );
  const { bytes, missing } = await figureFile(figure, format);
  if (missing.length > 0) {
    const message = `The figure's font has no ${missing.join(' ')}, so a box is drawn. An .svg keeps every character.`;
    reporter.notices([{ message }]);
  }
  await saveFile(file, [bytes]);
}

function roomOf({ sheet, orders, figure }: Run, id: string): Size {
  const ids = orders.map(({ spec }) => spec.id);
  return roomIn(sheet.layout, ids, figure?.figureSize ?? USUAL_SIZE, id);
}

/** Draws the views of a run. `subjects` are the tables that were given, by their id in the recipe. */
export async function saveFigure(
  run: Run,
  engine: Engine,
  subjects: ReadonlyMap<string, Subject>,
  reporter: Reporter,
): Promise<void> {
  const onRefusal = (notices: Notice[]): void => reporter.notices(notices);
  const options = { onProgress: reporter.progress, onRefusal };
  const tables = new Map<string, DescribedTable>();
  for (const [id, subject] of subjects)
    tables.set(id, await describeTable(engine, subject, options));
  // A second table may have taken the position of the first.
  const others = run.sheet.others.map((other) => {
    const subject = subjects.get(other.id);
    return subject ? { ...other, position: subject.preparation.position } : other;
  });
  const sheet: Sheet = { ...run.sheet, others };
  const source = sourceOf(sheet, {
    tables,
    constellations,
    async run(subject, analysis, params, { other }) {
      const finished = await engine.run(subject, analysis, params, { ...options, other });
      reporter.notices(noticesOf(finished));
      return finished.result;
    },
  });
  const panels: Panel[] = [];
  for (const order of run.orders) {
    const spec = (await order.choose?.(source)) ?? order.spec;
    for (const { table } of spec.layers?.filter((layer) => !tables.has(layer.table)) ?? []) {
      const message = `"${spec.id}" is drawn without the table "${table}". Give it as --with ${table}=FILE.`;
      reporter.notices([{ message }]);
    }
    const { kind, view } = await emptyPanel(run, spec);
    const data = await kind.gather(view, { source, size: roomOf(run, order.spec.id), show() {} });
    panels.push({ kind, view, data });
  }

  const { table } = subjects.get(sheet.id) as Subject;
  const count = async (of: Sheet): Promise<number> => {
    const subject = { table, preparation: preparationOf(of) };
    return (await engine.run(subject, tableAnalysis, {}, options)).result;
  };
  const unfiltered = { ...sheet, steps: sheet.steps.filter((step) => !isFilter(step)) };
  const allRows = table.rows ?? (await count(unfiltered));
  const rows = sheet.steps.some(isFilter) ? await count(sheet) : allRows;
  const isTime = (value: string): boolean => isTimeValue(value, source.fields);
  await save(run, panels, { sheet, name: source.name, rows, allRows, isTime }, reporter);
}

/** Draws the views of a run from the tables that their analyses gave on Spark, in the same order. */
export async function saveFigureOfResults(
  run: Run,
  results: { params: View['params']; rows: number; table: StoredTable }[],
  sample: Table,
  reporter: Reporter,
): Promise<void> {
  const panels = results.map(async ({ params, table }, at): Promise<Panel> => {
    const { spec } = run.orders[at];
    const { kind, view } = await emptyPanel(run, { ...spec, params });
    const data = kind.fromTable?.(table, view);
    if (data !== undefined) return { kind, view, data };
    throw new InputError({
      cause: `The result of "${spec.id}" on Spark does not hold what its picture needs.`,
      remedy: 'Save it as a table, or draw it without --engine spark.',
    });
  });
  // A view is not filtered by its own selection. If every view has one, no count is of them all.
  const { sheet, orders } = run;
  const counted = results.findIndex(
    (_, at) => !sheet.steps.some((step) => isFilter(step) && step.from === orders[at].spec.id),
  );
  const { fields } = planSteps(sample.fields, preparationOf(sheet).steps);
  const facts = {
    sheet,
    name: sheet.name ?? sample.name,
    rows: results[counted]?.rows,
    allRows: counted < 0 ? results[0].rows : undefined,
    isTime: (value: string) => isTimeValue(value, fields),
  };
  await save(run, await Promise.all(panels), facts, reporter);
}
