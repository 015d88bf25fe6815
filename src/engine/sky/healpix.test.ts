import fc from 'fast-check';
import { expect, test } from 'vitest';
import boundaries from './fixtures/boundaries.json';
import pixelRows from './fixtures/pixels.json';
import positionRows from './fixtures/positions.json';
import {
  nestedPixel,
  nestedToRing,
  pixelAreaDeg2,
  pixelBoundary,
  pixelCentre,
  pixelCount,
  ringToNested,
} from './healpix';
import { nestedPixel64, nestedToRing64, pixelCentre64, ringToNested64 } from './healpix64';
import { finePixels, healpix29, nestedPixels } from './pixelate';
import { separationDeg } from './regions';
import { skyOf } from './testing/points';
import type { LonLat } from './vector';

const positions = positionRows as [number, number, string][];
const pixels = pixelRows as [number, string, string, number, number][];
const healpyPixels = (order: number, rows = positions) =>
  rows.map(([, , pixel]) => BigInt(pixel) >> BigInt(2 * (29 - order)));

test("poles, longitudes 0 and 360 and face borders get healpy's pixel at orders 0 to 29", () => {
  for (let order = 0; order <= 29; order++) {
    const expected = healpyPixels(order);
    expect(positions.map(([lon, lat]) => nestedPixel64(order, lon, lat))).toEqual(expected);
    if (order > 24) continue;
    expect(positions.map(([lon, lat]) => BigInt(nestedPixel(order, lon, lat)))).toEqual(expected);
  }
});

test("whole columns get healpy's pixels, also on exact borders", () => {
  const rows = positions.filter(([lon]) => lon >= 0 && lon < 360);
  const sky = skyOf(rows as unknown as number[][]);
  expect([...healpix29(sky)]).toEqual(healpyPixels(29, rows));
  expect(Array.from(finePixels(sky, 'icrs', 'icrs'), BigInt)).toEqual(healpyPixels(14, rows));
  for (const order of [0, 14, 15, 24]) {
    const found = nestedPixels(sky, 'galactic', 'galactic', order);
    expect(Array.from(found, BigInt)).toEqual(healpyPixels(order, rows));
  }
});

test("RING numbers and centres are healpy's at orders 0 to 29", () => {
  for (const [order, ring, nested, lon, lat] of pixels) {
    expect(nestedToRing64(order, BigInt(nested))).toBe(BigInt(ring));
    expect(ringToNested64(order, BigInt(ring))).toBe(BigInt(nested));
    expect(separationDeg(lon, lat, ...pixelCentre64(order, BigInt(nested)))).toBeLessThan(1e-10);
    if (order > 24) continue;
    expect(nestedToRing(order, Number(nested))).toBe(Number(ring));
    expect(ringToNested(order, Number(ring))).toBe(Number(nested));
    expect(separationDeg(lon, lat, ...pixelCentre(order, Number(nested)))).toBeLessThan(1e-10);
  }
});

test("outlines are healpy's, point for point", () => {
  for (const [order, nested, outline] of boundaries as [number, number, LonLat[]][]) {
    const found = pixelBoundary(order, nested, 2);
    expect(found).toHaveLength(outline.length);
    found.forEach((point, i) => expect(separationDeg(...point, ...outline[i])).toBeLessThan(1e-10));
  }
});

test('a pixel survives a round trip through RING order and through its centre', () => {
  const property = fc.property(fc.nat(29), fc.bigInt(0n, 2n ** 64n), (order, draw) => {
    const nested = draw % (12n << BigInt(2 * order));
    expect(ringToNested64(order, nestedToRing64(order, nested))).toBe(nested);
    expect(nestedPixel64(order, ...pixelCentre64(order, nested))).toBe(nested);
  });
  fc.assert(property, { numRuns: 1000 });
});

test('the pixels of an order cover the sky once', () => {
  const rings = Array.from({ length: pixelCount(3) }, (_, nested) => nestedToRing(3, nested));
  expect(rings.toSorted((a, b) => a - b)).toEqual([...rings.keys()]);
  expect(pixelAreaDeg2(6) * pixelCount(6)).toBeCloseTo(41252.96125, 4);
});
