import { expect, test } from 'vitest';
import { floatColumn, textColumn } from '../../table/column';
import { numberRows } from './keys';

const ROWS = 20_000;

test.each([
  [7, 11],
  [1009, 1013],
  [3001, 3011],
  [3, 5003],
])('keys of %i and %i values are numbered as first met', (texts, numbers) => {
  const a = Array.from({ length: ROWS }, (_, row) => (row % 13 ? `k${row % texts}` : null));
  const b = Float64Array.from(a, (_, row) => (row % 17 ? (row * row) % numbers : NaN));
  const seen = new Map<string, number>();
  const firsts: number[] = [];
  const ids = a.map((text, row) => {
    const key = `${text} ${b[row]}`;
    if (!seen.has(key)) seen.set(key, firsts.push(row) - 1);
    return seen.get(key);
  });
  const numbering = numberRows([textColumn(a), floatColumn(b)], ROWS);
  expect([[...numbering.ids], [...numbering.firsts]]).toEqual([ids, firsts]);
});
