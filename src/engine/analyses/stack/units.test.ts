import { expect, test } from 'vitest';
import { unitFactor } from './units';

test.each([
  ['mas/yr', 'mas.yr**-1', 1],
  ['km s-1', 'm/s', 1000],
  ['mJy', 'Jy', 0.001],
  ['arcsec/a', 'mas / yr', 1000],
  ['erg/(cm2 s)', 'mW/m^2', 1],
  ['10-3Jy/beam', 'uJy beam^(-1)', 1000],
  ['degrees', 'arcmin', 60],
  ['d', 'min', 1440],
  ['1/s', 'kHz', 0.001],
])('%s is converted to %s', (from, to, factor) => {
  expect(unitFactor(from, to)).toBe(factor);
});

test.each([
  ['mag', 'Jy'],
  ['Jy/beam', 'Jy'],
  ['mas', 'mas/yr'],
  ['log(cm/s2)', 'log(m/s2)'],
  ['[cm/s2]', 'cm/s2'],
  ['h:m:s', 'h'],
  ['constructor', 'toString'],
])('%s is not converted to %s', (from, to) => {
  expect(unitFactor(from, to)).toBeUndefined();
});
