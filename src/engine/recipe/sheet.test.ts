import { expect, test } from 'vitest';
import { recipeSchema } from './recipe';
import { lookOf, newSheet, recipeOf, sheetAt, sheetOf, withLook, withView } from './sheet';

const RECIPE = {
  skysift: 2,
  title: 'Cluster',
  tables: { stars: { seed: 3 }, isochrone: { origin: { kind: 'files', name: 'model' } } },
  views: [
    { id: 'plot', kind: 'scatter', params: { x: 'a', y: 'b' }, layers: [{ table: 'isochrone' }] },
    { id: 'plot', kind: 'hist', table: 'isochrone', params: { column: 'mass' } },
  ],
  layout: { isochrone: { full: 'plot' } },
};

const refusal = (change: object) =>
  recipeSchema.safeParse({ ...RECIPE, ...change }).error?.issues[0].message;

test('a recipe of several tables comes back whole from its sheet', () => {
  const recipe = recipeSchema.parse(RECIPE);
  const [first, second] = recipe.views;
  expect(recipeOf(sheetOf(recipe))).toEqual({
    ...recipe,
    views: [{ ...first, table: 'stars' }, second],
  });
});

test('another table has a sheet with its own views and layout', () => {
  const sheet = sheetAt(sheetOf(recipeSchema.parse(RECIPE)), 'isochrone');
  expect(sheet).toMatchObject({ views: [{ kind: 'hist' }], layout: { full: 'plot' }, others: [] });
});

test('a table that nothing uses any more is left out of the recipe', () => {
  expect(Object.keys(recipeOf(newSheet({ others: [{ id: 'other' }] })).tables)).toEqual(['main']);
});

test('a recipe that names a table it lacks, or repeats a view, is refused', () => {
  expect(refusal({ views: [{ id: 'a', kind: 'match', with: 'gone' }] })).toBe(
    'There is no table "gone"',
  );
  expect(refusal({ views: [RECIPE.views[0], { ...RECIPE.views[0], table: 'stars' }] })).toBe(
    'Ids must be unique',
  );
  expect(refusal({ tables: {} })).toBe('There must be a table');
});

test('a panel keeps its look when it becomes a view', () => {
  const panel = withLook(newSheet(), 'rows', { frame: 'galactic' });
  const view = withLook(withView(panel, { id: 'rows', kind: 'rows', params: {} }), 'rows', {
    title: 'T',
  });
  expect(view.views[0].look).toEqual({ frame: 'galactic', title: 'T' });
  expect(view.layout.panels).toEqual({});
  expect(lookOf(view, 'constructor')).toBeUndefined();
});
