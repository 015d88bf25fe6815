export const RAD_PER_DEG = Math.PI / 180;
export const DEG_PER_RAD = 180 / Math.PI;

export type LonLat = [lonDeg: number, latDeg: number];
export type Vector = [x: number, y: number, z: number];

/** Longitudes in [0, 360) and latitudes in [-90, 90]. Both are NaN for a row off the sky. */
export interface SkyPositions {
  lonDeg: Float64Array;
  latDeg: Float64Array;
}

/** Into [0, 360). Not a number for an infinite angle. */
export function wrapLongitude(lonDeg: number): number {
  if (lonDeg >= 0 && lonDeg < 360) return lonDeg;
  const wrapped = (lonDeg % 360) + (lonDeg < 0 ? 360 : 0);
  // A tiny negative angle rounds up to 360.
  return wrapped === 360 ? 0 : wrapped;
}

/** The unit vector towards a position. */
export function directionOf(lonDeg: number, latDeg: number): Vector {
  const lon = lonDeg * RAD_PER_DEG;
  const lat = latDeg * RAD_PER_DEG;
  const cosLat = Math.cos(lat);
  return [cosLat * Math.cos(lon), cosLat * Math.sin(lon), Math.sin(lat)];
}

/** The position of a vector of any length. Unlike asin, atan2 keeps every digit at the poles. */
export function lonLatOf(v: Vector): LonLat {
  return [
    wrapLongitude(Math.atan2(v[1], v[0]) * DEG_PER_RAD),
    Math.atan2(v[2], Math.sqrt(v[0] * v[0] + v[1] * v[1])) * DEG_PER_RAD,
  ];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** `m` is a 3 by 3 matrix, row by row. */
export function transform(m: readonly number[], v: Vector): Vector {
  return [
    m[0] * v[0] + m[1] * v[1] + m[2] * v[2],
    m[3] * v[0] + m[4] * v[1] + m[5] * v[2],
    m[6] * v[0] + m[7] * v[1] + m[8] * v[2],
  ];
}
