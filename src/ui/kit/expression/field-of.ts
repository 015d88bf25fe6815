import { compileValue } from '../../../engine/expression/compile';
import { quoteName } from '../../../engine/expression/quote';
import { fieldOf } from '../../../engine/recipe/plan';
import { type Field, isTime } from '../../../engine/table/field';
import { findField } from '../../../engine/table/names';

/** The field of a column's name or an expression, or undefined if these columns cannot give it. */
export function fieldOfValue(value: string, fields: readonly Field[]): Field | undefined {
  try {
    const expression = compileValue(value, fields);
    return fieldOf(expression.kind === 'column' ? expression.name : value, expression, fields);
  } catch {
    return undefined;
  }
}

export function isTimeValue(value: string, fields: readonly Field[]): boolean {
  return isTime(fieldOfValue(value, fields)?.type ?? 'text');
}

/** A column's name or an expression, as it must be written inside a larger expression. */
export function operandOf(value: string, fields: readonly Field[]): string {
  return findField(fields, value) ? quoteName(value) : `(${value})`;
}
