import { planSteps } from '../../../engine/recipe/plan';
import type { View } from '../../../engine/recipe/recipe';
import type { Sheet } from '../../../engine/recipe/sheet';
import { isFilter, isRegion, type Step } from '../../../engine/recipe/steps';
import { checkNoCycle, everyColumn, stepsWithSubsets } from '../../../engine/recipe/subsets';
import type { Field } from '../../../engine/table/field';
import { subsetsAfter } from '../subsets/edits';
import { lookWithout, paramsUse } from '../subsets/uses';

function columnsAfter(stored: readonly Field[], sheet: Sheet): string[] {
  const shaping = stepsWithSubsets(sheet).filter((step) => !isFilter(step));
  return planSteps(stored, shaping).fields.map(({ name }) => name);
}

const addedBy = (steps: Step[]): string[] =>
  steps.flatMap((step) => (step.kind === 'derive' ? [step.name] : []));

/**
 * The position follows an added column that is renamed. When the column goes, the position is
 * detected again, and the regions that were selected on the old sky go too.
 */
function positionAfter(sheet: Sheet, steps: Step[]): Pick<Sheet, 'position' | 'steps'> {
  const [before, after] = [addedBy(sheet.steps), addedBy(steps)];
  const position = sheet.position && { ...sheet.position };
  for (const axis of ['lon', 'lat'] as const) {
    const index = before.findIndex((name) => name === position?.[axis]);
    if (!position || index < 0 || after.includes(before[index])) continue;
    const isRenamed = after.length === before.length && !before.includes(after[index]);
    if (!isRenamed) return { position: {}, steps: steps.filter((step) => !isRegion(step)) };
    position[axis] = after[index];
  }
  return { position, steps };
}

/**
 * The recipe with other steps. Analyses of the columns that these take away go too, since they could
 * only fail, and views are no longer coloured or sized by them. A map stays, showing counts.
 */
export function withSteps(sheet: Sheet, stored: readonly Field[], steps: Step[]): Sheet {
  const subsets = subsetsAfter(sheet, stored, steps);
  const next = { ...sheet, ...positionAfter(sheet, steps), subsets };
  checkNoCycle(stored, next);
  const kept = new Set(columnsAfter(stored, next));
  const dropped = columnsAfter(stored, sheet).filter((name) => !kept.has(name));
  const fields = everyColumn(stored, sheet);
  const views = sheet.views.flatMap((view): View[] => {
    const look = view.look && {
      look: dropped.reduce((rest, name) => lookWithout(rest, fields, name), view.look),
    };
    if (!dropped.some((name) => paramsUse(view, fields, name))) return [{ ...view, ...look }];
    const params = { ...view.params, value: 'count' };
    return view.kind === 'map' ? [{ ...view, ...look, params }] : [];
  });
  return { ...next, views };
}
