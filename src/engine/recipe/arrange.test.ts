import fc from 'fast-check';
import { expect, test } from 'vitest';
import { moved, resized, shownAlone, tiled, untiled, withoutView } from './arrange';
import { columnsOf, type Layout, layoutSchema, tiledViews } from './layout';
import { newSheet } from './sheet';

const CALM: Layout = { panels: {} };
const grid = (layout: Layout) =>
  columnsOf(layout).map(({ tiles }) => tiles.map(({ view }) => view));

test('tiles stay about as many across as down, and the newest gets the most room', () => {
  expect(grid(CALM)).toEqual([['map']]);
  expect(grid(tiled(CALM, 'a'))).toEqual([['map'], ['a']]);
  expect(grid(['a', 'b'].reduce(tiled, CALM))).toEqual([['map', 'a'], ['b']]);
  expect(grid(['a', 'b', 'c', 'a'].reduce(tiled, CALM))).toEqual([
    ['map', 'a'],
    ['b', 'c'],
  ]);
});

test('a tile moves into the next column, then out to one of its own', () => {
  const joined = moved(tiled(CALM, 'a'), 'a', 'left');
  expect(grid(joined)).toEqual([['map', 'a']]);
  expect(grid(moved(joined, 'a', 'up'))).toEqual([['a', 'map']]);
  expect(grid(moved(joined, 'a', 'left'))).toEqual([['a'], ['map']]);
  expect(moved(joined, 'a', 'down')).toBe(joined);
});

test('the sky comes back when the last tile goes', () => {
  expect(grid(untiled(shownAlone(CALM, 'a'), 'a'))).toEqual([['map']]);
});

test('a column is resized by any of its views', () => {
  const layout = resized(['a', 'b'].reduce(tiled, CALM), 'columns', new Map([['a', 3]]));
  expect(columnsOf(layout).map(({ size }) => size)).toEqual([3, 1]);
});

test('a removed view takes its place and its selection with it', () => {
  const range = { kind: 'range', column: 'x', min: 0, max: 1 } as const;
  const sheet = newSheet({
    views: [{ id: 'a', kind: 'hist' }],
    steps: [range, { ...range, from: 'a' }],
    layout: { ...tiled(CALM, 'a'), full: 'a' },
  });
  const { views, steps, layout } = withoutView(sheet, 'a');
  expect([views, steps, grid(layout), layout.full]).toEqual([[], [range], [['map']], undefined]);
});

test('no run of changes loses or repeats a tile, or makes a layout that cannot be stored', () => {
  const id = fc.integer({ min: 0, max: 30 }).map((number) => `v${number}`);
  const change = fc.tuple(id, fc.constantFrom('tile', 'left', 'right', 'up', 'down' as const));
  fc.assert(
    fc.property(fc.array(change, { maxLength: 120, size: 'max' }), (changes) => {
      const last = changes.reduce(
        (layout, [view, how]) => (how === 'tile' ? tiled(layout, view) : moved(layout, view, how)),
        CALM,
      );
      const added = changes.filter(([, how]) => how === 'tile').map(([view]) => view);
      expect(tiledViews(layoutSchema.parse(last)).sort()).toEqual(
        [...new Set(['map', ...added])].sort(),
      );
    }),
    { seed: 12, numRuns: 60 },
  );
});
