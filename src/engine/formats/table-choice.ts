import type { ReadOptions } from './read-options';
import type { OpenedFile, TableChoice } from './reader';

/** What to report when table `id` of a file was opened: a notice, unless the user chose it. */
export function describeChoice(
  tables: TableChoice[],
  id: string,
  options: ReadOptions,
): Pick<OpenedFile, 'detected' | 'tables' | 'notices'> {
  if (tables.length < 2) return { detected: options, notices: [] };
  const label = tables.find((table) => table.id === id)?.label;
  const message = `The file has ${tables.length} tables; this is ${label}. Choose another by its number or name.`;
  return {
    detected: { ...options, table: id },
    tables,
    notices: options.table === undefined ? [{ message }] : [],
  };
}
