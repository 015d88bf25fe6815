import { expect, test } from 'vitest';
import { newSheet, type Sheet } from '../../../engine/recipe/sheet';
import { type HistData, histLook } from '../../../engine/views/hist/data';
import { type HistParams, zoomedIn, zoomedOut } from './range';

const START = newSheet({ views: [{ id: 'h', kind: 'hist', params: { column: 'n', bins: 40 } }] });
const specIn = ({ views: [view] }: Sheet) => ({
  id: 'h',
  params: view.params as HistParams,
  look: histLook.parse(view.look ?? {}),
});
const zoom = (sheet: Sheet, holds: string, brush: number[]) =>
  zoomedIn(sheet, specIn(sheet), {
    field: { holds },
    brush,
    values: new Float64Array(40),
  } as HistData);

test('zoomed integers get bins that each hold the same count of them', () => {
  expect(zoom(START, 'integers', [2.3, 9.1]).views[0].params).toEqual({
    column: 'n',
    bins: 7,
    min: 2.5,
    max: 9.5,
  });
});

test('zooming out after two zooms brings back the first range', () => {
  const twice = zoom(zoom(START, 'numbers', [1, 9]), 'numbers', [2, 3]);
  expect(twice.views[0].params).toMatchObject({ min: 2, max: 3 });
  expect(zoomedOut(twice, specIn(twice)).views).toEqual([{ ...START.views[0], look: {} }]);
});
