import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openTable } from '../../../workers/testing/engine';
import { analysis as info } from '../../analyses/info';
import { analysis as allRows } from '../../analyses/table';
import { concatBytes } from '../../bytes';
import { FRAMES } from '../../sky/frame-names';
import { nestedPixel, pixelCount } from '../../sky/healpix';
import type { HealpixMap } from '../../sky/healpix-map';
import { readTable } from '../testing/read';
import { healpixFits } from './healpix-writer';
import { mocFits } from './moc-writer';
import { reader } from './reader';
import { fitsFile, hex, table } from './testing/build';

async function read(parts: Iterable<Uint8Array>, chunkBytes = 500) {
  const opened = await readTable(reader, concatBytes([...parts]), {}, chunkBytes);
  const [lon, lat] = opened.fields
    .filter(({ sky }) => sky?.main)
    .map(({ name }) => opened.cells[name]);
  return { ...opened, lon, lat, healpix: opened.fields.find(({ healpix }) => healpix)?.healpix };
}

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
      const { cells, healpix, ...centres } = await read(healpixFits(map, scheme));
      expect(healpix).toEqual({ order: map.order, frame: map.frame, ordering: scheme });
      const [lon, lat] = [centres.lon, centres.lat] as number[][];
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

test('a MOC of ranges too fine to list keeps its cells, with a notice', async () => {
  const range = ['0000000000000000', '0000000000000001'].map(hex);
  const { cells, said } = await read([fitsFile(table(['K'], range, { ORDERING: 'RANGE' }))]);
  expect(cells).toMatchObject({ pixel: [4n ** 30n], coverage: [1] });
  expect(said).toMatch(/order 29 is too fine to list by pixel/);
});

test.each([1024, 196_608])('a map with %d pixels a row has one row for each', async (perRow) => {
  const sky = new Uint8Array(196_608).map((_, pixel) => pixel % 251);
  const rows = Array.from({ length: sky.length / perRow }, (_, row) =>
    sky.subarray(row * perRow, (row + 1) * perRow),
  );
  const file = fitsFile(table([`${perRow}B`], rows, { ...HEALPIX, NSIDE: 128 }));
  const { cells, healpix } = await read([file], 50_000);
  expect(cells.pixel).toHaveLength(sky.length);
  expect(cells.c1.every((value, row) => value === Number(cells.pixel[row]) % 251)).toBe(true);
  expect(healpix).toEqual({ order: 7, frame: 'galactic', ordering: 'nested' });
});

test('a map that names no frame is taken as galactic, with a question until it is answered', async () => {
  const files = {
    'map.fits': fitsFile(table(['12B'], [new Uint8Array(12)], HEALPIX)),
  };
  const { notices } = await (await openTable(files)).run(info);
  expect(notices).toMatchObject([
    { message: expect.stringMatching('does not name its frame'), choices: { length: 3 } },
  ]);
  const copy = await (await openTable(files)).bytes(allRows, {}, { format: 'fits' });
  expect((await (await openTable(copy)).run(info)).notices).toEqual(notices);
  const answered = await openTable(files, { position: notices[0].choices![0].position });
  expect(await answered.run(info)).toMatchObject({
    result: { position: { frame: 'icrs' } },
    notices: [],
  });
});

test('a map whose pixels differ in size has a row at the centre of each', async () => {
  const file = table(['J', 'B'], [hex('00000008 01')], { ...HEALPIX, ORDERING: 'NUNIQ' });
  const { cells, healpix } = await read([fitsFile(file)]);
  expect(cells).toEqual({ c1: [8], c2: [1], ra: [0], dec: [0] });
  expect(healpix).toEqual({ ordering: 'nuniq', frame: 'icrs' });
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

test.each([
  [{ ORDERING: 'NUNIQ', MOC: 'TIME' }, 'time'],
  [{ ORDERING: 'RANGE', MOCDIM: 'TIME.SPACE' }, 'time and space'],
  [{ ORDERING: 'RANGE29' }, 'time and space'],
  [{ ORDERING: 'RANGE', MOCDIM: 'FREQUENCY' }, 'frequency'],
  [{ ORDERING: 'RANGE', MOCDIM: 'FREQUENCY.SPACE' }, 'frequency and space'],
])('a MOC with %o is a plain table, and says why', async (cards, axes) => {
  const file = table(['J'], [hex('00000008'), hex('00000002')], { ...HEALPIX, ...cards });
  const { cells, said } = await read([fitsFile(file)]);
  expect(cells).toEqual({ c1: [8, 2] });
  expect(said).toContain(`This is a MOC of ${axes}.`);
});

test.each([
  ['I', -32768, '8000', '8001', -32767],
  ['K', -1, 'ffffffffffffffff', '0000000000000001', 1n],
  ['E', -999.9, 'c479f99a', 'c47a0000', -1000],
  ['D', 0, '0000000000000000', '3ff0000000000000', 1],
  ['E', 0, 'f1a55862', '3f800000', 1],
])('a %s map with BAD_DATA %d has null for %s', async (form, BAD_DATA, blank, other, value) => {
  const rows = [hex(`00000000 ${blank}`), hex(`00000001 ${other}`)];
  const file = table(['J', form], rows, { ...HEALPIX, NSIDE: 1, INDXSCHM: 'EXPLICIT', BAD_DATA });
  expect((await read([fitsFile(file)])).cells).toMatchObject({ c1: [0, 1], c2: [null, value] });
});
