import { compileFilter } from '../engine/expression/compile';
import { planSteps } from '../engine/recipe/plan';
import type { Step } from '../engine/recipe/steps';
import type { Field } from '../engine/table/field';

/** What `--add` or `--subset` says. */
export interface NewColumn {
  name: string;
  expression: string;
  isSubset?: boolean;
}

/** Every row is in a subset or out of it, so a condition that is null gives false. */
export function stepOf({ name, expression, isSubset }: NewColumn): Step {
  return {
    kind: 'derive',
    name,
    expression: isSubset ? `if(${expression}, true, false)` : expression,
  };
}

/** Refuses a subset that is not a condition, pointing into the text as it was typed. */
export function checkSubsets(
  fields: readonly Field[],
  steps: readonly Step[],
  columns: readonly NewColumn[] = [],
): void {
  for (const { name, expression } of columns.filter(({ isSubset }) => isSubset)) {
    const at = steps.findIndex((step) => step.kind === 'derive' && step.name === name);
    compileFilter(expression, planSteps(fields, steps.slice(0, at)).fields);
  }
}
