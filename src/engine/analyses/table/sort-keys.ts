import { InputError } from '../../errors';
import { compileValue } from '../../expression/compile';
import type { Expression } from '../../expression/tree';
import { type Field, isNumeric } from '../../table/field';
import { findField } from '../../table/names';

/** A column's name or an expression, ascending (1) or descending (-1). */
export interface SortKey {
  value: string;
  direction: 1 | -1;
}

function compiled(text: string, fields: readonly Field[]): Expression | undefined {
  try {
    return compileValue(text, fields);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Reads `col`, `-col`, `col desc`, `col:desc` or `col asc`. A column of that very name wins. */
export function sortKeyOf(text: string, fields: readonly Field[]): SortKey {
  if (findField(fields, text)) return { value: text, direction: 1 };
  const [, before, word] = /^(.*[^\s:])[\s:]+(asc|desc)$/is.exec(text) ?? [];
  if (word) return { value: before, direction: word.toLowerCase() === 'asc' ? 1 : -1 };
  const rest = text.startsWith('-') ? compiled(text.slice(1), fields) : undefined;
  // In "-a + b" the sign belongs to the arithmetic.
  const reversed = rest && (rest.kind === 'column' || !isNumeric(rest.type));
  return reversed ? { value: text.slice(1), direction: -1 } : { value: text, direction: 1 };
}
