import { expect, test } from 'vitest';
import type { Field } from '../table/field';
import { withFileReadings } from './by-file';
import { likelyPairs } from './pairs';

test('a file with no leading zeros is packed like the one that has them', () => {
  const fieldsWith = (sky?: Field['sky']): Field[] =>
    ['ra', 'dec'].map((name) => ({ name, type: 'float64', sky }));
  const padded = fieldsWith({ unit: 'packed' });
  const files = [padded, fieldsWith()].map((fields, i) => ({
    name: `part${i}.csv`,
    field: (name: string) => fields.find((field) => field.name === name),
  }));
  const position = { lon: 'ra', lat: 'dec', frame: 'icrs', unit: 'packed' } as const;
  expect(withFileReadings(position, likelyPairs(padded)[0], files, {})).toEqual({ position });
});
