import { range } from 'd3-array';
import { polygonArea } from 'd3-polygon';
import { expect, test } from 'vitest';
import { type Axis, scaleOf } from '../../../engine/figure/axis';
import type { Area } from '../../../engine/figure/scene';
import { type Camera, type Move, movedCamera } from './camera';
import { boxBetween, draggedBox, gripAt } from './drags';
import type { Pair } from './pixels';
import { type BoxShape, freehandCorners, polygonOf, shapeOf, stepsOf } from './shapes';

const areaOf = (x: Axis, y: Axis): Area => ({
  ...{ left: 0, top: 0, width: 400, height: 200 },
  x: scaleOf(x, [0, 400]),
  y: scaleOf(y, [200, 0]),
});

const PLAIN = areaOf({ domain: [0, 40] }, { domain: [0, 20] });
const LOG_AND_FLIPPED = areaOf({ domain: [1, 1e4], kind: 'log' }, { domain: [0, 20], flip: true });
const PLANE = { x: 'a', y: 'b' };

const limitsAfter = (area: Area, ...moves: Move[]) =>
  moves.reduce<Camera>(movedCamera, { area, limits: {} }).limits;

test('a zoom keeps the value under the pointer, on logarithmic and flipped axes too', () => {
  const move: Move = { factor: 2, at: [200, 50] };
  expect(limitsAfter(PLAIN, move)).toEqual({ xMin: 10, xMax: 30, yMin: 7.5, yMax: 17.5 });
  expect(limitsAfter(LOG_AND_FLIPPED, move)).toEqual({
    xMin: 10,
    xMax: 1000,
    yMin: 2.5,
    yMax: 12.5,
  });
});

test('a pan follows the pointer, however small its steps', () => {
  const steps = range(400).map((): Move => ({ by: [0.25, 0.125] }));
  const limits = { xMin: 0.1, xMax: 1000, yMin: -5, yMax: 15 };
  expect(limitsAfter(LOG_AND_FLIPPED, ...steps)).toEqual(limits);
});

test('a move on one axis leaves the other automatic', () => {
  expect(limitsAfter(PLAIN, { factor: 2, only: 'y' })).toEqual({ yMin: 5, yMax: 15 });
  expect(limitsAfter(PLAIN, { by: [100, 0] })).toEqual({ xMin: -10, xMax: 30 });
});

test.each([2, 0.5])('zooming by %d stops while the axes can still be drawn', (factor) => {
  const times = areaOf({ domain: [1.7e9, 1.8e9], kind: 'time' }, { domain: [1, 10], kind: 'log' });
  const limits = limitsAfter(times, ...range(2000).map(() => ({ factor })));
  const { xMin = NaN, xMax = NaN, yMin = NaN, yMax = NaN } = limits;
  expect([xMin < xMax, yMin > 0, yMin < yMax, xMax - xMin + yMax < Infinity]).not.toContain(false);
});

test('a box is rounded outwards, ends at the edge, and keeps the sides that were not dragged', () => {
  expect(boxBetween(PLAIN, [101.26, 50], [900, 150]).ranges).toEqual([
    [expect.closeTo(10.11, 1), 40],
    [5, 15],
  ]);
  const box: BoxShape = {
    kind: 'box',
    ranges: [
      [10.123456, 30],
      [5.654321, 15],
    ],
  };
  expect(gripAt(box, PLAIN, [350, 100], 8)).toBeUndefined();
  const grip = gripAt(box, PLAIN, [303, 100], 8)!;
  expect(draggedBox(box, grip, PLAIN, [303, 100], [350, 20]).ranges).toEqual([
    [10.123456, 35],
    [5.654321, 15],
  ]);
});

test('a polygon remembers the scales it was drawn on, and belongs to its own axes', () => {
  const corners: Pair[] = [
    [1, 2],
    [10, 2],
    [10, 7],
  ];
  const shape = polygonOf(corners, { ...PLANE, xLog: true });
  const steps = stepsOf(shape, PLANE);
  expect(steps).toEqual([{ kind: 'inside', ...PLANE, vertices: corners, xLog: true }]);
  expect(shapeOf(steps, PLANE)).toEqual(shape);
  expect(shapeOf(steps, { x: 'a', y: 'c' })).toBeUndefined();
});

test('a freehand line becomes a few short corners round the same area', () => {
  const circle = range(600).map((step): Pair => {
    const [angle, radius] = [(step / 600) * 2 * Math.PI, 90 + 0.4 * Math.sin(step * 2.3)];
    return [200 + radius * Math.cos(angle), 100 + radius * Math.sin(angle)];
  });
  const corners = freehandCorners(circle, PLAIN);
  expect(corners.length).toBeLessThanOrEqual(40);
  expect(Math.abs(polygonArea(corners)) / (Math.PI * 81)).toBeCloseTo(1, 1);
  expect(corners.flat().filter((value) => String(value).length > 5)).toEqual([]);
  const stroke = range(50).map((step): Pair => [step, step]);
  expect(polygonOf(freehandCorners(stroke, PLAIN), PLANE)).toBeUndefined();
});
