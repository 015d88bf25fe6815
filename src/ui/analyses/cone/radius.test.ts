import { expect, test } from 'vitest';
import { parseRadiusDeg } from './radius';

test.each([
  ['0.5', 0.5],
  ['0,5°', 0.5],
  ["30'", 0.5],
  [' 36 arcsec ', 0.01],
  ['36″', 0.01],
  ['180', 180],
  ['181', undefined],
  ['-1', undefined],
  ['2 km', undefined],
  ['', undefined],
])('the radius %j is %s degrees', (text, radiusDeg) => {
  expect(parseRadiusDeg(text)).toBe(radiusDeg);
});
