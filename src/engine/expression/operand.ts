import type { Field } from '../table/field';
import { findField } from '../table/names';
import { quoteName } from './quote';

/** A column's name or an expression, as it must be written inside a larger expression. */
export function operandOf(value: string, fields: readonly Field[]): string {
  return findField(fields, value) ? quoteName(value) : `(${value})`;
}
