import { expect, test } from 'vitest';
import { countMap } from '../../../engine/figure/testing/maps';
import type { SkyData } from '../../../engine/views/map/data';
import { steadyData } from './steady-data';

const dataAt = (lonDeg: number): SkyData => ({
  map: countMap(2, [[lonDeg, 0]]),
  rows: 1,
  offSky: 0,
});
const extras = () => ({
  tables: [{ name: 'b', colour: '#000000' }],
  detail: countMap(5, [[0, 0]]),
});

test('what is gathered again and has not changed is the same object', () => {
  const before = { ...dataAt(0), ...extras() };
  const after = steadyData(before, { ...dataAt(90), ...extras() }, true);
  expect(after.tables).toBe(before.tables);
  expect(after.map).toEqual(dataAt(90).map);
});

test('earlier layers stay until the new ones arrive, but not the detail of another map', () => {
  const [before, next] = [
    { ...dataAt(0), ...extras() },
    { ...dataAt(90), pending: 'extras' as const },
  ];
  expect(steadyData(before, next, false)).toMatchObject({
    tables: before.tables,
    detail: undefined,
  });
  expect(steadyData(before, next, true).tables).toBeUndefined();
});
