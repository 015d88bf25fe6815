import { expect, test } from 'vitest';
import type { Field } from '../../../engine/table/field';
import { errorColumnsOf } from './error-columns';

const FIELDS: Field[] = [
  ...'pmra_error e_Vmag pl_radeerr1 pl_radeerr2 e_Teff E_Teff Z_ERR masserr1'
    .split(' ')
    .map((name): Field => ({ name, type: 'float64' })),
  { name: 'flux_error', type: 'text' },
];

test.each([
  ['pmra', 'pmra_error', 'pmra_error'],
  ['Vmag', 'e_Vmag', 'e_Vmag'],
  ['z', 'Z_ERR', 'Z_ERR'],
  ['pl_rade', 'pl_radeerr2', 'pl_radeerr1'],
  ['Teff', 'e_Teff', 'E_Teff'],
])('the errors of %s are %s below and %s above', (name, below, above) => {
  expect(errorColumnsOf(name, FIELDS)).toEqual({ below, above });
});

test.each(['ra', 'mass', 'flux', 'pmra / 2'])('none are proposed for %s', (name) => {
  expect(errorColumnsOf(name, FIELDS)).toBeUndefined();
});
