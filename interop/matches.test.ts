import { join } from 'node:path';
import { csvParse, range } from 'd3';
import { beforeAll, expect, test } from 'vitest';
import { runPython } from './python.ts';
import { scratchFolder, skysift } from './skysift.ts';

const folder = scratchFolder();
const [A, B] = ['a.fits', 'b.fits'].map((name) => join(folder, name));
const RADIUS = ['--radius', '4'];
let astropy: Record<string, [first: number, second: number, arcsec: number][]>;

beforeAll(async () => {
  astropy = JSON.parse((await runPython('interop/matches.py', folder)).stdout);
});

const printed = async (...args: string[]) => csvParse((await skysift('match', A, ...args)).stdout);

test.each([
  ['nearest', [B, ...RADIUS]],
  ['all', [B, ...RADIUS, '--all']],
  ['oneToOne', [B, ...RADIUS, '--one-to-one']],
  ['self', ['--self', ...RADIUS]],
  ['once', ['--self', '--once', ...RADIUS]],
  ['radii', [B, '--radius', 'error', '--other-radius', 'size / 2', '--all']],
])('%s: the pairs are astropy’s, across longitude 0 and the poles', async (name, args) => {
  const rows = await printed(...args);
  expect(rows.length).toBeGreaterThan(500);
  expect(rows.map((row) => [+row.a, +(row.b ?? row.a_2), +row.separation])).toEqual(
    astropy[name].map(([first, second, arcsec]) => [first, second, expect.closeTo(arcsec, 6)]),
  );
});

test('the rows that are kept without a match are those that astropy leaves', async () => {
  const matched = new Set(astropy.nearest.map(([first]) => first));
  const left = range(3000).filter((row) => !matched.has(row));
  const alone = await printed(B, ...RADIUS, '--keep', 'unmatched');
  expect(alone.map(({ a }) => +a)).toEqual(left);
  const all = await printed(B, ...RADIUS, '--keep', 'all');
  expect(all.map(({ a }) => +a)).toEqual(range(3000));
  expect(all.filter(({ b }) => b === '').map(({ a }) => +a)).toEqual(left);
});

test('the chance matches are astropy’s for the shift that is reported', async () => {
  const { stderr } = await skysift('match', A, B, ...RADIUS, '--chance');
  expect(stderr).toContain(`shifted 30″ north: ${astropy.chance.length.toLocaleString('en')}.`);
});
