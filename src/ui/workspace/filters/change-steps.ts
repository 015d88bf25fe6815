import { withoutView } from '../../../engine/recipe/arrange';
import type { Step } from '../../../engine/recipe/steps';
import { currentDoc, editSheet } from '../state/doc';
import { withSteps } from './with-steps';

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
