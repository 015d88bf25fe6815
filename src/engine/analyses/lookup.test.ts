import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { convertPoint } from '../sky/frames';
import { pixelCentre } from '../sky/healpix';
import { nestedPixel64, pixelCentre64 } from '../sky/healpix64';
import { analysis as lookup } from './lookup';
import {
  BLANK,
  catalogAt,
  healpixFile,
  mocFile,
  openWithMap,
  ringFile,
  uniq,
} from './lookup/testing/maps';

const messagesOf = ({ notices }: { notices: { message: string }[] }) =>
  notices.map(({ message }) => message).join('\n');

test('a galactic RING map gives each row its own pixel, and null where there is none', async () => {
  const map = ringFile(2, (pixel) => (pixel === 7 ? BLANK : pixel), { COORDSYS: 'G' });
  const pixels = range(192).reverse();
  const positions = pixels.map((one) => convertPoint(...pixelCentre(2, one), 'galactic', 'icrs'));
  const { column, run } = await openWithMap(catalogAt([null, ...positions]), map);
  const expected = pixels.map((pixel) => (pixel === 7 ? '' : String(pixel)));
  expect(await column(lookup, {}, 'c1')).toEqual(['', ...expected]);
  const finished = await run(lookup);
  expect(finished.result).toEqual({ rows: 193, found: 191, offSky: 1 });
  expect(messagesOf(finished)).toMatch(/blank there: 1\.\n.*no position: 1\./);
});

test('the filters of both tables apply, and a partial map may list its pixels in any order', async () => {
  const rows = [9, 3, 4, 5, 40].map((pixel) => [BigInt(pixel), 10 * pixel]);
  const map = healpixFile(rows, {
    ORDERING: 'NESTED',
    NSIDE: 2,
    INDXSCHM: 'EXPLICIT',
    COORDSYS: 'C',
  });
  const catalog = catalogAt([3, 4, 5, 6, 9, 40].map((pixel) => pixelCentre(1, pixel)));
  const where = (expression: string) => ({ steps: [{ kind: 'where' as const, expression }] });
  const { column } = await openWithMap(catalog, map, {
    own: where('id > 0'),
    map: where('c2 != 40'),
  });
  expect(await column(lookup, {}, 'c2')).toEqual(['', '50', '', '90', '400']);
});

test('neighbouring cells of order 29 are told apart', async () => {
  const first = nestedPixel64(29, 300, -60);
  const rows = [
    [uniq(29, first), 1],
    [uniq(29, first + 1n), 2],
    [uniq(0, 0), 3],
  ];
  const positions = [-1n, 0n, 1n, 2n].map((step) => pixelCentre64(29, first + step));
  const map = healpixFile(rows, { ORDERING: 'NUNIQ' });
  const { column } = await openWithMap(catalogAt([...positions, [45, 45]]), map);
  expect(await column(lookup, {}, 'c2')).toEqual(['', '1', '2', '', '3']);
});

test('what a MOC does not cover is 0, and only a row with no position is null', async () => {
  const catalog = catalogAt([[45, 45], [200, -45], null]);
  const { column } = await openWithMap(catalog, mocFile(uniq(0, 0)));
  expect(await column(lookup, {}, 'coverage')).toEqual(['1', '0', '']);
});

test.each([
  ['PROB', [0.4, 0.5, 0.1, 0], [0.4, 0.9, 1, 1]],
  ['PROBDENSITY', [3, 1, 2, 0], [3 / 9, 1, 5 / 9, 1]],
])('credible levels of %s rank cells of several sizes by density', async (name, values, levels) => {
  const cells = [uniq(1, 4), uniq(0, 0), uniq(1, 5), uniq(1, 6)];
  const map = healpixFile(
    cells.map((cell, at) => [cell, values[at]]),
    { ORDERING: 'NUNIQ', TTYPE2: name },
  );
  const positions = [pixelCentre(1, 4), pixelCentre(0, 0), pixelCentre(1, 5), pixelCentre(1, 6)];
  const { column } = await openWithMap(catalogAt(positions), map);
  const found = await column(lookup, { credibleLevel: true }, 'credible_level');
  expect(found.map(Number)).toEqual(levels.map((level) => expect.closeTo(level, 12)));
});

test('a table that is no map, cells that overlap and a negative probability are refused', async () => {
  const refusal = async (map: Uint8Array | string, params = {}) =>
    (await openWithMap(catalogAt([[1, 2]]), map)).run(lookup, params);
  await expect(refusal('ra,dec\n1,2\n')).rejects.toThrow(/^sky.*not a HEALPix map.*map second/s);
  const nested = healpixFile(
    [
      [uniq(0, 0), 1],
      [uniq(1, 0), 2],
    ],
    { ORDERING: 'NUNIQ' },
  );
  await expect(refusal(nested)).rejects.toThrow(/same part of the sky/);
  const signed = ringFile(0, (pixel) => pixel - 1, {});
  await expect(refusal(signed, { credibleLevel: true })).rejects.toThrow(/negative/);
});
