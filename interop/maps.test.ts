import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { runPython } from './python.ts';
import { scratchFolder, skysift } from './skysift.ts';

const folder = scratchFolder();
let truth: Record<'ring' | 'nested' | 'galactic' | 'fine' | 'centres' | 'uniq', number[][]>;

beforeAll(async () => {
  truth = JSON.parse((await runPython('interop/maps.py', 'write', folder)).stdout);
});

/** What Python reads from maps of the catalog, each made with its own options. */
async function mapsOf(outputs: Record<string, string>) {
  for (const [output, options] of Object.entries(outputs)) {
    const path = join(folder, output);
    await skysift('map', join(folder, 'catalog.fits'), ...options.split(' '), '-o', path);
  }
  const paths = Object.keys(outputs).map((output) => join(folder, output));
  return JSON.parse((await runPython('interop/maps.py', 'read', ...paths)).stdout);
}

async function rowsOf(command: string, file: string, ...options: string[]): Promise<number[][]> {
  const { stdout } = await skysift(command, join(folder, file), ...options);
  const [, ...lines] = stdout.trim().split('\n');
  return lines.map((line) => line.split(',').map(Number));
}

test('healpy reads whole and partial maps in both orderings', async () => {
  const maps = await mapsOf({
    'ring.fits': '--nside 32',
    'nested.fits': '--nside 32 --order nested',
    'galactic.fits': '--nside 32 --frame galactic',
    'fine.fits': '--nside 1024',
  });
  expect(maps).toMatchObject([
    { header: { ORDERING: 'RING', COORDSYS: 'C', OBJECT: 'FULLSKY' }, pixels: truth.ring },
    { header: { ORDERING: 'NESTED', NSIDE: 32, LASTPIX: 12_287 }, pixels: truth.nested },
    { header: { COORDSYS: 'G' }, pixels: truth.galactic },
    { header: { INDXSCHM: 'EXPLICIT', OBJECT: 'PARTIAL' }, pixels: truth.fine },
  ]);
});

test('mocpy reads a MOC, whose cells are those that it would write itself', async () => {
  expect(await mapsOf({ 'coverage.moc.fits': '--nside 32' })).toEqual([
    { order: 5, pixels: truth.nested.map(([pixel]) => pixel), uniq: truth.uniq },
  ]);
});

test.each(['ring', 'nested'] as const)("Skysift reads healpy's %s map", async (ordering) => {
  const options = ['--where', 'n is not null', '--select', 'pixel,n'];
  expect(await rowsOf('table', `healpy-${ordering}.fits`, ...options)).toEqual(truth[ordering]);
});

test.each(['ranges', 'nuniq'])("Skysift reads mocpy's MOC of %s", async (kind) => {
  expect(await rowsOf('table', `mocpy-${kind}.fits`, '--select', 'pixel,coverage,ra,dec')).toEqual(
    truth.nested.map(([pixel], row) => [
      pixel,
      1,
      ...truth.centres[row].map((angle) => expect.closeTo(angle, 10)),
    ]),
  );
});

describe('areas', () => {
  let areas: Record<'coarser' | 'finer' | 'sum' | 'shares', number[][]> &
    Record<'rotated' | 'rotatedShares', number[]>;

  beforeAll(async () => {
    areas = JSON.parse((await runPython('interop/maps.py', 'areas', folder)).stdout);
  });

  const mapOf = (file: string, options: string) =>
    rowsOf('map', file, '--order', 'nested', ...options.split(' '));

  test.each([
    ['coarser', 'masked.fits', '--nside 4'],
    ['finer', 'masked.fits', '--nside 16'],
    ['sum', 'noise.fits', '--nside 16 --value sum(T)'],
    ['shares', 'cone.fits', '--nside 8'],
  ] as const)('%s: %s with %s is exact', async (name, file, options) => {
    expect(await mapOf(file, options)).toEqual(
      areas[name].map(([pixel, value]) => [pixel, expect.closeTo(value, 12)]),
    );
  });

  test.each([
    ['rotated', 'noise.fits', '--frame icrs', 0.02],
    ['rotatedShares', 'cone.fits', '--frame galactic --nside 8', 0.02],
  ] as const)('%s: %s with %s is as fine sampling has it', async (name, file, options, most) => {
    const found = new Map((await mapOf(file, options)) as [number, number][]);
    const errors = areas[name].map((value, pixel) => Math.abs((found.get(pixel) ?? 0) - value));
    expect(Math.max(...errors)).toBeLessThan(most);
  });
});
