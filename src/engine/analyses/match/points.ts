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
    const from = 3 * places[i];
    taken[3 * i] = xyz[from];
    taken[3 * i + 1] = xyz[from + 1];
    taken[3 * i + 2] = xyz[from + 2];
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

/** The chord of the greatest of the radii [start, end). */
export function reachOf(radiiArcsec: Float64Array, start: number, end: number): number {
  let greatest = 0;
  for (let i = start; i < end; i++) if (radiiArcsec[i] > greatest) greatest = radiiArcsec[i];
  return chordOf(greatest);
}

/** Writes the box around every `step`th of the points [start, end) into `box`, from index `at`. */
export function enclose(
  xyz: Float64Array,
  start: number,
  end: number,
  step: number,
  box: Box,
  at: number,
): void {
  for (let axis = 0; axis < 3; axis++) {
    let min = Infinity;
    let max = -Infinity;
    for (let i = 3 * start + axis; i < 3 * end; i += 3 * step) {
      if (xyz[i] < min) min = xyz[i];
      if (xyz[i] > max) max = xyz[i];
    }
    box[at + axis] = min;
    box[at + axis + 3] = max;
  }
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
