import { range, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { type Files, openTable, sourcesOf } from '../../workers/testing/engine';
import { concatBytes } from '../bytes';
import { healpixFits } from '../formats/fits/healpix-writer';
import { mocFits } from '../formats/fits/moc-writer';
import { planeMask } from '../recipe/plane-mask';
import { newSheet, preparationOf, type SheetInput } from '../recipe/sheet';
import { nestedPixel, pixelCentre } from '../sky/healpix';
import type { HealpixMap } from '../sky/healpix-map';
import { analysis } from './combine';
import { unitOf } from './combine/units';

/** NaN is a blank. */
function mapOf(order: number, values: number[], more?: Partial<HealpixMap>): HealpixMap {
  const pixels = Float64Array.from(range(values.length).filter((at) => !Number.isNaN(values[at])));
  return {
    order,
    frame: 'icrs',
    pixels,
    values: pixels.map((at) => values[at]),
    label: 'T',
    ...more,
  };
}
const fileOf = (...args: Parameters<typeof mapOf>) => ({
  'map.fits': concatBytes([...healpixFits(mapOf(...args), 'ring')]),
});
const mocOf = (order: number, cells: number[]) => ({
  'moc.fits': concatBytes([...mocFits({ ...mapOf(order, []), pixels: Float64Array.from(cells) })]),
});
/** A row at the centre of each of these base pixels. */
const catalogOf = (...pixels: number[]) =>
  ['ra,dec,v', ...pixels.map((pixel, row) => [...pixelCentre(0, pixel), row].join())].join('\n');

async function open(first: Files, second: Files, sheet: SheetInput = {}) {
  const opened = await openTable(first, sheet);
  const [table] = await opened.engine.open(sourcesOf(second), {});
  const other = { table, preparation: preparationOf(newSheet()) };
  return {
    saved: (params: object) => opened.bytes(analysis, params, { format: 'arrow' }, { other }),
    async combine(params: object) {
      const { result, notices } = await opened.run(analysis, params, { other });
      const { pixels, values } = result.map;
      const byPixel = Object.fromEntries(Array.from(pixels, (pixel, at) => [pixel, values[at]]));
      return { ...result, byPixel, said: notices.map(({ message }) => message).join('\n') };
    },
  };
}

test('arithmetic is blank where either map is, or the divisor is zero, and counts each', async () => {
  const { combine } = await open(fileOf(0, [6, NaN, 1, 5]), fileOf(0, [3, 1, NaN, 0]));
  expect((await combine({ op: 'add' })).byPixel).toEqual({ 0: 9, 3: 5 });
  expect((await combine({ op: 'subtract' })).byPixel).toEqual({ 0: 3, 3: 5 });
  expect((await combine({ op: 'multiply' })).byPixel).toEqual({ 0: 18, 3: 0 });
  const { byPixel, blanks, said } = await combine({ op: 'divide' });
  expect([byPixel, blanks]).toEqual([{ 0: 2 }, { inFirst: 1, inSecond: 1, byZero: 1, masked: 0 }]);
  expect(said).toContain('divided by zero: 1.');
});

test('the result has the coarser resolution and the first frame, unless they are chosen', async () => {
  const { combine } = await open(fileOf(1, [1, 2, NaN, 6]), fileOf(0, [10]));
  expect((await combine({ op: 'add' })).byPixel).toEqual({ 0: 13 });
  expect((await combine({ op: 'add', nside: 2 })).byPixel).toEqual({ 0: 11, 1: 12, 3: 16 });
  const whole = (value: number, frame: HealpixMap['frame']) =>
    fileOf(0, Array<number>(12).fill(value), { frame });
  const turned = await open(whole(6, 'galactic'), whole(3, 'ecliptic'));
  const { map } = await turned.combine({ op: 'divide' });
  expect([map.frame, ...map.values]).toEqual(['galactic', ...Array(12).fill(expect.closeTo(2))]);
});

test('a catalog counts as 0 where it has no rows, but its statistics are blank there', async () => {
  const { combine } = await open(fileOf(0, [5, 5, 5]), catalogOf(0, 0, 1));
  expect((await combine({ op: 'subtract' })).byPixel).toEqual({ 0: 3, 1: 4, 2: 5 });
  expect((await combine({ op: 'add', otherValue: 'median(v)' })).byPixel).toEqual({ 0: 5.5, 1: 7 });
});

test('a mask keeps the pixels that are half inside it, and its inverse exactly the rest', async () => {
  const sky = fileOf(0, [1, 2, 3, 4]);
  for (const mask of [
    mocOf(1, [0, 1, 2, 3, 4, 5, 8]),
    fileOf(1, [...[7, 7, 7, 7], ...[-1, 1, 0, NaN], 1]),
  ]) {
    const { combine } = await open(sky, mask);
    expect(await combine({ op: 'mask' })).toMatchObject({
      byPixel: { 0: 1, 1: 2 },
      blanks: { masked: 2 },
    });
    expect((await combine({ op: 'mask', invert: true })).byPixel).toEqual({ 2: 3, 3: 4 });
  }
  const { combine } = await open(sky, sky);
  expect((await combine({ op: 'mask', otherValue: 'mean(T > 3)' })).byPixel).toEqual({ 3: 4 });
  await expect(combine({ op: 'add', invert: true })).rejects.toThrow('Only a mask can be inverted');
});

test('masked counts list their zeros, since a blank then means masked', async () => {
  const { combine } = await open(catalogOf(0, 5), mocOf(0, [0, 1]));
  expect((await combine({ op: 'mask', nside: 1 })).byPixel).toEqual({ 0: 1, 1: 0 });
  const { map } = await combine({ op: 'mask', nside: 1, invert: true });
  expect([map.pixels.length, sum(map.values)]).toEqual([10, 1]);
});

test('a masked plane is blank, and not 0, in counts that are combined', async () => {
  const sheet = { steps: [planeMask(10)] };
  const { combine } = await open(
    'glon,glat\n0,0\n0,80\n',
    fileOf(2, Array<number>(192).fill(1)),
    sheet,
  );
  const { byPixel } = await combine({ op: 'add', frame: 'icrs', nside: 4 });
  expect(byPixel[nestedPixel(2, 266.4, -28.9)]).toBeUndefined();
  expect(byPixel[nestedPixel(2, 12.9, -27.1)]).toBe(1);
});

test('a small deep field takes only its part of a whole-sky map', async () => {
  const { combine } = await open('ra,dec,v\n45,40,8\n45.001,40,6\n', fileOf(0, range(2, 14)));
  const { map } = await combine({ op: 'divide', value: 'mean(v)', nside: 2 ** 18 });
  expect([...map.values].sort()).toEqual([3, 4]);
});

test('a result is a map that combines again, and remembers that its empty pixels are 0', async () => {
  const counts = await open(catalogOf(0, 0, 1), catalogOf(0));
  const difference = await counts.saved({ op: 'subtract', nside: 1 });
  const { combine } = await open({ difference }, fileOf(0, [5, 5, 5]));
  expect((await combine({ op: 'add' })).byPixel).toEqual({ 0: 6, 1: 6, 2: 5 });
});

test('an error says which of the two tables it is about', async () => {
  const sky = fileOf(0, [1]);
  const { combine } = await open(sky, { 'notes.csv': 'note\nfaint\n' });
  await expect(combine({ op: 'add' })).rejects.toThrow(/^notes: This table has no position/);
  await expect(combine({ op: 'add', value: 'mean(Q)' })).rejects.toThrow(/^map\b.*Q/);
});

test('units follow the operation, and are never converted', async () => {
  expect(unitOf('divide', 'mK', 'km/s')).toBe('mK km-1 s');
  expect(unitOf('divide', 'km / s', 'km.s**-1')).toBeUndefined();
  expect(unitOf('divide', undefined, 'deg-2')).toBe('deg2');
  expect(unitOf('multiply', 'K', 'K')).toBe('K2');
  expect(unitOf('multiply', '10**3 K', 'm')).toBe('(10**3 K) (m)');
  expect(unitOf('subtract', 'km/s', 'km s-1')).toBe('km/s');
  expect(unitOf('mask', 'K', 'mag')).toBe('K');
  const { combine } = await open(fileOf(0, [1], { unit: 'K' }), fileOf(0, [1], { unit: 'mK' }));
  const { map, said } = await combine({ op: 'add' });
  expect(map.unit).toBeUndefined();
  expect(said).toContain('The first map is in K and the second is in mK. Nothing was converted');
});
