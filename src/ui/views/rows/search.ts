import { quoteName, quoteText } from '../../../engine/expression/quote';
import { type Field, isFloat, isInteger, isTime } from '../../../engine/table/field';

function testOf({ name, type }: Field, query: string): string | undefined {
  const column = quoteName(name);
  if (type === 'text') return `contains(lower(${column}), ${quoteText(query.toLowerCase())})`;
  if (isTime(type) && /^\d{4}-\d/.test(query))
    return `starts_with(text(${column}), ${quoteText(query.replace(' ', 'T'))})`;
  const [number, decimals] = /^-?\d{1,20}(?:\.(\d+))?$/.exec(query) ?? [];
  if (number === undefined) return undefined;
  if (decimals === undefined)
    return isInteger(type) || isFloat(type) ? `${column} = ${number}` : undefined;
  return isFloat(type) ? `abs(${column} - (${number})) <= 5e-${decimals.length + 1}` : undefined;
}

/** Joined by halves, since a chain through hundreds of columns would nest too deep. */
function anyOf(tests: string[]): string {
  if (tests.length <= 8) return tests.join(' or ') || 'false';
  const half = tests.length >> 1;
  return `(${anyOf(tests.slice(0, half))}) or (${anyOf(tests.slice(half))})`;
}

/**
 * The filter for rows in which some text contains the query, in any case, some number rounds to
 * it, or some time starts with it.
 */
export function searchExpression(query: string, fields: readonly Field[]): string {
  return anyOf(fields.flatMap((field) => testOf(field, query) ?? []));
}
