import { directionOf, dot, type LonLat, lonLatOf, transform, type Vector } from './vector';

/** The part of aberration due to the ellipse of Earth's orbit, which FK4 positions include. */
const E_TERMS: Vector = [-1.6255741516894347e-6, -3.191905371563791e-7, -1.384290671929659e-7];

// prettier-ignore
const TO_ICRS = [
  0.9999256809514492, -0.011181372203849871, -0.0048589597052854224,
  0.011181371753884796, 0.9999374861373449, -2.725853209429822e-5,
  0.004858960740738826, -2.707332853596656e-5, 0.9999881948140961,
];

/** From FK4 at equinox and epoch B1950, with no proper motion, as astropy converts it. */
export function fk4ToIcrs(lonDeg: number, latDeg: number): LonLat {
  const seen = directionOf(lonDeg, latDeg);
  const scale = 1 + dot(seen, E_TERMS);
  const mean = seen.map((part, axis) => part * scale - E_TERMS[axis]) as Vector;
  return lonLatOf(transform(TO_ICRS, mean));
}
