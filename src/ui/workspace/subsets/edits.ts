/** Changes to a sheet's subsets, with all that must follow from them. */
import { columnsIn } from '../../../engine/expression/names';
import { quoteName } from '../../../engine/expression/quote';
import { type Sheet, viewIn, withView } from '../../../engine/recipe/sheet';
import type { Step } from '../../../engine/recipe/steps';
import {
  everyColumn,
  membershipOf,
  type Subset,
  visibleSubsets,
} from '../../../engine/recipe/subsets';
import type { Field } from '../../../engine/table/field';
import { findField } from '../../../engine/table/names';
import { swapInSheet, swapInSubsets, usesOf } from './uses';

export const STATS_ID = 'stats';

/** What the statistics compare: the visible subsets, and any other condition that a recipe gave. */
export function comparedIn(sheet: Sheet): string[] {
  const given = viewIn(sheet, STATS_ID)?.params.compare;
  const isOther = (value: string): boolean => sheet.subsets.every(({ name }) => name !== value);
  const others = Array.isArray(given) ? given.map(String).filter(isOther) : [];
  return [...visibleSubsets(sheet).map(({ name }) => name), ...others];
}

/** Keeps the statistics up with the subsets, so that saved pages and `skysift run` compare them too. */
export function withComparison(sheet: Sheet): Sheet {
  const view = viewIn(sheet, STATS_ID);
  if (view?.kind !== 'stats') return sheet;
  const all = comparedIn(sheet);
  const compare = all.length > 0 ? all : undefined;
  return withView(sheet, { ...view, params: { ...view.params, compare } });
}

export function withSubsetChanged(sheet: Sheet, name: string, change: Partial<Subset>): Sheet {
  const subsets = sheet.subsets.map((one) => (one.name === name ? { ...one, ...change } : one));
  return { ...sheet, subsets };
}

export function withSubsetRenamed(
  sheet: Sheet,
  stored: readonly Field[],
  column: string,
  name: string,
): Sheet {
  if (name === column) return sheet;
  const swapped = swapInSheet(sheet, { fields: everyColumn(stored, sheet), column, name });
  return withSubsetChanged(swapped, column, { name });
}

const withHidden = (sheet: Sheet, name: string): Sheet =>
  withComparison(withSubsetChanged(sheet, name, { hidden: true }));

/** What would get the subset's condition in place of its name if it were deleted. */
export function usesOfSubset(
  sheet: Sheet,
  stored: readonly Field[],
  name: string,
): ReturnType<typeof usesOf> {
  return usesOf(withHidden(sheet, name), everyColumn(stored, sheet), name);
}

/** Whatever used the subset has its condition instead, and so keeps its rows. */
export function withoutSubset(sheet: Sheet, stored: readonly Field[], column: string): Sheet {
  const subset = sheet.subsets.find(({ name }) => name === column);
  if (!subset) return sheet;
  const swap = { fields: everyColumn(stored, sheet), column, expression: membershipOf(subset) };
  const swapped = swapInSheet(withHidden(sheet, column), swap);
  return { ...swapped, subsets: swapped.subsets.filter(({ name }) => name !== column) };
}

export type Part = 'only' | 'others';

function filterBy(name: string, part: Part): string {
  return `${part === 'others' ? 'not ' : ''}${quoteName(name)}`;
}

export function isFilterBy(step: Step, name: string, part: Part): boolean {
  return step.kind === 'where' && step.expression === filterBy(name, part);
}

/** Keeps only the subset's rows, or only the others, or with no `part` takes that filter off. */
export function withFilterBy(sheet: Sheet, name: string, part?: Part): Sheet {
  const steps = sheet.steps.filter(
    (step) => !isFilterBy(step, name, 'only') && !isFilterBy(step, name, 'others'),
  );
  if (part) steps.push({ kind: 'where', expression: filterBy(name, part) });
  return { ...sheet, steps };
}

const addedBy = (steps: Step[]): Extract<Step, { kind: 'derive' }>[] =>
  steps.filter((step) => step.kind === 'derive');

/**
 * The subsets as they must read with other steps. They follow an added column that is renamed, and
 * get the expression of one that goes, so they keep their rows.
 */
export function subsetsAfter(sheet: Sheet, stored: readonly Field[], steps: Step[]): Subset[] {
  const [before, after] = [addedBy(sheet.steps), addedBy(steps)];
  const fields = everyColumn(stored, sheet);
  const isIn = (columns: typeof before, name: string): boolean =>
    columns.some((one) => one.name === name);
  // From the last, since its expression may use an earlier column that goes too.
  return before.reduceRight((subsets, { name: column, expression }, at) => {
    if (isIn(after, column)) return subsets;
    const heir = after.length === before.length ? after[at] : undefined;
    const isRenamed = heir?.expression === expression && !isIn(before, heir.name);
    const by = isRenamed ? { name: heir.name } : { expression: `(${expression})` };
    return swapInSubsets(subsets, { fields, column, ...by });
  }, sheet.subsets);
}

/** The subsets that can still be computed when the steps go and the files' columns have these names. */
export function subsetsOn(sheet: Sheet, stored: readonly Field[], names: string[]): Subset[] {
  const fields = names.map((name): Field => ({ name, type: 'bool' }));
  let subsets = subsetsAfter(sheet, stored, []).filter(({ name }) => !findField(fields, name));
  for (;;) {
    const known = everyColumn(fields, { steps: [], subsets });
    const kept = subsets.filter(({ expression }) =>
      columnsIn(expression).every((name) => findField(known, name)),
    );
    if (kept.length === subsets.length) return kept;
    subsets = kept;
  }
}

/** Random numbers are drawn by the name of what they are in, so they change when they move. */
export const drawsAtRandom = (expression: string): boolean =>
  /\b(random|gaussian)\s*\(/i.test(expression);
