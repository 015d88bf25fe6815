import { expect, test } from 'vitest';
import { newSheet } from '../engine/recipe/sheet';
import { givenTable, withOtherTables } from './other-tables';

const layered = { id: 'plot', kind: 'scatter', layers: [{ table: 'track' }] };
const sheet = newSheet({
  views: [layered, { id: 'pairs', kind: 'match', with: 'gaia' }],
  others: [{ id: 'track' }, { id: 'gaia' }],
});

test('an input is for the table that it names, or else for the second of the crossmatch', () => {
  const given = ['track=a=b.csv', 'Norder=3/stars.parquet'].map((text) => givenTable(text, sheet));
  expect(Object.fromEntries(withOtherTables(sheet, ['pairs'], given).others!)).toEqual({
    track: ['a=b.csv'],
    gaia: ['Norder=3/stars.parquet'],
  });
});

test('a mistyped id before a file gets the ids that there are', () => {
  expect(() => givenTable(`trak=${import.meta.filename}`, sheet)).toThrow(/"trak".*track, gaia/);
});

test('without a crossmatch, an unnamed input is for the first layer', () => {
  const { others } = withOtherTables({ ...sheet, views: [sheet.views[0]] }, [], [{ input: 'a' }]);
  expect([...others!.keys()]).toEqual(['track']);
});

test('a crossmatch that names no second table gets the one that is given', () => {
  const bare = newSheet({ views: [{ id: 'pairs', kind: 'match' }] });
  const made = withOtherTables(bare, ['pairs'], [{ input: 'b.csv' }]);
  const [{ id }] = made.sheet.others;
  expect([made.sheet.views[0].with, made.others!.get(id)]).toEqual([id, ['b.csv']]);
});
