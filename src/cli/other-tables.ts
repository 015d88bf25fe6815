/** Which of a recipe's other tables each `--with` stands for. */
import { existsSync } from 'node:fs';
import { InputError } from '../engine/errors';
import { tablesUsedBy } from '../engine/recipe/recipe';
import { newSheet, type Sheet } from '../engine/recipe/sheet';
import type { Run } from './order';

interface GivenTable {
  /** Absent: the second table. */
  id?: string;
  input: string;
}

/** Paths and addresses hold `=` too, so only the id of a table before one is taken for an id. */
export function givenTable(text: string, { others }: Sheet): GivenTable {
  const id = others.find((table) => text.startsWith(`${table.id}=`))?.id;
  const [, named, file] = /^([\w-]+)=(.+)/.exec(text) ?? [];
  if (id === undefined && file && !existsSync(text) && existsSync(file)) {
    const ids = others.map((table) => table.id).join(', ');
    throw new InputError({
      cause: `--with names the table "${named}", which is not among the recipe's other tables.`,
      remedy: ids ? `Use one of: ${ids}.` : `Leave out "${named}=".`,
    });
  }
  return { id, input: id === undefined ? text : text.slice(id.length + 1) };
}

/**
 * The inputs by the id of their table. The second table is that of the first crossmatch, or else the
 * first that any view uses. `paired` are the views that need one; they get it if they name none.
 */
export function withOtherTables(
  sheet: Sheet,
  paired: string[],
  given: GivenTable[],
): Pick<Run, 'sheet' | 'others'> {
  const used = [
    ...sheet.views.map((view) => view.with),
    ...(paired.length > 0 ? [] : sheet.views.flatMap(tablesUsedBy)),
  ];
  const known = used.find((id) => id !== undefined && id !== sheet.id);
  // No table of a recipe can have this id.
  const second = known ?? 'second table';
  const others = new Map(given.map(({ id = second, input }) => [id, [input]]));
  if (!others.has(second)) return { sheet, others };
  const views = sheet.views.map((view) =>
    paired.includes(view.id) ? { ...view, with: view.with ?? second } : view,
  );
  const added = known ? [] : newSheet({ others: [{ id: second }] }).others;
  return { sheet: { ...sheet, views, others: [...sheet.others, ...added] }, others };
}
