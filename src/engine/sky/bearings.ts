/** Directions on the sky at a position: to another position, and of a proper motion. */
import { rotationMatrix } from './frames';
import { DEG_PER_RAD, RAD_PER_DEG, wrapLongitude } from './vector';

/** Of the second position from the first, east of north, in [0, 360). All are in degrees. */
export function positionAngleDeg(lon1: number, lat1: number, lon2: number, lat2: number): number {
  if (Math.abs(lat1) > 90 || Math.abs(lat2) > 90) return NaN;
  const lon = (lon2 - lon1) * RAD_PER_DEG;
  const cosLat = Math.cos(lat2 * RAD_PER_DEG);
  // Written with differences, so that a close pair keeps its digits.
  const north =
    Math.sin((lat2 - lat1) * RAD_PER_DEG) +
    2 * Math.sin(lat1 * RAD_PER_DEG) * cosLat * Math.sin(lon / 2) ** 2;
  return wrapLongitude(Math.atan2(Math.sin(lon) * cosLat, north) * DEG_PER_RAD);
}

const [POLE_X, POLE_Y, POLE_Z] = rotationMatrix('icrs', 'galactic').slice(6);

/** The part of a motion east and north in ICRS that is towards the north galactic pole. */
export function towardsGalacticNorth(
  raDeg: number,
  decDeg: number,
  east: number,
  north: number,
): number {
  if (Math.abs(decDeg) > 90) return NaN;
  const [cosRa, sinRa] = [Math.cos(raDeg * RAD_PER_DEG), Math.sin(raDeg * RAD_PER_DEG)];
  const dec = decDeg * RAD_PER_DEG;
  const poleEast = POLE_Y * cosRa - POLE_X * sinRa;
  const poleNorth = POLE_Z * Math.cos(dec) - (POLE_X * cosRa + POLE_Y * sinRa) * Math.sin(dec);
  return (east * poleEast + north * poleNorth) / Math.sqrt(poleEast ** 2 + poleNorth ** 2);
}
