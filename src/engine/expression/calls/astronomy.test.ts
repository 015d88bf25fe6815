import { expect, test } from 'vitest';
import { batchOf } from '../../table/batch';
import { cellsOf } from '../../table/values';
import { compile } from '../compile';
import { evaluate } from '../evaluate';
import { scopeOf } from '../testing/scope';

const table = batchOf([
  [{ name: 'ra', type: 'float64' }, [350, null]],
  [{ name: 'dec', type: 'float64' }, [20, null]],
  [{ name: 'Plx', type: 'float64', unit: 'arcsec' }, [0.01, null]],
  [{ name: 'S', type: 'float64', unit: 'mJy' }, [1, null]],
]);
const run = (text: string) => cellsOf(evaluate(compile(text, table.fields), scopeOf(table)));

test.each<[string, number]>([
  ['hypot(3, -4, 12)', 13],
  ['hypot(3e200, 4e200) / 1e200 + hypot(3e-200, 4e-200) * 1e200', 10],
  ['abs_mag(10, 10)', 5],
  ['abs_mag(10, 1000 * Plx)', 5],
  ['flux_to_mag(S, 16.4)', 16.4],
  ['abs_mag_distance(10, 1000) + distmod(100)', 5],
  ['mag_to_flux(0) / 3630.780547701', 1],
  ['flux_to_mag(mag_to_flux(20, 22.5), 22.5) + flux_to_mag(1)', 28.9],
  ['position_angle(0, 0, 359, 0)', 270],
  ['position_angle(ra, dec, ra, dec)', 0],
  ['hypot(pm_l(ra, dec, 3, 4), pm_b(ra, dec, 3, 4))', 5],
  ['cartesian_x(60, 0) + cartesian_y(30, 0, 4) + cartesian_z(0, -30, 20)', -7.5],
  ['comoving_distance(0)', 0],
  // With matter alone it is 2 (1 - 1 / sqrt(1 + z)) Hubble distances.
  ['comoving_distance(3, 100, 1)', 2997.92458],
  // In an empty universe it is z (1 + z / 2) Hubble distances.
  ['luminosity_distance(2, 100, 0, 0) / 4', 2997.92458],
  ['phi1(0, 90, 30, 0)', -40],
  ['phi2(0, -90, 30, 45)', -20],
])('%s is %s', (text, value) => {
  expect(run(text)[0]).toBeCloseTo(value, 6);
});

test.each([
  ...['abs_mag(5, 0)', 'abs_mag(5, -1)', 'abs_mag_distance(5, 0)', 'distmod(-1)'],
  ...['flux_to_mag(0)', 'mag_to_flux(5, null)', 'hypot(1e999, ra)', 'cartesian_z(ra, 0)'],
  ...['cartesian_x(0, 0, -1)', 'position_angle(0, -999, 1, 1)', 'pm_b(0, 91, 1, 1)'],
  ...['comoving_distance(-0.1)', 'comoving_distance(2e6)', 'luminosity_distance(5, 70, 0.1, 2)'],
  ...['luminosity_distance(ra)', 'phi1(0, 90, 0, 0)'],
])('%s is undefined, and so null, in a row with no position', (text) => {
  expect(run(text)[1]).toBeNull();
});

test.each([
  ['hypot(1)', 'too few'],
  ['absolute_magnitude(1, 1)', 'Did you mean "abs_mag"?'],
  ['abs_mag(10, plx)', 'Plx is in arcsec, and abs_mag takes mas. Write 1000 * Plx.'],
  ['flux_to_mag(S)', 'Write 0.001 * S.'],
  ['distmod(luminosity_distance(1))', 'Write 1e6 * luminosity_distance(…).'],
  ['comoving_distance(1, 70)', 'H0 needs Om'],
  ['comoving_distance(1, 0, 0.3)', '0 is out of range'],
  ['luminosity_distance(1, 70, ra)', 'the same for every row'],
  ['phi1(10, 20, 190, -20)', 'on the pole, or opposite it'],
  ['phi2(10, 95, 0, 0)', '95 is out of range'],
])('%s is refused', (text, cause) => {
  expect(() => run(text)).toThrow(cause);
});
