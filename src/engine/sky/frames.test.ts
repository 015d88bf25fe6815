import { expect, test } from 'vitest';
import vectors from './fixtures/frames.json';
import systems from './fixtures/systems.json';
import type { Frame } from './frame-names';
import { convertPoint, rotate } from './frames';
import { separationDeg } from './regions';
import type { SkySystem } from './system-names';
import { convertSystem } from './systems';
import { skyOf } from './testing/points';
import type { LonLat } from './vector';

function converted(point: LonLat, from: SkySystem, to: Frame): LonLat {
  const { lonDeg, latDeg } = convertSystem(skyOf([point]), from, to);
  return [lonDeg[0], latDeg[0]];
}

test('every conversion agrees with astropy, also at the poles of both frames', () => {
  for (const [from, to, point, expected] of vectors as [Frame | 'fk4', Frame, LonLat, LonLat][]) {
    const found =
      from === 'fk4' ? converted(point, { frame: from }, to) : convertPoint(...point, from, to);
    expect(separationDeg(...found, ...expected)).toBeLessThan(1e-11);
    expect(found[0] >= 0 && found[0] < 360).toBe(true);
  }
});

test('any equinox of FK4, FK5 and the ecliptic is precessed as astropy does it', () => {
  for (const [from, point, icrs] of systems as [SkySystem, LonLat, LonLat][]) {
    expect(separationDeg(...converted(point, from, 'icrs'), ...icrs)).toBeLessThan(1e-10);
    const galactic = convertPoint(...icrs, 'icrs', 'galactic');
    expect(separationDeg(...converted(point, from, 'galactic'), ...galactic)).toBeLessThan(1e-10);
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
