import type { ReadOptions } from '../../../engine/formats/read-options';
import { newSheet } from '../../../engine/recipe/sheet';
import { editSheet } from '../state/doc';

/**
 * Reads the current table with other options. When its columns change, the steps and analyses that
 * named the old ones go; undo brings them back.
 */
export function reread(read: ReadOptions, sameColumns: boolean): Promise<void> {
  return editSheet((sheet) =>
    sameColumns
      ? { ...sheet, read }
      : newSheet({ name: sheet.name, origin: sheet.origin, read, layout: { panel: 'data' } }),
  );
}
