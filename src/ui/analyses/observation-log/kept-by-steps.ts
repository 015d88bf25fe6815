import type { Funnel } from '../../../engine/analyses/funnel';
import type { Sheet } from '../../../engine/recipe/sheet';
import { isFilter } from '../../../engine/recipe/steps';
import { stepsWithSubsets } from '../../../engine/recipe/subsets';

/**
 * The rows of the table, then those left after each of the sheet's own steps. The funnel that is
 * given also counts a step for each subset. Undefined if it is of other steps.
 */
export function keptBySteps(sheet: Sheet, funnel: Funnel): Funnel | undefined {
  const all = stepsWithSubsets(sheet);
  if (funnel.length !== all.length + 1) return undefined;
  const kept = [funnel[0]];
  for (const [at, step] of sheet.steps.entries())
    kept.push(isFilter(step) ? funnel[all.indexOf(step) + 1] : kept[at]);
  return kept;
}
