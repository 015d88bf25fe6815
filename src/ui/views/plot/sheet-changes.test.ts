import { expect, test } from 'vitest';
import { newSheet } from '../../../engine/recipe/sheet';
import type { Field } from '../../../engine/table/field';
import { withAxesSwapped, withAxis } from './sheet-changes';

const FIELDS = ['c', 'c_error'].map((name): Field => ({ name, type: 'float64' }));
const vertices: [number, number][] = [
  [1, 2],
  [10, 2],
  [10, 7],
];

const SHEET = newSheet({
  steps: [
    { kind: 'inside', x: 'a', y: 'b', vertices, xLog: true, from: 'plot' },
    { kind: 'range', column: 'c', min: 0, max: 1, from: 'other' },
  ],
  views: [
    {
      id: 'plot',
      kind: 'scatter',
      params: { x: 'a', y: 'b', xLog: true, yMax: 9 },
      look: {
        yError: 'up',
        yErrorLow: 'down',
        yLabel: 'B',
        yFlip: true,
        yFlipChosen: true,
        fit: true,
      },
      layers: [{ table: 'model', look: { x: 'p', y: 'q' } }],
    },
  ],
});

test('a swap takes along all that belongs to an axis, and a second one undoes it', () => {
  const { views, steps } = withAxesSwapped(SHEET, 'plot');
  expect(views[0].params).toEqual({ x: 'b', y: 'a', yLog: true, xMax: 9 });
  expect(views[0].look).toEqual({
    xError: 'up',
    xErrorLow: 'down',
    xLabel: 'B',
    xFlip: true,
    fit: true,
  });
  expect(views[0].layers?.[0].look).toEqual({ x: 'q', y: 'p' });
  const swapped = vertices.map((vertex) => vertex.toReversed());
  expect(steps[0]).toEqual({
    kind: 'inside',
    x: 'b',
    y: 'a',
    vertices: swapped,
    yLog: true,
    from: 'plot',
  });
  expect(withAxesSwapped(withAxesSwapped(SHEET, 'plot'), 'plot')).toEqual(SHEET);
});

test('another value gets its own errors, and keeps nothing that spoke of the old one', () => {
  const { views, steps } = withAxis(SHEET, 'plot', 'y', { y: 'c', yMax: undefined }, FIELDS);
  expect(views[0].params).toEqual({ x: 'a', y: 'c', xLog: true });
  expect(views[0].look).toEqual({ yError: 'c_error', yFlip: true, yFlipChosen: true, fit: true });
  expect(views[0].layers?.[0].look).toEqual({ x: 'p' });
  expect(steps).toEqual([SHEET.steps[1]]);
});
