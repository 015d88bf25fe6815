import { expect, test } from 'vitest';
import { withNumericExtremes } from './statistics';

test('extremes beside a 64-bit id are numbers, and the id keeps every digit', () => {
  const cells = ['64035492777206657', '55.10681451622317', null];
  const { columns } = withNumericExtremes({
    rows: 3,
    columns: ['column', 'min'].map((name) => ({ name, type: 'text', cells })),
  });
  expect(columns.map((column) => column.cells)).toEqual([
    cells,
    ['64035492777206657', 55.10681451622317, null],
  ]);
});
