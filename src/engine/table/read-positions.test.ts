import { expect, test } from 'vitest';
import { type Column, columnOf, floatColumn, textColumn } from './column';
import type { Position } from './position';
import { nativeFrame } from '../sky/system-names';
import { readPositions } from './read-positions';

const DEGREES: Position = { lon: 'ra', lat: 'dec', frame: 'icrs', unit: 'deg' };
const numbers = (...values: number[]) => floatColumn(Float64Array.from(values));

const read = (lon: Column, lat: Column, position: Position) =>
  readPositions((name) => (name === position.lon ? lon : lat), position);

function rowsOf(...args: Parameters<typeof read>) {
  const { lonDeg, latDeg } = read(...args);
  return Array.from(lonDeg, (lon, row) => `${+lon.toFixed(7)} ${+latDeg[row].toFixed(7)}`);
}

test('degrees that are in range are not copied', () => {
  const [lon, lat] = [numbers(0, 359, NaN), numbers(-90, 90, NaN)];
  expect(read(lon, lat, DEGREES).lonDeg).toBe(lon.values);
});

test('longitudes wrap and bad rows leave the sky, with the columns unchanged', () => {
  const [lon, lat] = [numbers(360, -10, 5, NaN, Infinity), numbers(1, 2, 90.001, 3, 4)];
  expect(rowsOf(lon, lat, DEGREES)).toEqual(['0 1', '350 2', 'NaN NaN', 'NaN NaN', 'NaN NaN']);
  expect([lon.values[0], lat.values[2]]).toEqual([360, 90.001]);
});

test('hours are only the longitude, and radians are both', () => {
  expect(rowsOf(numbers(6), numbers(20), { ...DEGREES, unit: 'hour' })).toEqual(['90 20']);
  const pole = numbers(Math.fround(Math.PI / 2));
  expect(rowsOf(numbers(Math.PI), pole, { ...DEGREES, unit: 'rad' })).toEqual(['180 90']);
});

test('text is in the given unit unless it is marked with its own', () => {
  const lon = textColumn(['06:00:00.0', '12 30.5', '01h30m00s', '10°30′', null, '?']);
  const lat = textColumn(['-00:30:00', '−12 15', '+00d45m00s', '1,5', '1', '1']);
  const alike = ['22.5 0.75', '10.5 1.5', 'NaN NaN', 'NaN NaN'];
  const hours = rowsOf(lon, lat, { ...DEGREES, unit: 'hour' });
  expect(hours).toEqual(['90 -0.5', '187.625 -12.25', ...alike]);
  expect(rowsOf(lon, lat, DEGREES)).toEqual(['6 -0.5', '12.5083333 -12.25', ...alike]);
});

test('one column may hold both coordinates, as text or as a list', () => {
  const both = { ...DEGREES, lat: 'ra' };
  const text = textColumn(['06 00 00.0 -00 30 00', 'No Coord.', '01 00 +10 30']);
  const found = rowsOf(text, text, { ...both, unit: 'hour' });
  expect(found).toEqual(['90 -0.5', 'NaN NaN', '15 10.5']);
  const list = columnOf({ type: 'list', item: 'float64' }, [[10, 20], null, [1, 2, 3]]);
  expect(rowsOf(list, list, both)).toEqual(['10 20', 'NaN NaN', 'NaN NaN']);
});

test('B1950 comes out as ICRS', () => {
  const position: Position = { ...DEGREES, frame: 'fk4' };
  // The north galactic pole, which is defined in B1950.
  const { lonDeg, latDeg } = read(numbers(192.25), numbers(27.4), position);
  expect([lonDeg[0], latDeg[0]]).toEqual([expect.closeTo(192.8595, 3), expect.closeTo(27.1283, 3)]);
  expect(nativeFrame(position)).toBe('icrs');
});
