import { expect, test } from 'vitest';
import { newSheet } from '../engine/recipe/sheet';
import { parseRecipe } from '../engine/share/recipe-file';
import { givenTable, withOtherTables } from './other-tables';

const layered = { id: 'plot', kind: 'scatter', layers: [{ table: 'track' }] };
const sheet = newSheet({
  views: [layered, { id: 'pairs', kind: 'match', with: 'gaia' }],
  others: [{ id: 'track' }, { id: 'gaia' }],
});

test('an input is for the table that it names, or else for the second of the crossmatch', () => {
  const given = ['track=a=b.csv', 'Norder=3/stars.parquet'].map((text) => givenTable(text, sheet));
  expect(
    Object.fromEntries(withOtherTables({ sheet, inputs: [] }, ['pairs'], given).others!),
  ).toEqual({
    track: ['a=b.csv'],
    gaia: ['Norder=3/stars.parquet'],
  });
});

test('a mistyped id before a file gets the ids that there are', () => {
  expect(() => givenTable(`trak=${import.meta.filename}`, sheet)).toThrow(/"trak".*track, gaia/);
});

test('without a crossmatch, an unnamed input is for the first layer', () => {
  const { others } = withOtherTables(
    { sheet: { ...sheet, views: [sheet.views[0]] }, inputs: [] },
    [],
    [{ input: 'a' }],
  );
  expect([...others!.keys()]).toEqual(['track']);
});

test('a crossmatch that names no second table gets the one that is given', () => {
  const bare = newSheet({ views: [{ id: 'pairs', kind: 'match' }] });
  const made = withOtherTables({ sheet: bare, inputs: [] }, ['pairs'], [{ input: 'b.csv' }]);
  const [{ id }] = made.sheet.others;
  expect([made.sheet.views[0].with, made.others!.get(id)]).toEqual([id, ['b.csv']]);
});

test('the inputs of a result go to the tables that they are named after, and the rest in order', async () => {
  const origin = { kind: 'result', analysis: 'stack', of: ['gaia', 'notes', 'plates'] };
  const tables = { all: { origin }, gaia: {}, notes: {}, plates: {} };
  const stacked = await parseRecipe(JSON.stringify({ skysift: 2, tables }), 'all.json');
  const dealt = (...inputs: string[]) =>
    Object.fromEntries(withOtherTables({ sheet: stacked, inputs }, [], []).others!);
  expect(dealt('a.csv', 'here/gaia.fits', 'b.csv')).toEqual({
    gaia: ['here/gaia.fits'],
    notes: ['a.csv'],
    plates: ['b.csv'],
  });
  const reread = { sheet: { ...stacked, read: { separator: ';' } }, inputs: [] };
  expect(() => withOtherTables(reread, [], [])).toThrow('options for reading a file do not apply');
  expect(() => dealt('a.csv', 'b.csv', 'c.csv', 'gaia.fits')).toThrow('which table "c.csv" is for');
});

test('files that are called alike go in order to the tables that came from such files', async () => {
  const tables = {
    all: { origin: { kind: 'result', analysis: 'stack', of: ['cat', 'second'] } },
    cat: {},
    second: { origin: { kind: 'files', name: 'cat', label: 'cat.csv (2)' } },
  };
  const stacked = await parseRecipe(JSON.stringify({ skysift: 2, tables }), 'all.json');
  const { others } = withOtherTables(
    { sheet: stacked, inputs: ['a/cat.csv', 'b/cat.csv'] },
    [],
    [],
  );
  expect(Object.fromEntries(others!)).toEqual({ cat: ['a/cat.csv'], second: ['b/cat.csv'] });
});
