import fc from 'fast-check';
import { type LonLat, type SkyPositions, wrapLongitude } from '../vector';

export function skyOf(points: readonly (readonly number[])[]): SkyPositions {
  return {
    lonDeg: Float64Array.from(points, ([lon]) => wrapLongitude(lon)),
    latDeg: Float64Array.from(points, ([, lat]) => lat),
  };
}

/** Evenly spread, unlike `fc.double`, whose values crowd around 0. */
export function anyBetween(low: number, high: number): fc.Arbitrary<number> {
  return fc.noBias(fc.nat(1e9)).map((step) => low + ((high - low) * step) / 1e9);
}

/** Anywhere, with extra weight on the poles, longitude 0 and the borders of faces. */
export const anyPoint: fc.Arbitrary<LonLat> = fc.tuple(
  fc.oneof(anyBetween(0, 359.999), fc.constantFrom(0, 1e-9, 45, 90, 180, 359.9999999)),
  fc.oneof(anyBetween(-90, 90), fc.constantFrom(0, 30, 89.999, 90, -90)),
);

/** `count` points spread evenly over the sphere, on a spiral. */
export function spiral(count: number): LonLat[] {
  return Array.from({ length: count }, (_, i) => [
    (i * 137.50776405) % 360,
    (Math.asin((2 * i + 1) / count - 1) * 180) / Math.PI,
  ]);
}
