import { scaleLinear, scaleLog } from 'd3';
import { expect, test } from 'vitest';
import { nudged, pixelsOf, valuesOf } from './brush-maths';

test('a brush gives short numbers that hold all that it covers, on a flipped axis too', () => {
  const flipped = scaleLinear([0.12345, 9.87654], [300, 0]);
  expect(valuesOf(flipped, [0, 300])).toEqual([0.12, 9.88]);
});

test('a range that runs off a logarithmic axis is drawn to its edge', () => {
  expect(pixelsOf(scaleLog([1, 100], [0, 200]), [-5, 10], 200)).toEqual([0, 100]);
});

test('keys stop a brush at the edge, and never shrink it to nothing', () => {
  expect(nudged([295, 395], 400, 1, false)).toEqual([300, 400]);
  expect(nudged([100, 105], 400, -1, true)).toEqual([100, 105]);
});
