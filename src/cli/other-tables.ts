/** Which of a recipe's other tables each input of `skysift run` stands for. */
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../engine/errors';
import { addressOf, isSameOrigin, type Origin, originsBehind } from '../engine/recipe/origins';
import { originOfFile } from '../engine/recipe/origins/files';
import { tablesUsedBy } from '../engine/recipe/recipe';
import { newSheet, type Sheet } from '../engine/recipe/sheet';
import type { Run } from './order';
import { isMadeHere } from './recipe-tables';
import { UsageError } from './usage';

/** No table of a recipe can have this id. */
export const SECOND_ID = 'second table';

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

type Tables = Pick<Run, 'sheet' | 'inputs' | 'others'>;

/**
 * For a table that is a result: gives each input to the table whose name it bears, and the rest, in
 * order, to those that are left. `named` has the inputs that came with an id.
 */
function dealInputs(sheet: Sheet, inputs: string[], named: Map<string, string[]>): void {
  const tables = originsBehind(sheet.origin).map((origin) => ({
    origin,
    ids: sheet.others.filter((one) => isSameOrigin(one.origin, origin)).map(({ id }) => id),
  }));
  const unmet = (): typeof tables => tables.filter(({ ids }) => !ids.some((id) => named.has(id)));
  const add = ({ ids: [id] }: (typeof tables)[number], input: string): void =>
    void named.set(id, [...(named.get(id) ?? []), input]);
  const originsOf = (some: typeof tables): Origin[] => some.map(({ origin }) => origin);
  const wanted = unmet();
  const rest: string[] = [];
  for (const input of inputs) {
    const origin = originOfFile(originsOf(wanted), basename(input), originsOf(unmet()));
    const owner = wanted.find((one) => one.origin === origin || addressOf(one.origin) === input);
    if (owner) add(owner, input);
    else rest.push(input);
  }
  const needy = unmet().filter(({ origin }) => !isMadeHere(origin));
  const takers = needy.length > 0 ? needy : unmet();
  if (rest.length > takers.length && takers.length !== 1) {
    throw new UsageError(
      `It is not clear which table "${rest[takers.length]}" is for. Name each with --with ID=FILE, where ID is one of: ${tables.map(({ ids }) => ids[0]).join(', ')}.`,
    );
  }
  rest.forEach((input, at) => add(takers[Math.min(at, takers.length - 1)], input));
}

/**
 * The inputs by the id of their table. The second table is that of the first view that has one, or
 * else the first that any view uses. `paired` are the views that need one; they get it if they name none.
 */
export function withOtherTables(
  { sheet, inputs }: Tables,
  paired: string[],
  given: GivenTable[],
): Tables {
  const used = [
    ...sheet.views.map((view) => view.with),
    ...(paired.length > 0 ? [] : sheet.views.flatMap(tablesUsedBy)),
  ];
  const known = used.find((id) => id !== undefined && id !== sheet.id);
  const isResult = sheet.origin?.kind === 'result';
  if (isResult && Object.values(sheet.read).some((option) => option !== undefined)) {
    throw new UsageError(
      'The recipe\'s table is made from others, so options for reading a file do not apply to it. Put them under "read" of that input, in the recipe.',
    );
  }
  const loose = isResult && paired.length === 0 ? given.filter(({ id }) => !id) : [];
  const second = known ?? SECOND_ID;
  const others = new Map<string, string[]>();
  for (const { id = second, input } of given.filter((one) => !loose.includes(one)))
    others.set(id, [...(others.get(id) ?? []), input]);
  if (isResult) dealInputs(sheet, [...inputs, ...loose.map(({ input }) => input)], others);
  const own = { inputs: isResult ? [] : inputs, others };
  if (!others.has(second)) return { ...own, sheet };
  const views = sheet.views.map((view) =>
    paired.includes(view.id) ? { ...view, with: view.with ?? second } : view,
  );
  const added = known ? [] : newSheet({ others: [{ id: second }] }).others;
  return { ...own, sheet: { ...sheet, views, others: [...sheet.others, ...added] } };
}
