import { expect, test } from 'vitest';
import { analysis as profile } from '../../../engine/analyses/profile';
import type { Field } from '../../../engine/table/field';
import { openTable } from '../../../workers/testing/engine';
import { firstBins } from '../../../engine/views/shared/first-axis';
import { absoluteMagnitude, candidatesOf, chooseColumns, guessDiagram, guessPlot } from './guess';

async function profiles(columns: Record<string, (row: number) => unknown>) {
  const lines = Array.from({ length: 1000 }, (_, row) =>
    Object.values(columns).map((cell) => cell(row)),
  );
  const { run, subject } = await openTable(
    [Object.keys(columns), ...lines].join('\n'),
    {},
    { chunkBytes: 20_000 },
  );
  const select = candidatesOf(subject.table.fields, null).map(({ name }) => name);
  return (await run(profile, { select })).result;
}

const floats = (...names: string[]) => names.map((name): Field => ({ name, type: 'float64' }));

test('default charts pass over ids, errors, coordinates, constants and names', async () => {
  const all = await profiles({
    objID: (row) => row,
    serial: (row) => 7 * row,
    RAJ2000: (row) => row / 3,
    e_Vmag: (row) => row / 999,
    name: (row) => `star ${row}`,
    survey: () => 'A',
    Bmag: (row) => row / 70,
    Vmag: (row) => row / 80,
    morph_type: (row) => 'ESI'[row % 3],
    z: (row) => row / 900,
  });
  expect(
    chooseColumns(all)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(['Vmag', 'morph_type', 'z']);
});

test('a colour-magnitude diagram takes a colour, or makes one of two magnitudes', () => {
  expect(guessDiagram(floats('phot_bp_mean_mag', 'phot_g_mean_mag', 'bp_rp'))).toEqual({
    x: 'bp_rp',
    y: 'phot_g_mean_mag',
  });
  expect(guessDiagram(floats('Vmag', 'e_Vmag', 'B-V'))).toEqual({ x: 'B-V', y: 'Vmag' });
  expect(guessDiagram(floats('J mag', 'J mag err', 'Kmag'))).toEqual({
    x: '`J mag` - Kmag',
    y: 'J mag',
  });
  expect(guessDiagram(floats('mag', 'z'))).toBeUndefined();
});

test('a first range leaves out far outliers, and suits decades and small integers', async () => {
  const [plain, sentinel, decades, years] = (
    await profiles({
      plain: (row) => row / 7,
      sentinel: (row) => (row % 50 === 0 ? -9999 : 10.5 + (row % 10)),
      decades: (row) => 10 ** (row / 200),
      years: (row) => 2000 + (row % 12),
    })
  ).map(firstBins);
  expect(plain).toEqual({ bins: 40 });
  expect(sentinel).toEqual({ bins: 40, min: 10.5 });
  expect(decades).toEqual({ bins: 40, log: true });
  expect(years).toEqual({ bins: 12, min: 1999.5, max: 2011.5 });
});

test('an absolute magnitude follows the unit of the parallax, and needs one that is known', () => {
  const withUnit = (unit?: string) =>
    absoluteMagnitude('V', [...floats('e_Plx'), { name: 'Plx', type: 'float64', unit }]);
  expect(withUnit()).toBe('V + 5*log10(Plx) - 10');
  expect(withUnit('arcsec')).toBe('V + 5*log10(Plx) + 5');
  expect(withUnit('deg')).toBeUndefined();
  expect(absoluteMagnitude('V', floats('parallax_error'))).toBeUndefined();
});

test('a plot starts with the proper motions, or else with values that are no bookkeeping', () => {
  expect(guessPlot(floats('Plx', 'pmRA', 'e_pmRA', 'pmDE'), null)).toEqual({
    x: 'pmRA',
    y: 'pmDE',
  });
  expect(guessPlot(floats('id', 'width', 'mass'), null)).toEqual({ x: 'mass', y: 'width' });
  expect(guessPlot([{ name: 'name', type: 'text' }], null)).toBeUndefined();
});
