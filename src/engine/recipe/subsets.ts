import { z } from 'zod';
import { compileFilter } from '../expression/compile';
import { namesIn } from '../expression/names';
import { CATEGORY_COLOURS } from '../figure/palette';
import type { Field } from '../table/field';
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

/** Every row is in a subset or out of it, so a condition that is null gives false. */
function columnOf({ name, expression }: Subset): Step {
  return { kind: 'derive', name, expression: `if(${expression}, true, false)` };
}

function textsOf(step: Step): string[] {
  if ('expression' in step) return [step.expression];
  if ('column' in step) return [step.column];
  if (step.kind === 'inside') return [step.x, step.y];
  return step.kind === 'select' ? step.columns : [];
}

/**
 * The steps, with a column for each subset just before the first step that uses it, or else last.
 * So a subset may use added columns and other subsets, and they may use it.
 */
export function stepsWithSubsets({ steps, subsets }: WithSubsets): Step[] {
  const waiting = new Set(subsets);
  const placed: Step[] = [];
  function place(step: Step): void {
    const used = waiting.size > 0 ? textsOf(step).flatMap(namesIn) : [];
    for (const subset of waiting) {
      if (used.some((name) => name.toLowerCase() === subset.name.toLowerCase())) add(subset);
    }
    placed.push(step);
  }
  function add(subset: Subset): void {
    if (waiting.delete(subset)) place(columnOf(subset));
  }
  steps.forEach(place);
  subsets.forEach(add);
  return placed;
}

/** Refuses a subset that is not a condition, pointing into its text as it was typed. */
export function checkSubsets(stored: readonly Field[], table: WithSubsets): void {
  const steps = stepsWithSubsets(table);
  for (const [at, step] of steps.entries()) {
    const subset = table.subsets.find(({ name }) => step.kind === 'derive' && name === step.name);
    if (subset) compileFilter(subset.expression, planSteps(stored, steps.slice(0, at)).fields);
  }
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
  return {
    ...table,
    steps: table.steps.filter((step) => !isFilter(step) || !picks(step)),
    subsets: [...table.subsets, { name, expression, colour: nextColour(table.subsets) }],
  };
}
