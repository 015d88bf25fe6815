import { expect, test } from 'vitest';
import type { Field } from '../../../engine/table/field';
import { columnOfRadius, radiusColumns, radiusText } from './radius-columns';

const field = (name: string, unit?: string, ucd?: string): Field => ({
  name,
  type: 'float64',
  unit,
  ucd,
});

test('errors of the position are offered, then sizes, and no other angle or error', () => {
  const fields = [
    ...[field('MajAx'), field('ra', 'deg'), field('dec', 'deg'), field('DEJ2000'), field('PosAng')],
    ...[field('ra_error', 'mas'), field('e_DEJ2000', 'arcsec'), field('RADEC_ERR')],
    ...[field('Conf_95_SemiMajor', 'deg'), field('Conf_95_PosAng', 'deg'), field('err_maj')],
    ...[field('parallax_error', 'mas'), field('pmra_error', 'mas/yr'), field('flux_err')],
    ...[field('radius', 'solRad'), field('theta', 'arcmin', 'phys.angSize')],
  ];
  expect(radiusColumns(fields).map(({ name }) => name)).toEqual([
    ...['ra_error', 'e_DEJ2000', 'RADEC_ERR', 'Conf_95_SemiMajor', 'err_maj', 'MajAx', 'theta'],
  ]);
});

test('a column with no unit is scaled to arcseconds, and read back with the unit that was chosen', () => {
  const size = field('ang size');
  expect(radiusText(size, 'arcmin')).toBe('`ang size` * 60');
  expect(columnOfRadius('`ang size` * 60', [size])).toEqual({ field: size, unit: 'arcmin' });
  expect(columnOfRadius('`ang size` * 30', [size])).toBeUndefined();
});
