import { expect, test } from 'vitest';
import vectors from './fixtures/frames.json';
import { fk4ToIcrs } from './fk4';
import type { Frame } from './frame-names';
import { convertPoint, rotate } from './frames';
import { separationDeg } from './regions';
import { skyOf } from './testing/points';
import type { LonLat } from './vector';

test('every conversion agrees with astropy, also at the poles of both frames', () => {
  for (const [from, to, point, expected] of vectors as [Frame | 'fk4', Frame, LonLat, LonLat][]) {
    const found = from === 'fk4' ? fk4ToIcrs(...point) : convertPoint(...point, from, to);
    expect(separationDeg(...found, ...expected)).toBeLessThan(1e-11);
    expect(found[0] >= 0 && found[0] < 360).toBe(true);
  }
});

test('a column is converted like its points, and rows off the sky stay off it', () => {
  const sky = skyOf([
    [266.41683, -29.00781],
    [NaN, NaN],
  ]);
  const expected = skyOf([convertPoint(266.41683, -29.00781, 'icrs', 'galactic'), [NaN, NaN]]);
  expect(rotate(sky, 'icrs', 'galactic')).toEqual(expected);
  expect(rotate(sky, 'icrs', 'icrs')).toBe(sky);
});
