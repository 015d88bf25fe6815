import { planSteps } from '../../../engine/recipe/plan';
import type { AnalysisSpec, Recipe } from '../../../engine/recipe/recipe';
import { isFilter, type Step } from '../../../engine/recipe/steps';
import type { Field } from '../../../engine/table/field';
import { MAP_ID } from '../../views/sky/use-map';
import { currentDoc, editRecipe } from '../state/doc';
import { withoutSpec } from '../state/use-params';

/** Whether a parameter is one of these names, or an expression with one in it. */
function mentions({ params }: AnalysisSpec, names: Set<string>): boolean {
  const texts = Object.values(params)
    .flat()
    .filter((value) => typeof value === 'string');
  return texts.some((text) =>
    [text, ...text.split(/[()`,]/), ...text.split(/[^\w.]+/)].some((part) => names.has(part)),
  );
}

function columnsAfter(stored: readonly Field[], steps: Step[]): string[] {
  const shaping = steps.filter((step) => !isFilter(step));
  return planSteps(stored, shaping).fields.map(({ name }) => name);
}

/**
 * The recipe with other steps. Analyses of the columns that these take away go too, since they could
 * only fail. The map stays, showing counts.
 */
export function withSteps(recipe: Recipe, stored: readonly Field[], steps: Step[]): Recipe {
  const dropped = new Set(columnsAfter(stored, recipe.steps));
  for (const name of columnsAfter(stored, steps)) dropped.delete(name);
  const analyses = recipe.analyses.flatMap((spec) => {
    if (!mentions(spec, dropped)) return [spec];
    return spec.id === MAP_ID ? [{ ...spec, params: { ...spec.params, value: 'count' } }] : [];
  });
  return { ...recipe, steps, analyses };
}

/**
 * Changes the steps of the current table in a way that may take columns away. What was selected in
 * a chart goes with the chart.
 */
export function changeSteps(change: (steps: Step[]) => Step[]): Promise<void> {
  const { fields } = currentDoc().table;
  return editRecipe((recipe) => {
    const next = withSteps(recipe, fields, change(recipe.steps));
    const gone = recipe.analyses.filter(({ id }) => !next.analyses.some((spec) => spec.id === id));
    return gone.reduce((sofar, { id }) => withoutSpec(sofar, id), next);
  });
}
