import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { runPython } from './python.ts';
import { scratchFolder, skysift } from './skysift.ts';

/** Shares of a map's greatest value. The reference kernel has no cut-off. */
const [SMOOTHED, EXACT] = [2e-3, 1e-12];

const CASES = [
  ['narrow', 'map holed.fits --smooth 5', SMOOTHED],
  ['wide', 'map holed.fits --smooth 70', SMOOTHED],
  ['masked', 'map holed.fits --mask-plane 20 --smooth 15', SMOOTHED],
  ['counts', 'map sky.fits --nside 16 --smooth 30', SMOOTHED],
  ['deep', 'map pole.fits --nside 16384 --smooth 0.02', SMOOTHED],
  ['harmonic', 'map waves.fits --smooth 4', SMOOTHED],
  ['sum', 'combine holed.fits coarse.fits --op add', EXACT],
  ['difference', 'combine holed.fits waves.fits --op subtract --order nested', EXACT],
  ['product', 'combine holed.fits sky.fits --op multiply --nside 16', EXACT],
  ['ratio', 'combine holed.fits coarse.fits --op divide --nside 16 --smooth 5', SMOOTHED],
  ['nonzero', 'combine holed.fits coarse.fits --op mask', EXACT],
  ['inside', 'combine sky.fits cone.fits --op mask --nside 16', EXACT],
  ['outside', 'combine sky.fits cone.fits --op mask --invert --nside 16', EXACT],
] as const;

const folder = scratchFolder();
let found: Record<string, { misplaced: number; error: number }> & { isRatioUnit: boolean };

beforeAll(async () => {
  await runPython('interop/map_arithmetic.py', 'write', folder);
  for (const [name, command] of CASES) {
    const args = `${command} -o ${name}.out.fits`.split(' ');
    await skysift(...args.map((arg) => (arg.endsWith('.fits') ? join(folder, arg) : arg)));
  }
  found = JSON.parse((await runPython('interop/map_arithmetic.py', 'check', folder)).stdout);
});

test.each(CASES)('%s: healpy reads from "%s" what numpy computes', (name, _, most) => {
  expect(found[name].misplaced).toBe(0);
  expect(found[name].error).toBeLessThan(most);
});

test('astropy reads the unit of a ratio', () => {
  expect(found.isRatioUnit).toBe(true);
});
