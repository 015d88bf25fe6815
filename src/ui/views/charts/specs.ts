/** Charts are analyses in the recipe. This is how they get there, and how they leave. */
import { analysis as profileAnalysis, type Profile } from '../../../engine/analyses/profile';
import type { AnalysisSpec, View } from '../../../engine/recipe/recipe';
import { type Field, isNumeric, isTime } from '../../../engine/table/field';
import { fieldOfValue } from '../../../engine/recipe/field-of-value';
import { track } from '../../workspace/state/activity';
import { catchUp, currentDoc, type EditOptions, editSheet } from '../../workspace/state/doc';
import { engine } from '../../workspace/state/engine';
import { attempt, type Doc, useStore } from '../../workspace/state/store';
import { subjectOf } from '../../workspace/state/use-analysis';
import { replaced, withoutView } from '../../../engine/recipe/arrange';
import { freshViewId, lookOf, type Sheet, withLook, withView } from '../../../engine/recipe/sheet';
import { isChart } from '../frame/modules';
import { firstBins } from '../../../engine/views/shared/first-axis';
import { candidatesOf, chooseColumns } from './guess';

const USUAL_BARS = 8;
const MAX_GLANCED_COLUMNS = 120;

type Chart = Omit<AnalysisSpec, 'id'>;

/** A plot, a histogram or bars. */
export const isOfValues = (view: View): boolean => view.kind !== 'map' && isChart(view);

export function wantsDefaults({ views, layout }: Sheet): boolean {
  return !views.some(isOfValues) && layout.panels.charts?.chosen !== true;
}

/** From now on, no charts are put in by default. */
const withChartsChosen = (sheet: Sheet): Sheet => withLook(sheet, 'charts', { chosen: true });

const freshId = (sheet: Sheet, kind: string): string =>
  freshViewId(sheet, kind === 'group' ? 'bars' : kind);

/** The new chart goes before the one with the id `before`, or else last. */
function withChart(sheet: Sheet, chart: Chart, before?: string): Sheet {
  const { views } = sheet;
  const index = views.findIndex(({ id }) => id === before);
  const spec = { id: freshId(sheet, chart.kind), ...chart };
  const placed = views.toSpliced(index < 0 ? views.length : index, 0, spec);
  return withView({ ...sheet, views: placed }, spec);
}

export async function profilesOf(doc: Doc, select: string[], glance = false): Promise<Profile[]> {
  if (select.length === 0) return [];
  const subject = subjectOf(doc, { whole: true });
  const { result } = await track(undefined, (tracking) =>
    engine.run(subject, profileAnalysis, { select, glance }, { ...tracking, priority: 1 }),
  ).finally(() => catchUp(doc.table));
  return result;
}

/** Looks at the table, and then changes its recipe unless another table has come to the front. */
export async function plan(
  look: (doc: Doc) => Promise<(sheet: Sheet) => Sheet>,
  options?: EditOptions,
): Promise<void> {
  const doc = currentDoc();
  const change = await look(doc);
  if (useStore.getState().currentId === doc.id) await editSheet(change, options);
}

const isBinned = ({ type }: Field): boolean => isNumeric(type) || isTime(type);

async function chartsOf(doc: Doc, values: string[]): Promise<Chart[]> {
  const fields = values.map((value) => fieldOfValue(value, doc.description.fields) as Field);
  const profiles = await profilesOf(
    doc,
    fields.filter(isBinned).map(({ name }) => name),
  );
  return fields.map(({ name }) => {
    const profile = profiles.find(({ field }) => field.name === name);
    return profile && isBinned(profile.field)
      ? { kind: 'hist', params: { column: name, ...firstBins(profile) } }
      : { kind: 'group', params: { by: [name], top: USUAL_BARS } };
  });
}

export function addDefaults(): Promise<void> {
  return plan(
    async (doc) => {
      const { fields, position } = doc.description;
      // Every chart shows the subsets, so they need none of their own.
      const own = fields.filter(
        (field) => !doc.sheet.subsets.some(({ name }) => name === field.name),
      );
      const names = candidatesOf(own, position).map(({ name }) => name);
      const chosen = chooseColumns(
        await profilesOf(doc, names.slice(0, MAX_GLANCED_COLUMNS), true),
      );
      const charts = await chartsOf(
        doc,
        chosen.map(({ name }) => name),
      );
      // A lesson or an undo may have brought other columns meanwhile.
      const stands = (sheet: Sheet): boolean =>
        wantsDefaults(sheet) &&
        chosen.every(({ name }) => fieldOfValue(name, currentDoc().description.fields));
      return (sheet) =>
        stands(sheet)
          ? withChartsChosen(charts.reduce((sofar, chart) => withChart(sofar, chart), sheet))
          : sheet;
    },
    { gesture: 'quiet' },
  );
}

/** A new chart goes on top, where it is seen. */
export const onTop = (sheet: Sheet, chart: Chart): Sheet =>
  withChart(sheet, chart, sheet.views.find(isOfValues)?.id);

/** Adds a histogram or category bars, as suits the value, perhaps in place of another chart. */
export function chartValue(value: string, replacing?: string): void {
  void attempt(() =>
    plan(async (doc) => {
      const [chart] = await chartsOf(doc, [value]);
      return (sheet) => {
        if (!replacing) return onTop(sheet, chart);
        const { views } = sheet;
        const next = views[views.findIndex(({ id }) => id === replacing) + 1]?.id;
        const rest = withChartsChosen(withoutView(sheet, replacing));
        const { xFlip, heights, cumulative, logCounts } = lookOf(sheet, replacing) ?? {};
        const { weight } = views.find(({ id }) => id === replacing)?.params ?? {};
        const look = { xFlip, heights, cumulative, logCounts };
        const isHistogram = chart.kind === 'hist';
        const layout = replaced(sheet.layout, replacing, freshId(rest, chart.kind));
        const placed = withChart(
          { ...rest, layout: { ...layout, panels: rest.layout.panels } },
          isHistogram ? { ...chart, params: { ...chart.params, weight } } : chart,
          next,
        );
        return isHistogram ? withLook(placed, freshId(rest, chart.kind), look) : placed;
      };
    }),
  );
}
