import type { ReadOptions } from '../../../engine/formats/read-options';
import { newSheet } from '../../../engine/recipe/sheet';
import type { Field } from '../../../engine/table/field';
import { currentDoc, editSheet } from '../state/doc';
import { subsetsOn } from '../subsets/edits';

function isSame(fields: readonly Field[], names?: string[]): boolean {
  return names?.join('\n') === fields.map(({ name }) => name).join('\n');
}

/** The subsets that would go if the columns had these names, or nothing if they have them already. */
export function subsetsLost(names: string[]): string[] | undefined {
  const { sheet, table } = currentDoc();
  if (isSame(table.fields, names)) return undefined;
  const kept = subsetsOn(sheet, table.fields, names).map(({ name }) => name);
  return sheet.subsets.map(({ name }) => name).filter((name) => !kept.includes(name));
}

/**
 * Reads a table with other options, which give columns of these `names`, or else another
 * table. When the columns change, the steps and analyses go, and so do the subsets that have lost a
 * column; undo brings them back.
 */
export function reread(read: ReadOptions, names?: string[], doc = currentDoc()): Promise<void> {
  const { fields } = doc.table;
  return editSheet(
    (sheet) => {
      if (isSame(fields, names)) return { ...sheet, read };
      const { name, origin, seed } = sheet;
      const subsets = names && subsetsOn(sheet, fields, names);
      return newSheet({ name, origin, read, subsets, seed, layout: { panel: 'data' } });
    },
    { docId: doc.id },
  );
}
