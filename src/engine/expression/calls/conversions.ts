import { textsOf } from '../../table/cell-text';
import { type Column, floatColumn, textColumn, typeOf } from '../../table/column';
import { isInteger } from '../../table/field';
import { numbersOf } from '../../table/values';
import { bigintAt, mapCells, presenceOf, wideIntegers } from '../vectors';
import type { Implementation } from './implementation';

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const WHOLE = /^[-+]?\d+$/;

function toNumbers(column: Column): Float64Array {
  if (typeOf(column) !== 'text') return numbersOf(column);
  const read = ([text]: [string]): number => (DECIMAL.test(text.trim()) ? Number(text) : NaN);
  return numbersOf(mapCells([column], 'float64', read));
}

function toIntegers(column: Column): Column {
  const numbers = toNumbers(column).map(Math.trunc);
  const texts = typeOf(column) === 'text' ? textsOf(column) : [];
  return wideIntegers('int64', numbers, (row) => {
    if (isInteger(typeOf(column))) return bigintAt(column, row);
    if (!Number.isFinite(numbers[row])) return null;
    const text = texts[row]?.trim() ?? '';
    return BigInt(WHOLE.test(text) ? text : numbers[row]);
  });
}

export function toTexts(column: Column): Column {
  if (typeOf(column) === 'text') return column;
  const present = presenceOf(column);
  return textColumn(textsOf(column).map((text, row) => (present[row] ? text : null)));
}

export const CONVERSIONS: Record<string, Implementation> = {
  number: ([value]) => floatColumn(toNumbers(value)),
  integer: ([value]) => toIntegers(value),
  text: ([value]) => toTexts(value),
};
