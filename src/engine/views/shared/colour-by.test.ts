import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { analysis as rows } from '../../analyses/rows';
import { CATEGORY_COLOURS } from '../../figure/palette';
import type { SheetInput } from '../../recipe/sheet';
import { openSource } from '../testing/draw';
import { type CategoryColour, categoryKeys, resolveColour } from './colour-by';

async function categoriesOf(table: string, colour: string, parts: SheetInput = {}) {
  const source = await openSource(table, parts);
  const by = (await resolveColour(source, { colour, colourIsCategory: true })) as CategoryColour;
  const found = await source.run(rows, { select: [by.expression], limit: 100 }, { whole: true });
  const keys = categoryKeys(by, 'en');
  return { keys, named: found.rows.map(({ cells }) => keys[Number(cells[0])].label) };
}

test('each row gets the index of its category, whatever its name holds', async () => {
  const { keys, named } = await categoriesOf("n,the kind\n1,it's\n2,b\n3,b\n4,\n", 'the kind');
  expect(keys.map(({ label }) => label)).toEqual(['b', "it's", 'No value']);
  expect(named).toEqual(["it's", 'b', 'b', 'No value']);
});

test('numbers as categories are in their order, and those past the colours are "Other"', async () => {
  const values = [...range(12), ...range(12), 20.5, 21, ''].reverse();
  const { keys, named } = await categoriesOf(`n,k\n${values.map((k) => `0,${k}\n`).join('')}`, 'k');
  expect(keys.map(({ label }) => label)).toEqual([
    'k: 0',
    ...range(1, 12).map(String),
    'Other',
    'No value',
  ]);
  expect(named.slice(0, 4)).toEqual(['No value', 'Other', 'Other', '11']);
});

test('a selection changes no colour, and a subset keeps its own', async () => {
  const { keys } = await categoriesOf('n,k\n1,a\n2,a\n3,b\n', 'k', {
    steps: [{ kind: 'range', column: 'n', min: 3, max: 3, from: 'hist' }],
    subsets: [{ name: 'First', expression: 'n = 1', colour: CATEGORY_COLOURS[0] }],
  });
  expect(keys.map(({ label, colour }) => [label, colour])).toEqual([
    ['a', CATEGORY_COLOURS[1]],
    ['b', CATEGORY_COLOURS[2]],
  ]);
});

test('a time is coloured by its year', async () => {
  const source = await openSource('t\n2000-01-01\n2020-07-02\n', {});
  const by = await resolveColour(source, { colour: 't' });
  expect(by?.kind === 'number' && [by.sample[0], by.sample.at(-1)]).toEqual([
    expect.closeTo(2000, 2),
    expect.closeTo(2020.5, 2),
  ]);
});

test('times within a year are coloured by their MJD', async () => {
  const source = await openSource('t\n2023-02-25T00:00:00\n2023-02-25T06:00:00\n', {});
  const by = await resolveColour(source, { colour: 't' });
  expect(by?.kind === 'number' && [by.unit, by.sample[0], by.sample.at(-1)]).toEqual([
    'MJD',
    60_000,
    60_000.25,
  ]);
});
