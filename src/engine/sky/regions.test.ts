import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nestedPixel, pixelAreaDeg2 } from './healpix';
import {
  type Cone,
  coneTouchesBox,
  coneTouchesPixel,
  inBox,
  inCone,
  inPolygon,
  pixelsInCone,
  separationDeg,
} from './regions';
import { anyBetween, anyPoint, skyOf, spiral } from './testing/points';
import { directionOf, type LonLat, lonLatOf, RAD_PER_DEG, type Vector } from './vector';

/** The point at `x` east and `y` north in the tangent plane, where great circles are straight. */
function fromPlane([lon, lat]: LonLat, x: number, y: number): LonLat {
  const [east, north] = [directionOf(lon + 90, 0), directionOf(lon, lat + 90)];
  return lonLatOf(directionOf(lon, lat).map((v, i) => v + x * east[i] + y * north[i]) as Vector);
}

const anyCone = fc
  .tuple(anyPoint, anyBetween(-5, 1.9))
  .map(([[lonDeg, latDeg], power]): Cone => ({ lonDeg, latDeg, radiusDeg: 10 ** power }));

/** Points all around a cone, at each share of its radius. */
function pointsAround(cone: Cone, shares: number[]): LonLat[] {
  return shares.flatMap((share) => {
    const reach = Math.tan(share * cone.radiusDeg * RAD_PER_DEG);
    return Array.from({ length: 40 }, (_, i) =>
      fromPlane([cone.lonDeg, cone.latDeg], reach * Math.cos(i), reach * Math.sin(i)),
    );
  });
}

test('separations keep their digits when tiny and when nearly opposite', () => {
  expect(separationDeg(10, 0, 10, 1e-12) / 1e-12).toBeCloseTo(1, 12);
  expect(180 - separationDeg(0, 0, 180, 1e-9)).toBeCloseTo(1e-9, 12);
  expect(separationDeg(359.5, 0, 0.5, 0)).toBeCloseTo(1, 12);
  expect(separationDeg(0, 89, 180, 89)).toBeCloseTo(2, 12);
});

test('a cone holds exactly the rows within its radius', () => {
  const property = fc.property(anyCone, fc.boolean(), (small, flip) => {
    const cone = flip ? { ...small, radiusDeg: 180 - small.radiusDeg } : small;
    const points = [...pointsAround(small, [0.5, 1, 1.001]), ...spiral(50), [NaN, NaN]];
    const expected = points.map(
      ([lon, lat]) => +(separationDeg(cone.lonDeg, cone.latDeg, lon, lat) <= cone.radiusDeg),
    );
    expect([...inCone(skyOf(points), cone)]).toEqual(expected);
  });
  fc.assert(property, { numRuns: 200 });
});

test.each([
  [350, 10, [1, 1, 0, 1, 0, 0]],
  [-10, 10, [1, 1, 0, 1, 0, 0]],
  [10, 350, [0, 1, 1, 0, 0, 0]],
  [0, 360, [1, 1, 1, 1, 0, 0]],
])('a box runs east from %d to %d', (lonMinDeg, lonMaxDeg, expected) => {
  const sky = skyOf([
    [0, 0],
    [10, 5],
    [180, 0],
    [355, -5],
    [0, 6],
    [NaN, NaN],
  ]);
  expect([...inBox(sky, { lonMinDeg, lonMaxDeg, latMinDeg: -5, latMaxDeg: 5 })]).toEqual(expected);
});

function inFlatPolygon(corners: number[][], x: number, y: number): number {
  const crossings = corners.filter(([ax, ay], i) => {
    const [bx, by] = corners[(i + 1) % corners.length];
    return ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax);
  });
  return crossings.length % 2;
}

test('a lasso of any size, place and direction selects what it does in the tangent plane', () => {
  const anyFlat = fc.tuple(anyBetween(-1, 1), anyBetween(-1, 1));
  const anyCorners = fc.array(anyFlat, { minLength: 3, maxLength: 12 });
  const flat = spiral(200).map(([lon, lat]) => [lon / 180 - 1, lat / 90]);
  const property = fc.property(anyPoint, anyBetween(-6, 0.5), anyCorners, (at, power, corners) => {
    const onSky = ([x, y]: number[]) => fromPlane(at, x * 10 ** power, y * 10 ** power);
    const opposite = [at[0] + 180, -at[1]];
    const found = inPolygon(skyOf([...flat.map(onSky), opposite, [NaN, NaN]]), corners.map(onSky));
    expect([...found]).toEqual([...flat.map(([x, y]) => inFlatPolygon(corners, x, y)), 0, 0]);
  });
  fc.assert(property, { numRuns: 200 });
});

test('a lasso may be wider than a hemisphere, or have a corner on a pole', () => {
  const points = spiral(500);
  const strip = [0, 60, 120, 180, 240, 300].map((lon): LonLat => [lon, 1]);
  const band = [...strip, ...strip.toReversed().map(([lon]): LonLat => [lon, -1])];
  const probes = skyOf([
    [5, 0],
    [170, 0],
    [295, 0],
    [330, 0],
    [150, 5],
    [0, 90],
  ]);
  expect([...inPolygon(probes, band)]).toEqual([1, 1, 1, 0, 0, 0]);
  expect([...inPolygon(skyOf(points), strip)]).toEqual(points.map(([, lat]) => +(lat > 1.1)));
  const octant = inPolygon(skyOf(points), [
    [0, 90],
    [0, 0],
    [90, 0],
  ]);
  expect([...octant].slice(1)).toEqual(points.map(([lon, lat]) => +(lon < 90 && lat > 0)).slice(1));
});

test('pruning keeps every pixel with a point of the cone, and few others', () => {
  const property = fc.property(anyCone, fc.integer({ min: -3, max: 2 }), (cone, finer) => {
    const order = Math.max(0, Math.min(24, Math.round(Math.log2(59 / cone.radiusDeg)) + finer));
    const kept = pixelsInCone(cone, order);
    const needed = pointsAround(cone, [0, 0.6, 1]).map((point) => nestedPixel(order, ...point));
    expect(needed.filter((pixel) => !kept.includes(pixel))).toEqual([]);
    const reachDeg = cone.radiusDeg + 2.2 * Math.sqrt(pixelAreaDeg2(order));
    expect(kept.length * pixelAreaDeg2(order)).toBeLessThan(Math.PI * reachDeg ** 2);
  });
  fc.assert(property, { numRuns: 200 });
});

test('a small cone inside a large pixel touches only that one', () => {
  const cone = { lonDeg: 35, latDeg: 0, radiusDeg: 1 };
  expect([...Array(12).keys()].filter((face) => coneTouchesPixel(cone, 0, face))).toEqual([4]);
});

test('a cone touches a box just when it reaches the nearest point of it', () => {
  const property = fc.property(anyPoint, anyPoint, anyPoint, ([lonDeg, latDeg], a, b) => {
    const [latMinDeg, latMaxDeg] = [Math.min(a[1], b[1]), Math.max(a[1], b[1])];
    const box = { lonMinDeg: a[0], lonMaxDeg: b[0], latMinDeg, latMaxDeg };
    const span = (b[0] - a[0] + 360) % 360;
    const edge = Array.from({ length: 361 }, (_, i) => i / 360).flatMap((part) => [
      ...[a[1], b[1]].map((lat) => [a[0] + part * span, lat]),
      ...[a[0], b[0]].map((lon) => [lon, a[1] + part * (b[1] - a[1])]),
    ]);
    const nearestDeg = inBox(skyOf([[lonDeg, latDeg]]), box)[0]
      ? 0
      : Math.min(...edge.map(([lon, lat]) => separationDeg(lonDeg, latDeg, lon, lat)));
    expect(coneTouchesBox({ lonDeg, latDeg, radiusDeg: nearestDeg }, box)).toBe(true);
    if (nearestDeg < 1) return;
    expect(coneTouchesBox({ lonDeg, latDeg, radiusDeg: nearestDeg - 0.6 }, box)).toBe(false);
  });
  fc.assert(property, { numRuns: 200 });
});
