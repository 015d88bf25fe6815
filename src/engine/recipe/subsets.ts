import { z } from 'zod';
import { InputError } from '../errors';
import { compileFilter } from '../expression/compile';
import { columnsIn, namesIn } from '../expression/names';
import { CATEGORY_COLOURS } from '../figure/palette';
import type { Field } from '../table/field';
import { findField } from '../table/names';
import { filterText, planSteps } from './plan';
import { isFilter, type Step } from './steps';

export const MAX_SUBSETS = 100;

/** A named, coloured condition. To expressions it is a column that is true or false. */
export const subsetSchema = z.strictObject({
  name: z.string().min(1),
  expression: z.string(),
  colour: z.string().regex(/^#[0-9a-f]{6}$/i, 'Give a colour as #rrggbb'),
  /** Views do not draw it apart from the other rows. */
  hidden: z.boolean().optional(),
});

export type Subset = z.infer<typeof subsetSchema>;

interface WithSubsets {
  steps: readonly Step[];
  subsets: readonly Subset[];
}

export function visibleSubsets({ subsets }: Pick<WithSubsets, 'subsets'>): Subset[] {
  return subsets.filter(({ hidden }) => !hidden);
}

/** The first of the usual colours that no subset has. */
export function nextColour(subsets: readonly Subset[]): string {
  const free = CATEGORY_COLOURS.find((one) => subsets.every(({ colour }) => colour !== one));
  return free ?? CATEGORY_COLOURS[subsets.length % CATEGORY_COLOURS.length];
}

type Derive = Extract<Step, { kind: 'derive' }>;

/** Every row is in a subset or out of it, so a condition that is null gives false. */
export function membershipOf({ expression }: Pick<Subset, 'expression'>): string {
  return `if(${expression}, true, false)`;
}

function columnsUsedBy(step: Step): string[] {
  if ('expression' in step) return columnsIn(step.expression);
  if ('column' in step) return namesIn(step.column);
  return step.kind === 'inside' ? [step.x, step.y].flatMap(namesIn) : [];
}

const isDerive = (step: Step): step is Derive => step.kind === 'derive';

/**
 * The steps, with a column for each subset just before the first step that uses it, or else last.
 * An added column that a subset needs by then moves up with it. A step that keeps only some columns
 * also keeps the subsets. Every other step is the same object, so `indexOf` finds its new place.
 */
export function stepsWithSubsets({ steps, subsets }: WithSubsets): Step[] {
  if (subsets.length === 0) return [...steps];
  const ofSubsets = subsets.map((subset): Derive => ({
    kind: 'derive',
    name: subset.name,
    expression: membershipOf(subset),
  }));
  const waiting = new Set([...steps.filter(isDerive), ...ofSubsets]);
  const placed: Step[] = [];
  function place(step: Step, forSubset: boolean): void {
    if (isDerive(step) && !waiting.delete(step)) return;
    const used = columnsUsedBy(step).map((name) => name.toLowerCase());
    for (const column of waiting) {
      const isNeeded = used.includes(column.name.toLowerCase());
      if (isNeeded && (forSubset || ofSubsets.includes(column))) place(column, true);
    }
    placed.push(step);
  }
  const placeSubsets = (): void => ofSubsets.forEach((column) => place(column, true));
  steps.forEach((step, at) => {
    if (step.kind !== 'select') return place(step, false);
    placeSubsets();
    const early = steps.slice(at).filter((later) => isDerive(later) && !waiting.has(later));
    const kept = [...early.filter(isDerive), ...subsets].map(({ name }) => name);
    placed.push({ ...step, columns: [...step.columns, ...kept] });
  });
  placeSubsets();
  return placed;
}

/** The columns that the step at `index` may use, or a new last step. Any subset is among them. */
export function fieldsBefore(
  stored: readonly Field[],
  table: WithSubsets,
  index?: number,
): Field[] {
  const standIns = table.subsets.map((subset) => ({ ...subset, expression: 'true' }));
  const steps = stepsWithSubsets({ steps: table.steps.slice(0, index), subsets: standIns });
  return planSteps(stored, steps).fields;
}

/** Every column that a name may stand for, in any step. Only the stored ones have their true types. */
export function everyColumn(stored: readonly Field[], { steps, subsets }: WithSubsets): Field[] {
  const added = [...steps.filter(isDerive), ...subsets];
  return [...stored, ...added.map(({ name }): Field => ({ name, type: 'bool' }))];
}

/** The names on a way from a subset, through those that it uses, back to itself. */
export function cycleOf(stored: readonly Field[], table: WithSubsets): string[] | undefined {
  const fields = everyColumn(stored, table);
  const added = [...table.steps.filter(isDerive), ...table.subsets];
  const uses = new Map(
    added.map(({ name, expression }) => [
      name,
      columnsIn(expression).flatMap((used) => findField(fields, used)?.name ?? []),
    ]),
  );
  for (const { name } of stored) uses.delete(name);
  function wayBack(way: string[], seen: Set<string>): string[] | undefined {
    for (const next of uses.get(way.at(-1) as string) ?? []) {
      if (next === way[0]) return [...way, next];
      const found = seen.has(next) ? undefined : wayBack([...way, next], seen.add(next));
      if (found) return found;
    }
    return undefined;
  }
  return table.subsets.map(({ name }) => wayBack([name], new Set())).find(Boolean);
}

export function checkNoCycle(stored: readonly Field[], table: WithSubsets): void {
  const cycle = cycleOf(stored, table);
  if (cycle) {
    throw new InputError({
      cause: `The subset "${cycle[0]}" is defined by itself: ${cycle.join(' → ')}.`,
      remedy: 'Take one of these names out of the expression of the one before it.',
    });
  }
}

/** Refuses a subset that uses itself or is not a condition, pointing into its text as it was typed. */
export function checkSubsets(stored: readonly Field[], table: WithSubsets): void {
  checkNoCycle(stored, table);
  const steps = stepsWithSubsets(table);
  for (const [at, step] of steps.entries()) {
    const subset = table.subsets.find(({ name }) => isDerive(step) && name === step.name);
    if (subset) compileFilter(subset.expression, planSteps(stored, steps.slice(0, at)).fields);
  }
}

export function withSubset<Table extends WithSubsets>(
  table: Table,
  name: string,
  expression: string,
): Table {
  const colour = nextColour(table.subsets);
  return { ...table, subsets: [...table.subsets, { name, expression, colour }] };
}

/** The table with the filters that `picks` accepts taken out, and kept together as a new subset. */
export function withFiltersAsSubset<Table extends WithSubsets>(
  table: Table,
  stored: readonly Field[],
  picks: (step: Step) => boolean,
  name: string,
): Table {
  const all = stepsWithSubsets(table);
  const filters = table.steps.filter(isFilter).filter(picks);
  if (filters.length === 0) return table;
  const texts = filters.map((step) =>
    filterText(step, planSteps(stored, all.slice(0, all.indexOf(step))).fields),
  );
  const expression = texts.length > 1 ? texts.map((text) => `(${text})`).join(' and ') : texts[0];
  const steps = table.steps.filter((step) => !isFilter(step) || !picks(step));
  return withSubset({ ...table, steps }, name, expression);
}
