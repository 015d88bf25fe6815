import { range, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { openTable } from '../../../workers/testing/engine';
import type { SheetInput } from '../../recipe/sheet';
import { FRAMES } from '../../sky/frame-names';
import { convertPoint } from '../../sky/frames';
import {
  nestedPixel,
  nestedToRing,
  pixelAreaDeg2,
  pixelCentre,
  pixelCount,
} from '../../sky/healpix';
import { separationDeg } from '../../sky/regions';
import { BLANK, healpixFile, uniq } from '../lookup/testing/maps';
import { analysis } from '../map';

/** A FITS table whose columns c1, c2... are of bigints or of doubles. */
async function open(rows: (number | bigint)[][], cards: object, sheet: SheetInput = {}) {
  const file = healpixFile(rows, cards);
  const opened = await openTable({ 'sky.fits': file }, sheet, { chunkBytes: 1000 });
  const map = async (params: object = {}) => (await opened.run(analysis, params)).result.map;
  async function entries(params: object) {
    const { pixels, values } = await map(params);
    return Object.fromEntries(Array.from(pixels, (pixel, i) => [pixel, values[i]]));
  }
  return { ...opened, map, entries };
}

/** A galactic map in RING order, from the value of each NESTED pixel. */
function wholeSky(order: number, valueOf: (pixel: number) => number, sheet?: SheetInput) {
  const rows: number[][] = [];
  for (const pixel of range(pixelCount(order))) rows[nestedToRing(order, pixel)] = [valueOf(pixel)];
  return open(rows, { ORDERING: 'RING', NSIDE: 2 ** order, COORDSYS: 'G' }, sheet);
}

const moc = (...cells: bigint[]) =>
  open(
    cells.map((cell) => [cell]),
    { ORDERING: 'NUNIQ' },
  );

test('a coarser pixel is reduced from the parts that have a value', async () => {
  const { entries } = await wholeSky(1, (pixel) => [1, 2, 6][pixel] ?? BLANK);
  const at = (value: string) => entries({ nside: 1, value });
  expect(await entries({ nside: 1 })).toEqual({ 0: 3 });
  expect(await at('sum(c1)')).toEqual({ 0: 9 });
  expect(await at('min(c1)')).toEqual({ 0: 1 });
  expect(await at('max(c1)')).toEqual({ 0: 6 });
  expect((await at('count'))[0]).toBe(4);
});

test('finer pixels keep a mean, an extreme and a density, and share out a sum and a count', async () => {
  const { entries } = await wholeSky(0, (pixel) => (pixel === 1 ? 8 : BLANK));
  const at = (value: string) => entries({ nside: 2, value });
  const each = (value: number) => ({ 4: value, 5: value, 6: value, 7: value });
  expect(await at('mean(c1)')).toEqual(each(8));
  expect(await at('max(c1)')).toEqual(each(8));
  expect(await at('sum(c1)')).toEqual(each(2));
  expect(await at('count')).toMatchObject(each(0.25));
  expect(await at('density')).toMatchObject(each(1 / pixelAreaDeg2(0)));
});

test.each([1, 8, 32])(
  'a whole sky stays whole and in place in another frame, at nside %i',
  async (nside) => {
    const height = ([, latDeg]: number[]) => Math.sin((latDeg * Math.PI) / 180);
    const { map } = await wholeSky(3, (pixel) => height(pixelCentre(3, pixel)));
    const { order, pixels, values } = await map({ nside, frame: 'icrs' });
    expect([...pixels]).toEqual(range(12 * nside ** 2));
    const errors = values.map((value, pixel) =>
      Math.abs(value - height(convertPoint(...pixelCentre(order, pixel), 'icrs', 'galactic'))),
    );
    expect(Math.max(...errors)).toBeLessThan(0.11);
  },
);

test.each(FRAMES)(
  'a sum, a count and the extremes are conserved in the %s frame',
  async (frame) => {
    const valueOf = (pixel: number) => (pixel % 97 === 3 ? pixel : BLANK);
    const held = range(768).filter((pixel) => valueOf(pixel) !== BLANK);
    const { map } = await wholeSky(3, valueOf, {
      steps: [{ kind: 'where', expression: 'c1 > 0' }],
    });
    const at = async (nside: number, value: string) => (await map({ nside, frame, value })).values;
    expect(sum(await at(2, 'sum(c1)'))).toBeCloseTo(sum(held), 8);
    expect(sum(await at(16, 'count'))).toBeCloseTo(held.length, 8);
    expect(Math.max(...(await at(8, 'max(c1)')))).toBe(held.at(-1));
  },
);

test('a MOC gives the share of each pixel that it covers', async () => {
  const { entries, map } = await moc(uniq(1, 20), uniq(3, 0));
  expect(await entries({ nside: 1 })).toEqual({ 0: 1 / 64, 5: 1 / 4 });
  expect([...(await map({ nside: 16 })).values]).toEqual(Array(68).fill(1));
  const { values } = await map({ nside: 16, frame: 'galactic' });
  expect(sum(values) / 68).toBeCloseTo(1, 2);
  expect(Math.max(...values)).toBe(1);
});

test('a MOC too fine to flatten has exact shares at any order', async () => {
  const last = 12n * 4n ** 29n - 1n;
  const { entries, map } = await moc(uniq(8, 0), uniq(29, last));
  expect(await entries({ nside: 1 })).toEqual({ 0: 4 ** -8, 11: 4 ** -29 });
  const near = { lonDeg: 315, latDeg: 0, radiusDeg: 1e-4 };
  expect(await entries({ nside: 2 ** 24, near })).toEqual({ [pixelCount(24) - 1]: 4 ** -5 });
  const turned = await map({ nside: 4, frame: 'ecliptic' });
  const pixel = nestedPixel(2, ...convertPoint(315, 0, 'icrs', 'ecliptic'));
  expect(turned.values[turned.pixels.indexOf(pixel)] / 4 ** -27).toBeCloseTo(1, 0);
});

const MULTI_ORDER = [
  ...range(1, 12).map((pixel) => [uniq(0, pixel), 1]),
  ...range(1, 4).map((pixel) => [uniq(1, pixel), 1]),
  ...range(4).map((pixel) => [uniq(2, pixel), 9]),
];

test('a multi-order map is weighed by area, and opens at its finest order', async () => {
  const { entries, map } = await open(MULTI_ORDER, { ORDERING: 'NUNIQ' });
  expect(await entries({ nside: 1 })).toMatchObject({ 0: 3, 11: 1 });
  const { order, label, values } = await map();
  expect([order, label, [...values]]).toEqual([
    2,
    'mean(c2)',
    range(192).map((i) => (i < 4 ? 9 : 1)),
  ]);
});

test.each(['galactic', 'icrs'] as const)(
  'a zoomed view in %s fills its cone, and little more',
  async (frame) => {
    const { map } = await wholeSky(0, () => 7);
    const near = { lonDeg: 45, latDeg: 0, radiusDeg: 0.01 };
    const { pixels, values } = await map({ nside: 2 ** 16, frame, near });
    const away = pixels.map((pixel) => separationDeg(45, 0, ...pixelCentre(16, pixel)));
    const inside = away.filter((deg) => deg <= 0.01).length;
    expect((inside * pixelAreaDeg2(16)) / (Math.PI * 1e-4)).toBeCloseTo(1, 1);
    expect(Math.max(...away)).toBeLessThan(0.013);
    expect(new Set(values)).toEqual(new Set([7]));
  },
);

test('billions of pixels are refused with an nside that fits, and are not needed to draw', async () => {
  const { map, csv } = await wholeSky(1, () => 1);
  await expect(map({ nside: 2 ** 14 })).rejects.toThrow(/3,221,225,472 pixels.*nside of 2048/s);
  await expect(map({ nside: 2 ** 14, frame: 'icrs' })).rejects.toThrow(/nside of 2048/);
  await expect(csv(analysis, { nside: 2 ** 29 })).rejects.toThrow(/16777216 at most/);
  expect((await map({ nside: 2 ** 14, forDisplay: true })).order).toBe(1);
});

test('the areas are in the frame that the user gives, and other columns make points of them', async () => {
  const valueOf = (pixel: number) => pixel / 10;
  const overridden = await wholeSky(1, valueOf, { position: { frame: 'ecliptic' } });
  expect(await overridden.map()).toMatchObject({
    frame: 'ecliptic',
    values: Float64Array.from(range(48), valueOf),
  });
  const points = await wholeSky(1, valueOf, {
    position: { lon: 'glon', lat: 'c1', frame: 'icrs' },
  });
  const { label, values } = await points.map({ nside: 64 });
  expect([label, sum(values), values.every(Number.isInteger)]).toEqual(['count', 48, true]);
  const old = await wholeSky(1, valueOf, { position: { frame: 'fk4' } });
  const { notices } = await old.run(analysis);
  expect(notices.map(({ message }) => message).join()).toMatch(/mapped as points/);
});

test('the pixel numbers alone place the areas, and a number that is no pixel is counted', async () => {
  const position = { lon: 'c1', lat: 'c1' };
  const { run } = await open([...MULTI_ORDER, [3n, 5]], { ORDERING: 'NUNIQ' }, { position });
  const { map, rows, offSky } = (await run(analysis, { nside: 1 })).result;
  expect([map.values[0], map.values.length, rows, offSky]).toEqual([3, 12, 18, 1]);
});

test('a map with no rows left is empty in any frame', async () => {
  const { entries } = await wholeSky(1, () => BLANK);
  expect([await entries({}), await entries({ frame: 'icrs' })]).toEqual([{}, {}]);
});

test('a statistic that is not weighted by area is refused by name', async () => {
  const { map } = await wholeSky(1, (pixel) => pixel);
  await expect(map({ value: 'median(1)' })).rejects.toThrow(/median is not weighted by area/);
});
