import { type Column, columnOf } from '../../table/column';
import type { ColumnType } from '../../table/field';
import { concat, take, widen } from '../../table/reshape';
import { compare } from '../compare';
import { combine, fromColumn, fromFlags, negate, TRUE, type Truths } from '../logic';
import { lengthOf, presenceOf, stepOf } from '../vectors';
import type { Implementation } from './implementation';

/** `first` where the condition is true, and `second` where it is false or unknown. */
function choose(condition: Truths, first: Column, second: Column, type: ColumnType): Column {
  const [step, firstStep, secondStep] = [condition, first, second].map(stepOf);
  const rows = new Uint32Array(lengthOf([condition, first, second]));
  for (let i = 0; i < rows.length; i++) {
    rows[i] = condition[i & step] === TRUE ? i & firstStep : first.length + (i & secondStep);
  }
  return take(concat([widen(first, { type }), widen(second, { type })]), rows);
}

function extreme(operator: '<' | '>'): Implementation {
  return (args, type) =>
    args.reduce((best, next) => {
      const nothingYet = negate(fromFlags(presenceOf(best)));
      return choose(combine('or', nothingYet, compare(operator, next, best)), next, best, type);
    });
}

export const CHOICES: Record<string, Implementation> = {
  if: ([condition, a, b], type) => choose(fromColumn(condition), a, b, type),
  coalesce: (args, type) => args.reduce((a, b) => choose(fromFlags(presenceOf(a)), a, b, type)),
  nullif: ([a, b], type) => choose(compare('=', a, b), columnOf({ type }, [null]), a, type),
  least: extreme('<'),
  greatest: extreme('>'),
};
