import { compileValue } from '../../../engine/expression/compile';
import { fieldOf } from '../../../engine/recipe/plan';
import { type Field, isTime } from '../../../engine/table/field';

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

export { operandOf } from '../../../engine/expression/operand';
