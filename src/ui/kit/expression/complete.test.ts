import { expect, test } from 'vitest';
import type { Field } from '../../../engine/table/field';
import { complete, openFunction } from './complete';

const FIELDS = ['phot_mag', 'mag', 'B-V', 'band'].map((name): Field => ({ name, type: 'float64' }));

/** Each text that the suggestions would make, with the caret at the bar. */
function completions(typed: string) {
  const text = typed.replace('|', '');
  const { start, end, suggestions } = complete(text, typed.indexOf('|'), FIELDS);
  return suggestions.map(({ insert }) => text.slice(0, start) + insert + text.slice(end));
}

test('columns that start so come first, then functions, then columns that contain it', () => {
  expect(completions('1 + MA|')).toEqual([
    '1 + mag',
    '1 + max(',
    '1 + mag_to_flux(',
    '1 + phot_mag',
  ]);
});

test('the whole word is replaced, and odd names are quoted', () => {
  expect(completions('pho|x > 1')).toEqual(['phot_mag > 1']);
  expect(completions('`B-| > 1')).toEqual(['`B-V` > 1']);
  expect(completions('`B-|x` > 1')).toEqual(['`B-V` > 1']);
});

test('nothing is offered inside text, for a number or for a keyword', () => {
  for (const typed of ["band = 'ma|", 'mag > 1|', 'mag > 1 and|'])
    expect(completions(typed)).toEqual([]);
});

test('a function is found by a word of its name or its summary', () => {
  expect(completions('absolute|')).toEqual(['abs_mag(', 'abs_mag_distance(']);
  expect(completions('galactic|')).toEqual(['pm_l(', 'pm_b(']);
  expect(completions('distance|')).toContain('luminosity_distance(');
});

test.each([
  ['abs_mag(mag, ', 'abs_mag'],
  ['abs_mag(mag, (1 + sqrt(2)', 'abs_mag'],
  ["1 + concat(')', LOWER(", 'lower'],
  ['abs_mag(mag, 1)', undefined],
])('the function being written in %s is %s', (text, name) => {
  expect(openFunction(text)?.name).toBe(name);
});
