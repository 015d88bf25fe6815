import { expect, test } from 'vitest';
import { bulkOf } from './bulk';

const edges = Float64Array.from({ length: 11 }, (_, i) => 0.01 + i / 10);

test('a thin tail is cut at round limits', () => {
  const counts = Float64Array.of(300, 500, 190, 5, 2, 1, 0, 0, 0, 1);
  expect(bulkOf({ edges, counts })).toEqual({ min: 0, max: 0.35 });
});

test('values that fill their range, or none at all, keep it', () => {
  expect(bulkOf({ edges, counts: new Float64Array(10).fill(7) })).toBeUndefined();
  expect(bulkOf({ edges, counts: new Float64Array(10) })).toBeUndefined();
});
