import { join } from 'node:path';
import { csvParse } from 'd3';
import { beforeAll, expect, test } from 'vitest';
import { separationDeg } from '../src/engine/sky/regions.ts';
import { runPython } from './python.ts';
import { scratchFolder, skysift } from './skysift.ts';

const YEAR = '1991.25';
const folder = scratchFolder();
let expected: [number, number][];

beforeAll(async () => {
  expected = JSON.parse((await runPython('interop/epochs.py', folder, YEAR)).stdout);
});

test.each(['column.fits', 'coosys.vot', 'galactic.ecsv', 'mixed.ecsv'])(
  'the stars of %s go where astropy moves them',
  async (file) => {
    const flags = ['--epoch', YEAR, '--frame', 'icrs'];
    const rows = csvParse((await skysift('table', join(folder, file), ...flags)).stdout);
    expect(rows).toHaveLength(expected.length);
    const misses = rows.map((row, at) =>
      separationDeg(+row.sky_lon, +row.sky_lat, ...expected[at]),
    );
    expect(Math.max(...misses)).toBeLessThan(1e-8);
  },
);

test('a catalog of another epoch matches only once the stars are moved, whichever comes first', async () => {
  const files = ['column.fits', 'moved.csv'].map((file) => join(folder, file));
  const pairs = async (...args: string[]) =>
    csvParse((await skysift('match', ...args, '--radius', '0.001')).stdout).length;
  expect(await pairs(...files)).toBe(0);
  expect(await pairs(...files, '--epoch', YEAR)).toBe(expected.length);
  expect(await pairs(...files.toReversed(), '--epoch', YEAR)).toBe(expected.length);
  const forUndated = ['--epoch', YEAR, '--input-epoch', '1900'];
  expect(await pairs(...files, ...forUndated)).toBe(expected.length);
});
