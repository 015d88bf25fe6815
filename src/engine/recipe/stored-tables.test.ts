import { expect, test } from 'vitest';
import { parseRecipe, recipeText } from '../share/recipe-file';
import { creditOf, isFetchable, type Origin, originsBehind } from './origins';
import { inputOf, newSheet, recipeOf, type SheetInput } from './sheet';

const fileTable = (name: string, rest: SheetInput = {}) =>
  newSheet({ origin: { kind: 'files', name }, ...rest });
const matchOf = (...of: ReturnType<typeof newSheet>[]): Origin => ({
  kind: 'result',
  analysis: 'match',
  params: { radius: 2 },
  of: of.map((table) => inputOf(table)),
});
const parse = (tables: object) => parseRecipe(JSON.stringify({ skysift: 2, tables }), 'r.json');
const stored = (analysis: string, ...of: string[]) => ({
  origin: { kind: 'result', analysis, of },
});

test('a recipe lists each input of a result once, under an id made from its name', async () => {
  const [stars, notes] = [fileTable('Pléiades DR3'), fileTable('2024 notes')];
  const bright = { ...stars, steps: [{ kind: 'where' as const, expression: 'mag < 5' }] };
  const first = newSheet({ origin: matchOf(stars, notes), name: 'first' });
  const sheet = newSheet({ origin: matchOf(first, newSheet({ origin: matchOf(bright, notes) })) });
  const inputs = Object.entries(recipeOf(sheet).tables).map(([id, { origin }]) => [
    id,
    origin?.kind === 'result' ? origin.of : [],
  ]);
  expect(Object.fromEntries(inputs)).toEqual({
    main: ['first', 'match'],
    first: ['pleiades-dr3', 'table-2024-notes'],
    match: ['pleiades-dr3-2', 'table-2024-notes'],
    'pleiades-dr3': [],
    'table-2024-notes': [],
    'pleiades-dr3-2': [],
  });
  const again = await parseRecipe(recipeText(sheet), 'r.json');
  expect(again.origin).toEqual(sheet.origin);
  expect(recipeText(again)).toBe(recipeText(sheet));
  expect(originsBehind(again.origin)).toEqual([stars.origin, notes.origin]);
});

test('a hand-written recipe keeps its ids, and its inputs need no origin', async () => {
  const sheet = await parse({ pairs: stored('match', 'a', 'b'), a: {}, b: { seed: 3 } });
  expect(originsBehind(sheet.origin)).toEqual(['a', 'b'].map((name) => ({ kind: 'files', name })));
  expect(Object.keys(recipeOf(sheet).tables)).toEqual(['pairs', 'a', 'b']);
});

test('a result keeps the selections that its analysis saw', () => {
  const brush = { kind: 'range' as const, column: 'mag', min: 1, max: 2 };
  const steps = [
    { ...brush, from: 'own' },
    { ...brush, from: 'another' },
  ];
  expect(inputOf(fileTable('a', { steps }), { id: 'own', where: 'Members' }).steps).toEqual([
    steps[1],
    { kind: 'where', expression: 'Members' },
  ]);
});

test('a result is fetchable, and credited, as all its inputs are', () => {
  const remote = newSheet({ origin: { kind: 'url', url: 'https://example.org/a/stars.csv' } });
  expect(isFetchable(matchOf(remote, remote))).toBe(true);
  expect(isFetchable(matchOf(remote, fileTable('notes')))).toBe(false);
  expect(creditOf(matchOf(remote, fileTable('notes')), 'pairs')).toBe(
    'stars.csv (example.org); notes',
  );
});

const doubling = Object.fromEntries(
  Array.from({ length: 40 }, (_, i) => [`t${i}`, stored('match', `t${i + 1}`, `t${i + 1}`)]),
);

test.each([
  [{ a: stored('match', 'b', 'c'), b: {} }, 'There is no table "c"'],
  [{ a: stored('table', 'b'), b: stored('table', 'a') }, '"a" is made from itself'],
  [{ ...doubling, t40: {} }, 'made from more than 200 others'],
  [{ a: stored('match', 'b'), b: {} }, '"match" takes two tables, and "of" names 1'],
  [{ a: stored('rows', 'b'), b: {} }, '"rows" gives no table'],
  [{ a: stored('guess', 'b'), b: {} }, 'There is no analysis "guess"'],
])('a result that cannot be made is refused: %#', async (tables, cause) => {
  await expect(parse(tables)).rejects.toThrow(cause);
});
