import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyBatch } from '../testing/tables';
import { concatBatches, packBatch, takeRows, unpackBatch } from './batch';
import { textsOf } from './cell-text';
import { columnOf } from './column';
import { rowRange, widen } from './reshape';
import { cellsOf, numbersOf } from './values';

test('a table cut in two, sent to another thread and joined again is unchanged', () => {
  fc.assert(
    fc.property(anyBatch(), fc.nat(20), (batch, at) => {
      const cut = Math.min(at, batch.rows);
      const halves = [rowRange(0, cut), rowRange(cut, batch.rows)].map((rows) =>
        unpackBatch(structuredClone(packBatch(takeRows(batch, rows)))),
      );
      expect(concatBatches(halves).columns.map(cellsOf)).toEqual(batch.columns.map(cellsOf));
    }),
  );
});

test('64-bit integers become the nearest double, and null becomes NaN', () => {
  const ids = [-5n, null, 5853498713190525699n, -(2n ** 63n)];
  expect([...numbersOf(columnOf({ type: 'int64' }, ids))]).toEqual(
    ids.map((id) => (id === null ? NaN : Number(id))),
  );
});

test('widening to text keeps every digit and every null', () => {
  const ids = columnOf({ type: 'uint64' }, [2n ** 64n - 1n, null]);
  expect(cellsOf(widen(ids, { type: 'text' }))).toEqual(['18446744073709551615', null]);
});

test('times print in ISO form, also before 1970', () => {
  expect(textsOf(columnOf({ type: 'timestamp' }, [0n, -1n, 1_500_000n]))).toEqual([
    '1970-01-01T00:00:00',
    '1969-12-31T23:59:59.999999',
    '1970-01-01T00:00:01.500',
  ]);
});
