/** A frame of the user's own, such as one whose equator follows a stellar stream. */
import type { CustomFrameName, DisplayFrame, FrameKind } from './frame-names';
import type { Matrix } from './matrix';
import { separationDeg } from './regions';
import { cross, directionOf, type LonLat, lonLatOf, type Vector } from './vector';

/** The longitude phi1 is 0 on the meridian of `origin`, and the latitude phi2 is 90 at `pole`. */
export interface CustomFrame {
  pole: LonLat;
  origin: LonLat;
}

/** The pole and the origin of the rotation in Koposov, Rix and Hogg (2010). */
export const GD1: CustomFrame = { pole: [34.5987, 29.7331], origin: [200, 59.4504341] };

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

/** How far the origin is moved to the equator. 0 for less than an arcsecond, which rounding explains. */
export function originShiftDeg({ pole, origin }: CustomFrame): number {
  const shiftDeg = Math.abs(90 - separationDeg(...pole, ...origin));
  return shiftDeg < 1 / 3600 ? 0 : shiftDeg;
}

/** Without the last digits, which are noise and would make a recipe hard to read. */
export function tidyPosition([lonDeg, latDeg]: LonLat): LonLat {
  return [Number(lonDeg.toFixed(10)), Number(latDeg.toFixed(10))];
}

/**
 * The frame whose equator runs from one position to another, with its origin halfway. Null if they
 * are the same or opposite.
 */
export function frameThrough(from: LonLat, to: LonLat): CustomFrame | null {
  const [a, b] = [directionOf(...from), directionOf(...to)];
  const pole = normalTo(a, b);
  const middle = lonLatOf([a[0] + b[0], a[1] + b[1], a[2] + b[2]]);
  return pole && { pole: tidyPosition(lonLatOf(pole)), origin: tidyPosition(middle) };
}

/** The expressions of a row's longitude and latitude, for a pole and an origin in ICRS. */
export function phiExpressions({ pole, origin }: CustomFrame): [phi1: string, phi2: string] {
  const angles = [...pole, ...origin].join(', ');
  return [`phi1(${angles})`, `phi2(${angles})`];
}

export function nameOfCustom({ pole, origin }: CustomFrame): CustomFrameName {
  return `custom:${[...pole, ...origin].join()}`;
}

export function customOfName(name: CustomFrameName): CustomFrame {
  const [poleLon, poleLat, lon, lat] = name
    .slice(name.indexOf(':') + 1)
    .split(',')
    .map(Number);
  return { pole: [poleLon, poleLat], origin: [lon, lat] };
}

export function isCustom(frame: DisplayFrame): frame is CustomFrameName {
  return frame.startsWith('custom:');
}

/** What chooses a frame's words, which all custom frames share. */
export function kindOfFrame(frame: DisplayFrame): FrameKind {
  return isCustom(frame) ? 'custom' : frame;
}

/** From [0, 360] into [-180, 180). */
export function signedLongitude(lonDeg: number): number {
  return lonDeg >= 180 ? lonDeg - 360 : lonDeg;
}
