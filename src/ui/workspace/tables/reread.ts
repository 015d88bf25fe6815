import type { ReadOptions } from '../../../engine/formats/read-options';
import { newSheet } from '../../../engine/recipe/sheet';
import { currentDoc, editSheet } from '../state/doc';
import { subsetsOn } from '../subsets/edits';

/**
 * Reads the current table with other options, which give columns of these `names`, or else another
 * table. When the columns change, the steps and analyses go, and so do the subsets that have lost a
 * column; undo brings them back.
 */
export function reread(read: ReadOptions, names?: string[]): Promise<void> {
  const { fields } = currentDoc().table;
  return editSheet((sheet) => {
    if (names?.join('\n') === fields.map(({ name }) => name).join('\n')) return { ...sheet, read };
    const { name, origin, seed } = sheet;
    const subsets = names && subsetsOn(sheet, fields, names);
    return newSheet({ name, origin, read, subsets, seed, layout: { panel: 'data' } });
  });
}
