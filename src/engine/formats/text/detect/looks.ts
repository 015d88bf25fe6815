import { parseTime } from '../../../table/parse-time';
import { USUAL_NULLS, USUAL_VALUE_NULLS } from '../cells/cell';
import { plainNumber } from '../cells/numbers';

const NULLS = new Set(['', ...USUAL_NULLS, ...USUAL_VALUE_NULLS]);
const SEXAGESIMAL = /^[+−-]?\d{1,3}[:hd° ] ?\d\d?(?:[:m'′ ][\d\s:.,hdms°'"′″+−-]*)?$/;
const LONGEST_VALUE = 64;

export function looksNull(text: string): boolean {
  return NULLS.has(text);
}

/** A number, an angle, a date or a boolean: something that is hardly the name of a column. */
export function looksLikeValue(text: string): boolean {
  if (text.length > LONGEST_VALUE) return false;
  if (!/\d/.test(text)) return /^(true|false|[+-]?inf(inity)?)$/i.test(text);
  return Boolean(
    plainNumber(text, '.') ??
    plainNumber(text, ',') ??
    (SEXAGESIMAL.test(text) || (parseTime(text, 'dmy') ?? parseTime(text, 'mdy'))),
  );
}

export function countOf<T>(items: readonly T[], test: (item: T, index: number) => unknown): number {
  return items.filter(test).length;
}

/** The commonest number of cells; of equally common ones, the first that is more than one. */
export function usualCount(rows: readonly { count: number }[]): number {
  const tally = new Map<number, number>();
  for (const { count } of rows) tally.set(count, (tally.get(count) ?? 0) + 1);
  const ranked = [...tally].sort((a, b) => b[1] - a[1]);
  return ranked.find(([count]) => count > 1)?.[0] ?? 1;
}
