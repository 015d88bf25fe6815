import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recipeSchema } from './recipe';
import { lookOf, recipeOf, sheetOf } from './sheet';
import { fromVersion1, version1Schema } from './version-1';

const migrated = (parts: object) =>
  sheetOf(recipeSchema.parse(fromVersion1(version1Schema.parse({ skysift: 1, ...parts }))));

const MAP = { id: 'map', kind: 'map', params: { nside: 8 } };
const PLOT = { id: 'chart-1', kind: 'scatter', params: { x: 'a', y: 'b' } };
const MATCH = { id: 'match', kind: 'match', params: { radius: 2 } };
const files = (name: string) => ({ kind: 'files', name });

test('the table keeps how it is read, placed, filtered and seeded', () => {
  const table = {
    title: 'Stars',
    origin: { kind: 'sample', id: 'stars', rows: 100 },
    read: { separator: ';' },
    position: null,
    steps: [{ kind: 'range', column: 'a', min: 0, max: 1, from: 'chart-1' }],
    seed: 7,
  };
  expect(migrated(table)).toMatchObject({ ...table, subsets: [], views: [], others: [] });
});

test('each analysis becomes a view with the look of its panel, and other panels keep theirs', () => {
  const panels = { 'chart-1': { yFlip: false }, drawer: { open: false }, lesson: { page: 1 } };
  const { views, layout } = migrated({ analyses: [PLOT], view: { panel: 'charts', panels } });
  expect(views).toEqual([{ ...PLOT, look: { yFlip: false } }]);
  expect(layout).toEqual({
    panel: 'charts',
    panels: { drawer: { open: false }, lesson: { page: 1 } },
  });
});

test.each([[[MAP]], [[]]])(
  'the sky has its camera and its objects in one look (%#)',
  (analyses) => {
    const sky = { projection: 'globe', camera: { lonDeg: 5, latDeg: 6, zoom: 7 } };
    const objects = { when: 'always', colour: 'z', label: null };
    const sheet = migrated({ analyses, view: { sky, panels: { objects } } });
    expect(lookOf(sheet, 'map')).toEqual({ ...sky, objects: 'always', colour: 'z', label: null });
    expect(sheet.views).toHaveLength(analyses.length);
  },
);

test('a crossmatch names its second table, which the sky may also show', () => {
  const other = { origin: files('b'), steps: [{ kind: 'where', expression: 'z > 1' }], seed: 3 };
  const view = { panels: { objects: { overlay: 'b' } } };
  const { views, others } = migrated({ other, analyses: [MAP, MATCH], view });
  expect(others).toMatchObject([{ ...other, id: 'other' }]);
  expect(views).toEqual([
    { ...MAP, layers: [{ table: 'other' }] },
    { ...MATCH, with: 'other' },
  ]);
});

test('a table that is only drawn on the sky is known by its name, once for all pages', () => {
  const shown = { analyses: [MAP], view: { panels: { objects: { overlay: 'nebulae' } } } };
  const { views, others, lesson } = migrated({
    ...shown,
    lesson: [{ title: '', text: '', ...shown }],
  });
  expect(others).toMatchObject([{ origin: files('nebulae') }]);
  expect([views[0].layers, lesson![0].views![0].layers]).toEqual(
    Array(2).fill([{ table: others[0].id }]),
  );
});

test('a second table that no analysis uses still comes with the recipe', () => {
  const origin = { kind: 'sample', id: 'deep-sky' };
  expect(migrated({ other: { origin } }).others).toMatchObject([{ origin }]);
});

test('a page of a lesson sets only the parts that it had', () => {
  const text = { title: 'Look', text: 'Here.' };
  const view = { sky: { palette: 'magma' }, panel: 'esi' };
  const lesson = [
    text,
    { ...text, steps: [], analyses: [MAP] },
    { ...text, view },
    { ...text, analyses: [MAP], view },
  ];
  expect(migrated({ lesson }).lesson).toEqual([
    text,
    { ...text, steps: [], views: [MAP] },
    { ...text, layout: { panel: 'esi', panels: { map: view.sky } } },
    { ...text, views: [{ ...MAP, look: view.sky }], layout: { panel: 'esi', panels: {} } },
  ]);
});

test('whatever it holds, the analyses run as before, and the result can be saved and read again', () => {
  const screen = fc.record({
    analyses: fc.shuffledSubarray([MAP, PLOT, MATCH, { ...MAP, id: 'fine' }]),
    view: fc.record({
      panels: fc.dictionary(
        fc.constantFrom('objects', 'map', 'chart-1', 'constructor'),
        fc.record({ overlay: fc.constantFrom('a', 'b', 3) }, { requiredKeys: [] }),
      ),
    }),
  });
  fc.assert(
    fc.property(screen, fc.array(screen, { maxLength: 3 }), (own, pages) => {
      const lesson = pages.map((page) => ({ title: '', text: '', ...page }));
      const sheet = migrated({ ...own, lesson, other: { origin: files('a') } });
      expect(sheet.views).toMatchObject(own.analyses);
      const again = sheetOf(recipeSchema.parse(JSON.parse(JSON.stringify(recipeOf(sheet)))));
      expect({ ...again, others: [] }).toEqual({ ...sheet, others: [] });
    }),
    { seed: 1 },
  );
});
