import {
  type LogLabels,
  type ObservationLog,
  observationSteps,
} from '../../engine/recipe/observation-log';
import { planSteps } from '../../engine/recipe/plan';
import type { AnalysisSpec, Recipe } from '../../engine/recipe/recipe';
import type { Field } from '../../engine/table/field';
import { MAP_ID } from '../sky/use-map';

/** Whether a parameter is one of these names, or an expression with one in it. */
function mentions({ params }: AnalysisSpec, names: Set<string>): boolean {
  const texts = Object.values(params)
    .flat()
    .filter((value) => typeof value === 'string');
  return texts.some((text) =>
    [text, ...text.split(/[()`,]/), ...text.split(/[^\w.]+/)].some((part) => names.has(part)),
  );
}

/**
 * The recipe with the pipeline after its own steps. Analyses of the columns that the pipeline drops
 * go too, since they could only fail; the map stays, showing counts.
 */
export function withPipeline(
  recipe: Recipe,
  stored: readonly Field[],
  log: ObservationLog,
  labels: LogLabels,
): Recipe {
  const derived = recipe.steps.flatMap((step) => (step.kind === 'derive' ? [step.name] : []));
  const taken = [...stored.map(({ name }) => name), ...derived];
  const steps = [...recipe.steps, ...observationSteps(log, taken, labels)];
  const kept = planSteps(stored, steps).fields.map(({ name }) => name);
  const dropped = new Set(taken.filter((name) => !kept.includes(name)));
  const analyses = recipe.analyses.flatMap((spec) => {
    if (!mentions(spec, dropped)) return [spec];
    return spec.id === MAP_ID ? [{ ...spec, params: { ...spec.params, value: 'count' } }] : [];
  });
  return { ...recipe, steps, analyses };
}
