/** Charts are analyses in the recipe. This is how they get there, and how they leave. */
import { z } from 'zod';
import { analysis as profileAnalysis, type Profile } from '../../../engine/analyses/profile';
import type { AnalysisSpec, Recipe } from '../../../engine/recipe/recipe';
import { isFilter } from '../../../engine/recipe/steps';
import { type Field, isNumeric, isTime } from '../../../engine/table/field';
import { fieldOfValue } from '../../kit/expression/field-of';
import { track } from '../../workspace/state/activity';
import { catchUp, currentDoc, type EditOptions, editRecipe } from '../../workspace/state/doc';
import { engine } from '../../workspace/state/engine';
import { attempt, type Doc, useStore } from '../../workspace/state/store';
import { subjectOf } from '../../workspace/state/use-analysis';
import { withoutSpec, withSpec } from '../../workspace/state/use-params';
import { firstAxis, firstBins } from './first-axis';
import { candidatesOf, chooseColumns } from './guess';
import { isMagnitudeValue } from './magnitudes';

/** A chart's look, kept in the recipe's view under the chart's id. A magnitude flips unless told. */
export const chartView = z.object({
  logCounts: z.boolean().default(false),
  xFlip: z.boolean().optional(),
  yFlip: z.boolean().optional(),
  /** The user set `yFlip`, so it stays when the axis gets another value. */
  yFlipChosen: z.boolean().optional(),
});

const USUAL_BARS = 8;
const MAX_GLANCED_COLUMNS = 120;

type Chart = Omit<AnalysisSpec, 'id'>;

/** Other panels group rows too, so category bars are told from theirs by the id. */
export function isChart({ id, kind }: AnalysisSpec): boolean {
  return kind === 'hist' || kind === 'scatter' || (kind === 'group' && id.startsWith('bars-'));
}

export function wantsDefaults({ analyses, view }: Recipe): boolean {
  return !analyses.some(isChart) && view.panels.charts?.chosen !== true;
}

function withPanels(recipe: Recipe, without?: string): Recipe {
  const kept = Object.entries(recipe.view.panels).filter(([id]) => id !== without);
  const panels = { ...Object.fromEntries(kept), charts: { chosen: true } };
  return { ...recipe, view: { ...recipe.view, panels } };
}

function freshId({ analyses }: Recipe, kind: string): string {
  for (let number = 1; ; number++) {
    const id = `${kind === 'group' ? 'bars' : kind}-${number}`;
    if (analyses.every((spec) => spec.id !== id)) return id;
  }
}

/** The new chart goes before the one with the id `before`, or else last. */
function withChart(recipe: Recipe, chart: Chart, before?: string): Recipe {
  const { analyses } = recipe;
  const index = analyses.findIndex(({ id }) => id === before);
  const spec = { id: freshId(recipe, chart.kind), ...chart };
  const placed = analyses.toSpliced(index < 0 ? analyses.length : index, 0, spec);
  return withSpec({ ...recipe, analyses: placed }, spec);
}

async function profilesOf(doc: Doc, select: string[], glance = false): Promise<Profile[]> {
  if (select.length === 0) return [];
  const subject = subjectOf(doc, { whole: true });
  const { result } = await track(undefined, (tracking) =>
    engine.run(subject, profileAnalysis, { select, glance }, { ...tracking, priority: 1 }),
  ).finally(() => catchUp(doc.table));
  return result;
}

/** Looks at the table, and then changes its recipe unless another table has come to the front. */
async function plan(
  look: (doc: Doc) => Promise<(recipe: Recipe) => Recipe>,
  options?: EditOptions,
): Promise<void> {
  const doc = currentDoc();
  const change = await look(doc);
  if (useStore.getState().currentId === doc.id) await editRecipe(change, options);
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

function axisParams(name: 'x' | 'y', profile: Profile): AnalysisSpec['params'] {
  const { min, max, log } = firstAxis(profile);
  return {
    [name]: profile.field.name,
    [`${name}Min`]: min,
    [`${name}Max`]: max,
    [`${name}Log`]: log,
  };
}

function withLook(recipe: Recipe, id: string, change: Recipe['view']['panels'][string]): Recipe {
  const { panels } = recipe.view;
  const look = { ...panels[id], ...change };
  return { ...recipe, view: { ...recipe.view, panels: { ...panels, [id]: look } } };
}

/** Bright is up. It is written into the view, so that a saved page draws the plot the same way. */
function withUsualFlip(recipe: Recipe, id: string, y: string, { table }: Doc): Recipe {
  if (recipe.view.panels[id]?.yFlipChosen === true) return recipe;
  return withLook(recipe, id, { yFlip: isMagnitudeValue(y, table.fields, recipe.steps) });
}

export function addDefaults(): Promise<void> {
  return plan(
    async (doc) => {
      const { fields, position } = doc.description;
      const names = candidatesOf(fields, position).map(({ name }) => name);
      const chosen = chooseColumns(
        await profilesOf(doc, names.slice(0, MAX_GLANCED_COLUMNS), true),
      );
      const charts = await chartsOf(
        doc,
        chosen.map(({ name }) => name),
      );
      // A lesson or an undo may have brought other columns meanwhile.
      const stands = (recipe: Recipe): boolean =>
        wantsDefaults(recipe) &&
        chosen.every(({ name }) => fieldOfValue(name, currentDoc().description.fields));
      return (recipe) =>
        stands(recipe)
          ? withPanels(charts.reduce((sofar, chart) => withChart(sofar, chart), recipe))
          : recipe;
    },
    { gesture: 'quiet' },
  );
}

/** A new chart goes on top, where it is seen. */
const onTop = (recipe: Recipe, chart: Chart): Recipe =>
  withChart(recipe, chart, recipe.analyses.find(isChart)?.id);

/** Adds a histogram or category bars, as suits the value, perhaps in place of another chart. */
export function chartValue(value: string, replacing?: string): void {
  void attempt(() =>
    plan(async (doc) => {
      const [chart] = await chartsOf(doc, [value]);
      return (recipe) => {
        if (!replacing) return onTop(recipe, chart);
        const { analyses } = recipe;
        const next = analyses[analyses.findIndex(({ id }) => id === replacing) + 1]?.id;
        const rest = withPanels(withoutSpec(recipe, replacing), replacing);
        const flipped = chart.kind === 'hist' && recipe.view.panels[replacing]?.xFlip === true;
        const placed = withChart(rest, chart, next);
        return flipped ? withLook(placed, freshId(rest, chart.kind), { xFlip: true }) : placed;
      };
    }),
  );
}

export function addScatter({ x, y }: { x: string; y: string }): void {
  void attempt(() =>
    plan(async (doc) => {
      const [across, up] = await profilesOf(doc, [x, y]);
      const params = { ...axisParams('x', across), ...axisParams('y', up) };
      return (recipe) =>
        withUsualFlip(
          onTop(recipe, { kind: 'scatter', params }),
          freshId(recipe, 'scatter'),
          y,
          doc,
        );
    }),
  );
}

/** Puts another value on one axis of a scatter plot. What was brushed there no longer applies. */
export function changeAxis(chart: string, name: 'x' | 'y', value: string): void {
  void attempt(() =>
    plan(async (doc) => {
      const [profile] = await profilesOf(doc, [value]);
      return (recipe) => {
        const now = recipe.analyses.find(({ id }) => id === chart);
        if (!now) return recipe;
        const params = { ...now.params, ...axisParams(name, profile) };
        const steps = recipe.steps.filter((step) => !isFilter(step) || step.from !== chart);
        const changed = withSpec({ ...recipe, steps }, { ...now, params });
        return name === 'y' ? withUsualFlip(changed, chart, value, doc) : changed;
      };
    }),
  );
}

export function removeChart(id: string): void {
  void attempt(() => editRecipe((recipe) => withPanels(withoutSpec(recipe, id), id)));
}
