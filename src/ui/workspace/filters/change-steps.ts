import { planSteps } from '../../../engine/recipe/plan';
import type { AnalysisSpec } from '../../../engine/recipe/recipe';
import type { Sheet } from '../../../engine/recipe/sheet';
import { isFilter, isRegion, type Step } from '../../../engine/recipe/steps';
import type { Field } from '../../../engine/table/field';
import { MAP_ID } from '../../../engine/recipe/layout';
import { currentDoc, editSheet } from '../state/doc';
import { withoutView } from '../../../engine/recipe/arrange';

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
 * only fail. The map stays, showing counts.
 */
export function withSteps(sheet: Sheet, stored: readonly Field[], steps: Step[]): Sheet {
  const dropped = new Set(columnsAfter(stored, sheet.steps));
  for (const name of columnsAfter(stored, steps)) dropped.delete(name);
  const views = sheet.views.flatMap((spec) => {
    if (!mentions(spec, dropped)) return [spec];
    return spec.id === MAP_ID ? [{ ...spec, params: { ...spec.params, value: 'count' } }] : [];
  });
  return { ...sheet, ...positionAfter(sheet, steps), views };
}

/**
 * Changes the steps of the current table in a way that may take columns away. What was selected in
 * a chart goes with the chart.
 */
export function changeSteps(change: (steps: Step[]) => Step[]): Promise<void> {
  const { fields } = currentDoc().table;
  return editSheet((sheet) => {
    const next = withSteps(sheet, fields, change(sheet.steps));
    const gone = sheet.views.filter(({ id }) => !next.views.some((spec) => spec.id === id));
    return gone.reduce((sofar, { id }) => withoutView(sofar, id), next);
  });
}
