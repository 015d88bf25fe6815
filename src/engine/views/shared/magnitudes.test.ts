import { expect, test } from 'vitest';
import type { Step } from '../../recipe/steps';
import type { Field } from '../../table/field';
import { isMagnitudeValue } from './magnitudes';

const FIELDS: Field[] = [
  ...'phot_g_mean_mag bp_rp parallax g r i Vmag e_Vmag ext_mag flux flux2 magnetic_field B M_V'
    .split(' ')
    .map((name): Field => ({ name, type: 'float64' })),
  { name: 'ag_gspphot', type: 'float32', unit: 'mag' },
  { name: 'mg_gspphot', type: 'float32', unit: 'mag', ucd: 'phys.magAbs;em.opt' },
];

const STEPS = Object.entries({
  absolute: 'phot_g_mean_mag + 5*log10(parallax) - 10',
  dereddened: 'absolute - ag_gspphot',
  index_mag: 'g - r',
  model_mag: '20 - parallax',
}).map(([name, expression]): Step => ({ kind: 'derive', name, expression }));

test.each([
  'phot_g_mean_mag',
  'mg_gspphot',
  'M_V',
  'r',
  'phot_g_mean_mag + 5*log10(parallax) - 10',
  'r - 5*log10(1000/parallax) + 5',
  'Vmag - ext_mag',
  'r - 1.9*(g - i)',
  '(g + r)/2',
  'abs_mag(r, parallax)',
  'flux_to_mag(flux, 25)',
  '-2.5*log10(flux) + 25',
  '22.5 - log10(flux)*2.5',
  'if(parallax > 0, absolute, Vmag)',
  'absolute',
  'dereddened',
  'model_mag',
])('%s runs bright-up', (value) => {
  expect(isMagnitudeValue(value, FIELDS, STEPS)).toBe(true);
});

test.each([
  'g - r',
  'bp_rp',
  'phot_g_mean_mag - Vmag + 0.1',
  'absolute - Vmag',
  'index_mag',
  'e_Vmag',
  'ag_gspphot',
  'magnetic_field',
  'B',
  '-Vmag',
  '10^(-0.4*Vmag)',
  '5*log10(parallax) - 10',
  '-2.5*log10(flux/flux2)',
  'no_such_mag',
])('%s does not', (value) => {
  expect(isMagnitudeValue(value, FIELDS, STEPS)).toBe(false);
});
