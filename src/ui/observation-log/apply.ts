import {
  type LogLabels,
  type ObservationLog,
  observationSteps,
} from '../../engine/recipe/observation-log';
import type { Recipe } from '../../engine/recipe/recipe';
import type { Field } from '../../engine/table/field';
import { withSteps } from '../filters/change-steps';

/** The recipe with the pipeline after its own steps. */
export function withPipeline(
  recipe: Recipe,
  stored: readonly Field[],
  log: ObservationLog,
  labels: LogLabels,
): Recipe {
  const derived = recipe.steps.flatMap((step) => (step.kind === 'derive' ? [step.name] : []));
  const taken = [...stored.map(({ name }) => name), ...derived];
  return withSteps(recipe, stored, [...recipe.steps, ...observationSteps(log, taken, labels)]);
}
