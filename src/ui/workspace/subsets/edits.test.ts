import { describe, expect, test } from 'vitest';
import { analysis as table } from '../../../engine/analyses/table';
import { newSheet, type Sheet, type SheetInput } from '../../../engine/recipe/sheet';
import type { Step } from '../../../engine/recipe/steps';
import type { Field } from '../../../engine/table/field';
import { openTable } from '../../../workers/testing/engine';
import { turnedTo } from '../../lessons/pages';
import { withSteps } from '../filters/with-steps';
import { subsetsOn, usesOfSubset, withoutSubset, withSubsetRenamed } from './edits';

const ROWS = 'id,x\n1,1\n2,5\n3,\n4,9\n';
const STORED: Field[] = ['id', 'x'].map((name) => ({ name, type: 'int64' }));

const subset = (name: string, expression: string) => ({ name, expression, colour: '#123456' });
const where = (expression: string): Step => ({ kind: 'where', expression });
const derive = (name: string, expression: string): Step => ({ kind: 'derive', name, expression });
const csvOf = async (sheet: Sheet, ...select: string[]) =>
  (await openTable(ROWS, sheet)).csv(table, { select });

describe('renaming', () => {
  const renamed = (parts: SheetInput, from: string, to: string) =>
    withSubsetRenamed(newSheet({ subsets: [subset(from, 'x > 2')], ...parts }), STORED, from, to);

  test('rewrites names, and not texts, functions or longer names', () => {
    const steps = [where("LOG and log(x) > 0 and text(x) != 'log' and not`log`or log_g")];
    expect(renamed({ steps }, 'log', 'far').steps).toEqual([
      where("far and log(x) > 0 and text(x) != 'log' and not far or log_g"),
    ]);
  });

  test.each(['Étoiles proches', 'it\'s "a" `b`', 'not', '1', 'a,b (c', '$& $1'])(
    'to %s and back keeps the rows',
    async (name) => {
      const subsets = [subset('high', 'x > 2'), subset('low', 'not high')];
      const before = newSheet({ subsets, steps: [where('high or id = 1')] });
      const after = withSubsetRenamed(before, STORED, 'high', name);
      expect(await csvOf(after, 'id', 'low')).toBe('id,low\n1,true\n2,false\n4,false\n');
      expect(withSubsetRenamed(after, STORED, name, 'high')).toEqual(before);
    },
  );

  test('reaches params, aggregates and looks, but not titles or settings of the same name', () => {
    const viewsWith = (value: string, operand: string) => [
      {
        ...{ id: 'map', kind: 'map' },
        params: { frame: 'galactic', value: `wmean(x,if(${operand}, 1, 0))` },
        look: { colour: value, title: 'galactic', legendNames: { [value]: 'galactic' } },
      },
      { id: 'bars', kind: 'group', params: { by: [value], agg: ['count', `distinct(${value})`] } },
      { id: 'out', kind: 'table', params: { sort: [`-${value}`, `${value} desc`] } },
    ];
    const after = renamed({ views: viewsWith('galactic', 'galactic') }, 'galactic', 'in plane');
    expect(after.views).toEqual(viewsWith('in plane', '`in plane`'));
  });

  test('leaves the layers of another table alone', () => {
    const layers = [{ table: 'other', look: { colour: 'high' } }];
    const views = [{ id: 'plot', kind: 'scatter', params: {}, layers }];
    expect(renamed({ views }, 'high', 'far').views).toEqual(views);
  });
});

describe('deleting', () => {
  const sheet = newSheet({
    subsets: [subset('high', 'x > 2'), subset('low', 'not high'), subset('first', 'id = 1')],
    steps: [derive('n', 'if(high, 1, 0)'), where('not high or id = 4'), where('id > 0')],
    views: [
      { id: 'bars', kind: 'group', params: { by: ['high'] } },
      { id: 'stats', kind: 'stats', params: { compare: ['high', 'low', 'first'] } },
    ],
  });

  test('says what uses the subset', () => {
    expect(usesOfSubset(sheet, STORED, 'high')).toEqual({
      steps: sheet.steps.slice(0, 2),
      subsets: [sheet.subsets[1]],
      views: [sheet.views[0]],
    });
  });

  test('leaves all that used it with the same rows, nulls included', async () => {
    const after = withoutSubset(sheet, STORED, 'high');
    expect(after.subsets.map(({ name }) => name)).toEqual(['low', 'first']);
    expect(await csvOf(after, 'id', 'n', 'low')).toBe('id,n,low\n1,0,true\n3,0,true\n4,1,false\n');
    expect(after.views.map(({ params }) => params)).toEqual([
      { by: ['if(x > 2, true, false)'] },
      { compare: ['low', 'first'] },
    ]);
  });
});

describe('a subset of added columns', () => {
  const steps = [derive('d', 'x + 1'), derive('e', 'd * 2')];
  const sheet = newSheet({ steps, subsets: [subset('high', 'e > 12')] });
  const INLINED = [subset('high', '((x + 1) * 2) > 12')];

  test('gets their expressions when they are removed', () => {
    expect(withSteps(sheet, STORED, []).subsets).toEqual(INLINED);
  });

  test('follows one that is renamed', () => {
    const after = withSteps(sheet, STORED, steps.with(1, derive('new e', 'd * 2')));
    expect(after.subsets).toEqual([subset('high', '`new e` > 12')]);
  });

  test('cannot be used by them', () => {
    const circular = steps.with(0, derive('d', 'if(high, 1, 0)'));
    expect(() => withSteps(sheet, STORED, circular)).toThrow('high → e → d → high');
  });

  test('outlives a lesson page that sets other steps', () => {
    const lesson = [{ title: '', text: '', steps: [] }];
    expect(turnedTo({ ...sheet, lesson }, 0).subsets).toEqual(INLINED);
  });

  test('outlives reading the file again, unless it has lost a column', () => {
    const more = { ...sheet, subsets: [...sheet.subsets, subset('low', 'not high')] };
    expect(subsetsOn(more, STORED, ['number', 'x'])).toHaveLength(2);
    expect(subsetsOn(more, STORED, ['id', 'y'])).toEqual([]);
  });
});

test('a removed column takes its charts, and no longer colours the others', () => {
  const views = [
    { id: 'hist', kind: 'hist', params: { column: 'log10(d)' } },
    { id: 'plot', kind: 'scatter', params: { x: 'x' }, look: { colour: 'd', title: 'd' } },
  ];
  expect(withSteps(newSheet({ steps: [derive('d', 'x')], views }), STORED, []).views).toEqual([
    { ...views[1], look: { title: 'd' } },
  ]);
});
