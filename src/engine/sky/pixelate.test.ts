import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { type Frame, FRAMES } from './frame-names';
import { convertPoint, rotationMatrix } from './frames';
import { nestedPixel, pixelBoundary, pixelCount } from './healpix';
import { writeClearPixels } from './pixel-kernel';
import { FINE_ORDER, finePixels, healpix29, nestedPixels, OFF_SKY } from './pixelate';
import { anyPoint, skyOf, spiral } from './testing/points';
import type { LonLat } from './vector';

const anyFrame = fc.constantFrom(...FRAMES);

function mismatches(points: LonLat[], from: Frame, to: Frame, pixelate = finePixels) {
  const found = pixelate(skyOf(points), from, to);
  return points.filter(
    (point, row) => found[row] !== nestedPixel(FINE_ORDER, ...convertPoint(...point, from, to)),
  );
}

afterEach(() => void vi.unstubAllGlobals());

test('the SIMD path gives the plain pixels for any number of rows', () => {
  fc.assert(
    fc.property(fc.array(anyPoint, { size: 'medium' }), anyFrame, anyFrame, (points, from, to) => {
      expect(mismatches(points, from, to)).toEqual([]);
    }),
  );
  expect(mismatches(spiral(100_001), 'icrs', 'galactic')).toEqual([]);
});

test('the SIMD path gives the plain pixels on and just beside pixel borders', () => {
  const anyPixel = fc.noBias(fc.nat(pixelCount(3) - 1));
  const nudges = [0, 1e-13, -1e-11, 1e-9, -1e-8, 3e-7, -6e-7, 1e-6];
  const property = fc.property(anyPixel, anyFrame, anyFrame, (pixel, from, to) => {
    const points = pixelBoundary(3, pixel, 5)
      .map((point) => convertPoint(...point, to, from))
      .flatMap(([lon, lat]) =>
        nudges.map((by): LonLat => [lon + by, lat * (1 - Math.abs(by) / 90)]),
      );
    expect(mismatches(points, from, to)).toEqual([]);
  });
  fc.assert(property, { numRuns: 300 });
});

test('the SIMD path decides nearly every row itself', () => {
  const pixels = new Uint32Array(10_000).fill(OFF_SKY);
  writeClearPixels(skyOf(spiral(pixels.length)), rotationMatrix('icrs', 'galactic'), pixels);
  expect(pixels.filter((pixel) => pixel === OFF_SKY).length).toBeLessThan(20);
});

test('pixels are the same without WebAssembly', async () => {
  vi.resetModules();
  const plain = await import('./pixelate');
  vi.stubGlobal('WebAssembly', undefined);
  expect(mismatches(spiral(100), 'icrs', 'ecliptic', plain.finePixels)).toEqual([]);
});

test('a row off the sky has no pixel', () => {
  const sky = skyOf([
    [NaN, NaN],
    [10, 20],
  ]);
  expect([...finePixels(sky, 'icrs', 'icrs')]).toEqual([OFF_SKY, nestedPixel(14, 10, 20)]);
  expect(nestedPixels(sky, 'icrs', 'galactic', 3)[0]).toBeNaN();
  expect(nestedPixels(sky, 'icrs', 'galactic', 20)[0]).toBeNaN();
  expect(healpix29(sky)[0]).toBe(-1n);
});
