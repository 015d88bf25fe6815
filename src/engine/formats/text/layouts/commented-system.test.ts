import { expect, test } from 'vitest';
import { readText } from '../testing/read';

const under = (comments: string) => readText(`${comments}\nra,dec\n10.5,20.5\n30.5,40.5\n`);
const B1950 = { frame: 'fk4', equinox: 'B1950' };
const J1975 = { frame: 'fk5', equinox: 'J1975' };

test.each([
  ['# All positions are given in B1950.0 (FK4).', B1950],
  ['# equinox: 1950.0', B1950],
  ['# EQUINOX = J1975', J1975],
  ['# RADESYS = FK5\n# EQUINOX = 1975.0 / of the mean equator', J1975],
  ['# R.A. and Dec. (1950)', B1950],
  ['# Near PSR J0437-4715\n# B1950 coordinates, epoch J1983.5; fluxes from Doe 1991', B1950],
  ['# Frame: FK4', { frame: 'fk4' }],
  ['Equinox 1950', B1950],
  ['# Apparent coordinates', { unsupported: 'apparent places' }],
  ['# Equinox of date', { unsupported: 'places for the equinox of date' }],
])('%j gives the system', async (comments, system) => {
  expect((await under(comments)).opened.system).toEqual(system);
});

test.each([
  '# Positions from Doe (1950)',
  '# Positions: 1987',
  '# Coordinates were precessed from B1950',
  '# Coordinates are not B1950',
  '# Names are made of the B1950 coordinates',
  '# Column 7. Coordinates (B1950)',
  '# old_ra: equinox B1950',
  '# Epoch: 1950',
  '# Coordinates are ICRS at epoch J1991.25',
  '# Coordinates are J2016.0',
  '# Observed at the equinox of March 1975',
])('%j moves nothing', async (comments) => {
  const { opened, notices } = await under(comments);
  expect([opened.system, notices]).toEqual([undefined, '']);
});

test.each([
  '# Coordinates are B1950 and J2000',
  '# Equinox: B1950\n# Later converted to ICRS',
  '# Equinox: 1950\n# Equinox: 2000',
])('%j names two systems, and gets a notice instead', async (comments) => {
  const { opened, notices } = await under(comments);
  expect(opened.system).toBeUndefined();
  expect(notices).toMatch('FK4 B1950 and another system');
});
