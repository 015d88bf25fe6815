/** A frame of the user's own, such as one whose equator follows a stellar stream. */
import type { Matrix } from './matrix';
import { cross, directionOf, type LonLat, type Vector } from './vector';

/** The longitude phi1 is 0 on the meridian of `origin`, and the latitude phi2 is 90 at `pole`. */
export interface CustomFrame {
  pole: LonLat;
  origin: LonLat;
}

/** Two directions that are closer than this to one line, about 0.2″, span no plane. */
const LEAST_SINE = 1e-6;

function normalTo(a: Vector, b: Vector): Vector | null {
  const [x, y, z] = cross(a, b);
  const sine = Math.hypot(x, y, z);
  return sine >= LEAST_SINE ? [x / sine, y / sine, z / sine] : null;
}

/**
 * The rotation into the frame, from the one that its pole and origin are given in. The pole stays
 * where it is, and the origin moves along its meridian to the equator. Null if it is on a pole.
 */
export function customRotation({ pole, origin }: CustomFrame): Matrix | null {
  const z = directionOf(...pole);
  const y = normalTo(z, directionOf(...origin));
  return y && [...cross(y, z), ...y, ...z];
}

/** From [0, 360) into [-180, 180). */
export function signedLongitude(lonDeg: number): number {
  return lonDeg >= 180 ? lonDeg - 360 : lonDeg;
}
