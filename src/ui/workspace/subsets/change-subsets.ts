import type { Sheet } from '../../../engine/recipe/sheet';
import type { Field } from '../../../engine/table/field';
import { currentDoc, type EditOptions, editSheet } from '../state/doc';
import { withComparison } from './edits';

/** Changes the subsets of the current table. One that cannot be computed rejects, and all stays. */
export function changeSubsets(
  change: (sheet: Sheet, stored: readonly Field[]) => Sheet,
  options?: EditOptions,
): Promise<void> {
  const { fields } = currentDoc().table;
  return editSheet((sheet) => withComparison(change(sheet, fields)), options);
}
