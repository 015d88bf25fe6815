import fc from 'fast-check';
import { expect, test } from 'vitest';
import { batchOf } from '../../table/batch';
import type { Cell, Field, ScalarType } from '../../table/field';
import { cellsOf } from '../../table/values';
import { writeBatches } from '../../testing/files';
import { anyBatch } from '../../testing/tables';
import { readText } from './testing/read';
import { writer } from './writer';

async function linesOf(field: Field, cells: Cell[], plan = {}) {
  const bytes = await writeBatches(writer, [batchOf([[field, cells]])], plan);
  return new TextDecoder().decode(bytes).split('\n').slice(0, -1);
}

test('what is written reads back the same', () =>
  fc.assert(
    fc.asyncProperty(anyBatch({ lists: false }), async ({ fields, columns }) => {
      // With only text, a row of nulls has no spelling of its own.
      const numbered = batchOf([
        ...fields.map((field, i): [Field, Cell[]] => [field, cellsOf(columns[i])]),
        [{ name: 'n', type: 'int32' }, Array(columns[0].length).fill(null)],
      ]);
      const types = Object.fromEntries(
        numbered.fields.map(({ name, type }) => [name, type as ScalarType]),
      );
      const read = await readText(await writeBatches(writer, [numbered], { verbatim: true }), {
        types,
      });
      expect(Object.values(read.columns)).toEqual(numbered.columns.map(cellsOf));
    }),
    { numRuns: 200 },
  ));

test('numbers are as short as they can be', async () => {
  const decimal = fc
    .tuple(fc.bigInt(-(10n ** 15n), 10n ** 15n), fc.nat(24))
    .map(([a, b]) => Number(`${a}e-${b}`));
  const values = fc.sample(
    fc.oneof(decimal, fc.double({ min: 0, max: 1e15, noNaN: true })),
    10_000,
  );
  expect((await linesOf({ name: 'v', type: 'float64' }, values)).slice(1)).toEqual(
    values.map(String),
  );
  expect(await linesOf({ name: 'v', type: 'float32' }, [0.1, null])).toEqual([
    'v',
    '0.10000000149011612',
    '""',
  ]);
  expect(await linesOf({ name: 'v', type: 'float64' }, [1e20])).toEqual(['v', '1e+20']);
});

test('text cannot run as a formula, and signed values stay usable', async () => {
  const field = { name: '=A1', type: 'text' } as const;
  const formulas = ['=1+1', '+cmd', '-2+3', '@SUM(A1)', ' =A1', '\tx'];
  const values = ['-1.5e-3', '-00:30:00', '+12 30 00', '-12d30m00s', '-'];
  const guarded = ['=A1', ...formulas].map((text) => `"'${text}"`);
  expect(await linesOf(field, [...formulas, ...values])).toEqual([...guarded, ...values]);
  expect(await linesOf(field, ['=1+1'], { verbatim: true })).toEqual(['=A1', '=1+1']);
});

test('text that reads as null is quoted', async () => {
  const lines = await linesOf({ name: 'v', type: 'text' }, ['NULL', '', 'M 31', 'a ']);
  expect(lines).toEqual(['v', '"NULL"', '""', 'M 31', '"a "']);
});

test('a header of numbers reads back as a header', async () => {
  const lines = await linesOf({ name: '2020', type: 'int64' }, [5n, 6n]);
  expect((await readText(lines.join('\n'))).columns).toEqual({ 2020: [5n, 6n] });
});
