import { max, range, sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { openTable } from '../../../workers/testing/engine';
import { planeMask } from '../../recipe/plane-mask';
import { convertPoint } from '../../sky/frames';
import { nestedPixel, pixelCentre, pixelCount } from '../../sky/healpix';
import type { HealpixMap } from '../../sky/healpix-map';
import { pixelsInCone, separationDeg } from '../../sky/regions';
import { analysis } from '../map';
import { smoothByPairs } from './smoothing/by-pairs';
import { gaussianOf } from './smoothing/gaussian';
import { smoothOnGrid } from './smoothing/on-grid';
import { cutOut, ownIn, planPatches } from './smoothing/patches';

/** The definition, with no cut-off, at one of the pixels. */
function meanAt(map: Pick<HealpixMap, 'order' | 'pixels' | 'values'>, at: number, fwhmDeg: number) {
  const centre = pixelCentre(map.order, map.pixels[at]);
  const weights = map.pixels.map(
    (pixel) => 16 ** -((separationDeg(...centre, ...pixelCentre(map.order, pixel)) / fwhmDeg) ** 2),
  );
  return sum(weights, (weight, i) => weight * map.values[i]) / sum(weights);
}

const latitudesOf = ({ order, frame, pixels }: HealpixMap) =>
  Array.from(pixels, (pixel) =>
    Math.abs(convertPoint(...pixelCentre(order, pixel), frame, 'galactic')[1]),
  );

describe.each([
  ['a deep field on the pole', 20, 0, 90, 0.0012, 0.0003],
  ['a field across longitude 0', 8, 0, 10, 5, 1],
  ['a field where three faces meet', 5, 90, 41.8, 40, 12],
  ['the whole sky under a very wide kernel', 3, 200, -30, 180, 100],
])('a single bright pixel in %s', (_, order, lonDeg, latDeg, radiusDeg, fwhmDeg) => {
  const pixels = Float64Array.from(pixelsInCone({ lonDeg, latDeg, radiusDeg }, order));
  const bright = pixels.indexOf(nestedPixel(order, lonDeg, latDeg));
  const map = { order, pixels, values: pixels.map((_, at) => +(at === bright)) };
  test.each([
    ['pair by pair', smoothByPairs],
    ['on a grid', smoothOnGrid],
  ])('spreads as the definition says, %s', (_, smooth) => {
    const [start, end] = [bright - (bright % 32), Math.min(pixels.length, bright + 32)];
    const found = smooth({ ...map, ...gaussianOf(fwhmDeg), start, end });
    const errors = range(start, end, 3).map((at) => found[at - start] - meanAt(map, at, fwhmDeg));
    expect(max(errors, Math.abs)).toBeLessThan(2e-3 * meanAt(map, bright, fwhmDeg));
  });
});

test('patches take in all that reaches them, so their borders do not show', () => {
  const [order, gaussian] = [6, gaussianOf(3)];
  const pixels = Float64Array.from(range(pixelCount(order)));
  const values = pixels.map((pixel) => Math.sin(pixel));
  const { cuts, byPairs } = planPatches(order, pixels, gaussian);
  expect([byPairs, cuts.length]).toEqual([false, 12]);
  const [start, end] = cuts[4].own;
  const patch = { pixels: cutOut(pixels, cuts[4]), values: cutOut(values, cuts[4]) };
  expect(patch.pixels.length).toBeLessThan(pixels.length / 3);
  expect(smoothByPairs({ ...gaussian, ...patch, ...ownIn(cuts[4]), order })).toEqual(
    smoothByPairs({ ...gaussian, pixels, values, start, end, order }),
  );
});

const STARS = 'glon,glat,v\n10,30,1\n10,30,3\n14,30,8\n200,-3,5\n200,-24,5\n';

test('counts spread into empty pixels and keep their total, in a field too deep for a whole sky', async () => {
  const { run } = await openTable(STARS);
  const { map, rows } = (await run(analysis, { nside: 2 ** 20, smooth: 0.0002 })).result;
  expect(rows).toBe(5);
  expect(map.pixels.length).toBeGreaterThan(400);
  expect(sum(map.values)).toBeCloseTo(5, 2);
});

test('in a map of means an empty pixel takes no part and stays empty', async () => {
  const { run } = await openTable(STARS);
  const params = { nside: 32, value: 'mean(v)' };
  const plain = (await run(analysis, params)).result.map;
  const { map } = (await run(analysis, { ...params, smooth: 6 })).result;
  expect(map.pixels).toEqual(plain.pixels);
  expect([...map.values]).toEqual(range(4).map((at) => expect.closeTo(meanAt(plain, at, 6), 9)));
});

test.each(['fits', 'arrow'] as const)(
  'counts saved as %s with a masked plane smooth as their catalog does, and not into the mask',
  async (format) => {
    const stars = await openTable(STARS, { steps: [planeMask(15)] });
    const copy = await openTable({ copy: await stars.bytes(analysis, { nside: 8 }, { format }) });
    const { map } = (await stars.run(analysis, { nside: 8, smooth: 20 })).result;
    expect(Math.min(...latitudesOf(map))).toBeGreaterThan(15);
    expect((await copy.run(analysis, { smooth: 20 })).result.map).toMatchObject({
      pixels: map.pixels,
      values: map.values,
    });
  },
);

test('a mask on a map file keeps its width in another frame and resolution', async () => {
  const stars = await openTable(STARS);
  const file = await stars.bytes(analysis, { nside: 2, smooth: 180 }, { format: 'fits' });
  const { run } = await openTable({ 'sky.fits': file }, { steps: [planeMask(25)] });
  const { map } = (await run(analysis, { nside: 16 })).result;
  expect(Math.min(...latitudesOf(map))).toBeCloseTo(25, 0);
});

test('without an nside, counts get pixels that suit the width', async () => {
  const { run } = await openTable(STARS);
  expect((await run(analysis, { smooth: 10 })).result.map.order).toBe(5);
});

test('a width under a pixel gets a notice, and one that would take too long a remedy', async () => {
  const { run } = await openTable(STARS);
  const { notices } = await run(analysis, { nside: 4, smooth: 1 });
  expect(notices.map(({ message }) => message).join()).toMatch(/narrower than a pixel, of 15°/);
  await expect(run(analysis, { nside: 2 ** 16, smooth: 5 })).rejects.toThrow(
    /would take too long. Choose an nside of \d+ or less \(64 is fine enough/,
  );
});
