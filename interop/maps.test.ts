import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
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

async function rowsOf(file: string, ...options: string[]): Promise<number[][]> {
  const { stdout } = await skysift('table', join(folder, file), ...options);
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
  expect(await rowsOf(`healpy-${ordering}.fits`, ...options)).toEqual(truth[ordering]);
});

test.each(['ranges', 'nuniq'])("Skysift reads mocpy's MOC of %s", async (kind) => {
  expect(await rowsOf(`mocpy-${kind}.fits`, '--select', 'pixel,coverage,ra,dec')).toEqual(
    truth.nested.map(([pixel], row) => [
      pixel,
      1,
      ...truth.centres[row].map((angle) => expect.closeTo(angle, 10)),
    ]),
  );
});
