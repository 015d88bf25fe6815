import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { pixelAreaDeg2, pixelCentre } from '../sky/healpix';
import { analysis as lookup } from './lookup';
import { BLANK, catalogAt, mocFile, openWithMap, ringFile, uniq } from './lookup/testing/maps';
import { analysis as within } from './within';

/** A row in each pixel of order 2, with that pixel's number as its id. */
const EVERY_PIXEL = catalogAt(range(192).map((pixel) => pixelCentre(2, pixel)));

const openMap = (valueOf: (pixel: number) => number, name = 'T') =>
  openWithMap(EVERY_PIXEL, ringFile(2, valueOf, { COORDSYS: 'C', TTYPE1: name }));

test('rows are kept inside a MOC, outside it, or all with a flag, and one with no position is neither', async () => {
  const catalog = catalogAt([[45, 45], null, [200, -45], pixelCentre(3, 500)]);
  const { column, run } = await openWithMap(catalog, mocFile(uniq(0, 0), uniq(3, 500)));
  expect(await column(within, {}, 'id')).toEqual(['0', '3']);
  expect(await column(within, { keep: 'outside' }, 'id')).toEqual(['2']);
  expect(await column(within, { keep: 'all' }, 'in_region')).toEqual(['true', '', 'false', 'true']);
  const areaDeg2 = expect.closeTo(pixelAreaDeg2(0) + pixelAreaDeg2(3), 8);
  expect((await run(within)).result).toMatchObject({ kind: 'moc', inside: 2, offSky: 1, areaDeg2 });
  await expect(run(within, { level: 90 })).rejects.toThrow(/MOC has no credible levels/);
});

test('a mask is where its column, or a condition, is neither 0 nor blank', async () => {
  const { column } = await openMap((pixel) => [0, BLANK, -2, 5][pixel] ?? 0);
  expect(await column(within, {}, 'id')).toEqual(['2', '3']);
  expect(await column(within, { column: 'T > 0' }, 'id')).toEqual(['3']);
  const single = await openMap((pixel) => Number(pixel === 8));
  expect(await single.column(within, {}, 'id')).toEqual(['8']);
});

test('a map that adds up to 1 is a probability, whose region ends at the last whole cell', async () => {
  const { column, run } = await openMap((pixel) => [0.1, 0.6, 0.05, 0.2, 0.05][pixel] ?? 0);
  expect(await column(within, {}, 'id')).toEqual(['0', '1', '3']);
  expect(await column(within, { level: 89 }, 'id')).toEqual(['1', '3']);
  expect(await column(within, { level: 100 }, 'id')).toEqual(['0', '1', '2', '3', '4']);
  expect((await run(within, { level: 50 })).notices.at(-1)?.message).toMatch(/region is empty/);
});

test('a flat probability has a region of the right area, and the levels that lookup gives', async () => {
  const { column, run } = await openMap((pixel) => (pixel < 100 ? 3 : 0), 'PROB');
  const { result, notices } = await run(within, { level: 75 });
  expect(result.areaDeg2).toBeCloseTo(75 * pixelAreaDeg2(2), 8);
  expect(notices.at(-1)?.message).toMatch(/adds up to 300, not 1/);
  const levels = await column(lookup, { credibleLevel: true }, 'credible_level');
  const flags = await column(within, { level: 75, keep: 'all' }, 'in_region');
  expect(flags).toEqual(levels.map((level) => String(Number(level) <= 0.75)));
});
