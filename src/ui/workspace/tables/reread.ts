import type { ReadOptions } from '../../../engine/formats/read-options';
import { newRecipe } from '../../../engine/recipe/recipe';
import { editRecipe } from '../state/doc';

/**
 * Reads the current table with other options. When its columns change, the steps and analyses that
 * named the old ones go; undo brings them back.
 */
export function reread(read: ReadOptions, sameColumns: boolean): Promise<void> {
  return editRecipe((recipe) =>
    sameColumns
      ? { ...recipe, read }
      : newRecipe({ name: recipe.name, origin: recipe.origin, read, view: { panel: 'data' } }),
  );
}
