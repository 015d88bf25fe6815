import { compileValue } from '../expression/compile';
import { type Field, isTime } from '../table/field';
import { fieldOf } from './plan';

/** The field of a column's name or an expression. An unknown one is an `InputError`. */
export function requireFieldOfValue(value: string, fields: readonly Field[]): Field {
  const expression = compileValue(value, fields);
  return fieldOf(expression.kind === 'column' ? expression.name : value, expression, fields);
}

/** The field of a column's name or an expression, or undefined if these columns cannot give it. */
export function fieldOfValue(value: string, fields: readonly Field[]): Field | undefined {
  try {
    return requireFieldOfValue(value, fields);
  } catch {
    return undefined;
  }
}

export function isTimeValue(value: string, fields: readonly Field[]): boolean {
  return isTime(fieldOfValue(value, fields)?.type ?? 'text');
}
