import { join } from 'node:path';
import { csvParse } from 'd3';
import { expect, test } from 'vitest';
import { runPython } from './python.ts';
import { scratchFolder, skysift } from './skysift.ts';

/** How far from astropy each may be: by so much, or by that share of its value. docs/expressions.md lists these. */
const TOLERANCES: [functions: RegExp, absolute: number, relative: number][] = [
  [/^(hypot|mag_to_flux)/, 0, 1e-12],
  [/^(abs_mag|distmod|flux_to_mag)/, 1e-12, 0],
  [/^(position_angle|phi|pm_|cartesian)/, 1e-8, 0],
  [/^(comoving|luminosity)/, 0, 1e-7],
];

const input = join(scratchFolder(), 'stars.fits');

test('the astronomical functions give what astropy does', async () => {
  const expected = Object.entries<number[]>(
    JSON.parse((await runPython('interop/functions.py', input)).stdout),
  );
  const flags = expected.flatMap(([text], at) => ['--add', `f${at}=${text}`]);
  const rows = csvParse((await skysift('table', input, '--workers', '1', ...flags)).stdout);
  expected.forEach(([text, values], at) => {
    const [, absolute, relative] = TOLERANCES.find(([functions]) => functions.test(text))!;
    const misses = values.map(
      (value, row) =>
        Math.abs(parseFloat(rows[row][`f${at}`]) - value) / (absolute + relative * Math.abs(value)),
    );
    expect.soft(Math.max(...misses), text).toBeLessThan(1);
  });
});
