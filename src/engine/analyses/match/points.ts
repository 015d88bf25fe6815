/**
 * Rows as unit vectors. In three dimensions the sphere has no seam and no pole. Distances are
 * chords, which grow with the angle and keep their digits when it is tiny.
 */
import { DEG_PER_RAD, RAD_PER_DEG } from '../../sky/vector';
import { concatNumbers, gather } from '../../table/reshape';
import { MAX_RADIUS_ARCSEC } from './params';

export interface Points {
  /** x, y and z of each point. */
  xyz: Float64Array;
  /** The row of its table that each stands for. */
  rows: Uint32Array;
  /** Null where the radius does not vary by row. */
  radiiArcsec: Float64Array | null;
}

/** The least x, y and z, and then the greatest. */
export type Box = Float64Array;

/** Added to a bound on a chord, so that rounding never loses a pair. */
export const SLACK = 1e-13;

/** Infinite from 180 degrees on, where everything is within reach. */
export function chordOf(arcsec: number): number {
  return arcsec >= MAX_RADIUS_ARCSEC ? Infinity : 2 * Math.sin(((arcsec / 3600) * RAD_PER_DEG) / 2);
}

export function arcsecOf(chordSquared: number): number {
  return 2 * Math.asin(Math.min(1, Math.sqrt(chordSquared) / 2)) * DEG_PER_RAD * 3600;
}

export function takePoints({ xyz, rows, radiiArcsec }: Points, places: Uint32Array): Points {
  const taken = new Float64Array(3 * places.length);
  for (let i = 0; i < places.length; i++) {
    for (let axis = 0; axis < 3; axis++) taken[3 * i + axis] = xyz[3 * places[i] + axis];
  }
  return {
    xyz: taken,
    rows: gather(rows, places),
    radiiArcsec: radiiArcsec && gather(radiiArcsec, places),
  };
}

/** One or more sets of points, end to end in fresh arrays. */
export function concatPoints(parts: readonly Points[]): Points {
  const radii = parts.flatMap(({ radiiArcsec }) => radiiArcsec ?? []);
  return {
    xyz: concatNumbers(parts.map(({ xyz }) => xyz)),
    rows: concatNumbers(parts.map(({ rows }) => rows)),
    radiiArcsec: radii.length === parts.length ? concatNumbers(radii) : null,
  };
}

/** Writes the box around the points [start, end) into `box`, from index `at`. */
export function enclose(xyz: Float64Array, start: number, end: number, box: Box, at = 0): Box {
  let [x0, y0, z0, x1, y1, z1] = [2, 2, 2, -2, -2, -2];
  for (let i = 3 * start; i < 3 * end; i += 3) {
    const x = xyz[i];
    const y = xyz[i + 1];
    const z = xyz[i + 2];
    if (x < x0) x0 = x;
    if (x > x1) x1 = x;
    if (y < y0) y0 = y;
    if (y > y1) y1 = y;
    if (z < z0) z0 = z;
    if (z > z1) z1 = z;
  }
  box.set([x0, y0, z0, x1, y1, z1], at);
  return box;
}

export function boxAroundBoth(a: Box, b: Box): Box {
  return a.map((edge, i) => (i < 3 ? Math.min(edge, b[i]) : Math.max(edge, b[i])));
}

/** The least distance between two boxes. */
export function gapBetween(a: Box, b: Box): number {
  return Math.hypot(...[0, 1, 2].map((i) => Math.max(0, a[i] - b[i + 3], b[i] - a[i + 3])));
}

const outside = (value: number, low: number, high: number): number =>
  value < low ? low - value : value > high ? value - high : 0;

/** The square of the distance from a point to the box at index `at`. */
export function gapSquaredTo(box: Box, at: number, x: number, y: number, z: number): number {
  const dx = outside(x, box[at], box[at + 3]);
  const dy = outside(y, box[at + 1], box[at + 4]);
  const dz = outside(z, box[at + 2], box[at + 5]);
  return dx * dx + dy * dy + dz * dz;
}

/** The same values with as much room again. */
export function doubled<T extends Uint32Array | Int32Array | Float64Array>(values: T): T {
  const larger = new (values.constructor as new (length: number) => T)(2 * values.length);
  larger.set(values);
  return larger;
}
