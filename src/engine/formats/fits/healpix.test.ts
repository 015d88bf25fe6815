import fc from 'fast-check';
import { expect, test } from 'vitest';
import { concatBytes } from '../../bytes';
import { FRAMES } from '../../sky/frame-names';
import { nestedPixel, pixelCount } from '../../sky/healpix';
import type { HealpixMap } from '../../sky/healpix-map';
import { readTable } from '../testing/read';
import { healpixFits } from './healpix-writer';
import { mocFits } from './moc-writer';
import { reader } from './reader';
import { fitsFile, hex, table } from './testing/build';

const read = (parts: Iterable<Uint8Array>) => readTable(reader, concatBytes([...parts]), {}, 500);

function mapOf(order: number, numbers: number[], frame: HealpixMap['frame'] = 'icrs'): HealpixMap {
  const pixels = Float64Array.from(new Set(numbers)).sort();
  return { order, frame, pixels, values: pixels.map((pixel) => pixel / 3), label: 'mean(z)' };
}

const anyMap = fc.constantFrom(0, 1, 3, 12, 24).chain((order) => {
  const pixel = fc.integer({ min: 0, max: pixelCount(order) - 1 });
  const pixels = fc.array(pixel, { maxLength: 100, size: 'max' });
  return fc.tuple(pixels, fc.constantFrom(...FRAMES)).map((drawn) => mapOf(order, ...drawn));
});

test('every value of a written map comes back at its place on the sky', async () => {
  const ordering = fc.constantFrom('ring' as const, 'nested' as const);
  await fc.assert(
    fc.asyncProperty(anyMap, ordering, async (map, scheme) => {
      const { cells, healpix, position } = await read(healpixFits(map, scheme));
      expect(healpix).toEqual({ order: map.order, frame: map.frame, column: 'mean_z' });
      const [lon, lat] = [cells[position!.lon!], cells[position!.lat!]] as number[][];
      const found = cells.mean_z.flatMap((value, row): [number, unknown][] =>
        value === null ? [] : [[nestedPixel(map.order, lon[row], lat[row]), value]],
      );
      expect(new Map(found)).toEqual(new Map([...map.pixels].map((pixel) => [pixel, pixel / 3])));
    }),
  );
});

test('a written MOC opens as the same pixels', async () => {
  await fc.assert(
    fc.asyncProperty(anyMap, async (map) => {
      const { cells, healpix } = await read(mocFits({ ...map, frame: 'icrs' }));
      expect(healpix?.order).toBe(map.order);
      expect(cells.pixel.map(Number)).toEqual([...map.pixels]);
      expect(cells.coverage).toEqual([...map.pixels].map(() => 1));
    }),
  );
});

test('a MOC merges four siblings into their parent, and must be in ICRS', () => {
  const pixels = [3, 4, 5, 6, 7, ...Array.from({ length: 16 }, (_, i) => 32 + i)];
  const rows = concatBytes([...mocFits(mapOf(2, pixels))]).subarray(5760, 5760 + 32);
  expect(rows).toEqual(
    hex([4 + 2, 16 + 1, 64 + 3, 0].map((n) => n.toString(16).padStart(16, '0')).join('')),
  );
  expect(() => mocFits(mapOf(2, pixels, 'galactic'))).toThrow(/always in ICRS/);
});

const HEALPIX = { PIXTYPE: 'HEALPIX', ORDERING: 'NESTED' };

test('a MOC of ranges too fine to list is shown coarser, with a notice', async () => {
  const range = ['0000000000000000', '0000000000000001'].map(hex);
  const { cells, said } = await read([fitsFile(table(['K'], range, { ORDERING: 'RANGE' }))]);
  expect(cells).toMatchObject({ pixel: [0n], coverage: [4 ** -5] });
  expect(said).toMatch(/order 29 is shown at order 24/);
});

test.each([1024, 196_608])('a map with %d pixels a row has one row for each', async (perRow) => {
  const sky = new Uint8Array(196_608).map((_, pixel) => pixel % 251);
  const rows = Array.from({ length: sky.length / perRow }, (_, row) =>
    sky.subarray(row * perRow, (row + 1) * perRow),
  );
  const file = fitsFile(table([`${perRow}B`], rows, { ...HEALPIX, NSIDE: 128 }));
  const { cells, healpix, said } = await readTable(reader, file, {}, 50_000);
  expect(cells.pixel).toHaveLength(sky.length);
  expect(cells.c1.every((value, row) => value === Number(cells.pixel[row]) % 251)).toBe(true);
  expect(healpix).toEqual({ order: 7, frame: 'galactic', column: 'c1' });
  expect(said).toMatch(/does not name its frame/);
});

test('a map whose pixels differ in size has a row at the centre of each', async () => {
  const file = table(['J', 'B'], [hex('00000008 01')], { ...HEALPIX, ORDERING: 'NUNIQ' });
  const { cells, healpix } = await read([fitsFile(file)]);
  expect(cells).toEqual({ c1: [8], c2: [1], ra: [0], dec: [0] });
  expect(healpix).toBeUndefined();
});

test('a map that cannot be drawn opens as a table and says why', async () => {
  const file = table(['B'], [hex('01')], { ...HEALPIX, ORDERING: 'RING', NSIDE: 3 });
  expect((await read([fitsFile(file)])).said).toMatch(/NSIDE is not a power of two/);
});

test('rows are pixels only if they fill the sky, or the stated part of it', async () => {
  const open = (rows: number, cards: object) =>
    read([fitsFile(table(['B'], Array(rows).fill(hex('01')), { NSIDE: 1, ...cards }))]);
  expect((await open(12, { ORDERING: 'RING' })).healpix?.order).toBe(0);
  expect((await open(2, { ...HEALPIX, FIRSTPIX: 4, LASTPIX: 5 })).cells.pixel).toEqual([4n, 5n]);
  const catalog = await open(2, HEALPIX);
  expect(catalog.cells).toEqual({ c1: [1, 1] });
  expect(catalog.said).toMatch(/read as a table: its rows are neither/);
  expect((await open(12, { PIXTYPE: 'HEALPIX', INDXSCHM: 'IMPLICIT' })).said).toMatch(/ORDERING/);
});

test.each(['MOC', 'MOCDIM'])('a MOC of times, marked by %s, is not put on the sky', async (key) => {
  const file = table(['J'], [hex('00000008')], { ...HEALPIX, ORDERING: 'NUNIQ', [key]: 'TIME' });
  expect((await read([fitsFile(file)])).cells).toEqual({ c1: [8] });
});
