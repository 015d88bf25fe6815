import { pixelCentre } from './healpix';
import { MAX_MAP_ORDER } from './healpix-map';
import { polygonOf } from './polygon';
import {
  DEG_PER_RAD,
  directionOf,
  type LonLat,
  RAD_PER_DEG,
  type SkyPositions,
  wrapLongitude,
} from './vector';

export interface Cone {
  lonDeg: number;
  latDeg: number;
  radiusDeg: number;
}

/** It runs east from `lonMinDeg`, so a minimum above the maximum crosses longitude 0. */
export interface Box {
  lonMinDeg: number;
  lonMaxDeg: number;
  latMinDeg: number;
  latMaxDeg: number;
}

/** More than any rounding error here, so that pruning never loses a row on an edge. */
const SLACK_DEG = 1e-9;
/** No point of a pixel is further from its centre than this, divided by nside. */
export const PIXEL_REACH_DEG = 61.3;

/** The angle between two positions, with every digit also when they are close or opposite. */
export function separationDeg(lon1: number, lat1: number, lon2: number, lat2: number): number {
  const half = RAD_PER_DEG / 2;
  const across = Math.cos(lat1 * RAD_PER_DEG) * Math.cos(lat2 * RAD_PER_DEG);
  const halfLon = (lon2 - lon1) * half;
  // The haversines of the angle and of its supplement are both sums, so nothing cancels.
  const near = Math.sin((lat2 - lat1) * half) ** 2 + across * Math.sin(halfLon) ** 2;
  const far =
    near < 0.5 ? 1 - near : Math.sin((lat2 + lat1) * half) ** 2 + across * Math.cos(halfLon) ** 2;
  return 2 * Math.atan2(Math.sqrt(near), Math.sqrt(far)) * DEG_PER_RAD;
}

/** The degrees from the box's western edge to its eastern one. */
function lonSpanDeg({ lonMinDeg, lonMaxDeg }: Box): number {
  return lonMaxDeg >= lonMinDeg ? lonMaxDeg - lonMinDeg : wrapLongitude(lonMaxDeg - lonMinDeg);
}

/** A box with all of the cone inside it. */
function boxAround({ lonDeg, latDeg, radiusDeg }: Cone): Box {
  const reachDeg = radiusDeg + SLACK_DEG;
  const sine = Math.sin(reachDeg * RAD_PER_DEG) / Math.cos(latDeg * RAD_PER_DEG);
  const halfDeg = Math.abs(latDeg) + reachDeg < 89.99 ? Math.asin(sine) * DEG_PER_RAD : 181;
  return {
    lonMinDeg: lonDeg - halfDeg,
    lonMaxDeg: lonDeg + halfDeg,
    latMinDeg: latDeg - reachDeg,
    latMaxDeg: latDeg + reachDeg,
  };
}

/** 1 for each row in the box or on its edge. */
export function inBox({ lonDeg, latDeg }: SkyPositions, box: Box): Uint8Array {
  const { latMinDeg, latMaxDeg } = box;
  const wholeTurn = lonSpanDeg(box) >= 360;
  const west = wholeTurn ? 0 : wrapLongitude(box.lonMinDeg);
  const east = wholeTurn ? 360 : wrapLongitude(box.lonMaxDeg);
  const inside = new Uint8Array(lonDeg.length);
  for (let row = 0; row < inside.length; row++) {
    const lon = lonDeg[row];
    const between =
      west <= east ? +(lon >= west) & +(lon <= east) : +(lon >= west) | +(lon <= east);
    inside[row] = between & +(latDeg[row] >= latMinDeg) & +(latDeg[row] <= latMaxDeg);
  }
  return inside;
}

/** 1 for each row whose `separationDeg` from the centre is at most the radius. */
export function inCone(sky: SkyPositions, cone: Cone): Uint8Array {
  const inside = inBox(sky, boxAround(cone));
  for (let row = 0; row < inside.length; row++) {
    if (!inside[row]) continue;
    const awayDeg = separationDeg(cone.lonDeg, cone.latDeg, sky.lonDeg[row], sky.latDeg[row]);
    inside[row] = +(awayDeg <= cone.radiusDeg);
  }
  return inside;
}

/** 1 for each row on the smaller side of an outline with great-circle edges. It may be concave. */
export function inPolygon(sky: SkyPositions, vertices: readonly LonLat[]): Uint8Array {
  if (vertices.length < 3) return new Uint8Array(sky.lonDeg.length);
  const { bounds, contains } = polygonOf(vertices);
  const inside = inBox(sky, boxAround(bounds));
  for (let row = 0; row < inside.length; row++) {
    if (inside[row]) inside[row] = +contains(directionOf(sky.lonDeg[row], sky.latDeg[row]));
  }
  return inside;
}

/** The angle from the cone's centre to the nearest point of the box's edge at `lonDeg`. */
function meridianDistanceDeg(cone: Cone, box: Box, lonDeg: number): number {
  const lat = cone.latDeg * RAD_PER_DEG;
  const towards = Math.cos(lat) * Math.cos((lonDeg - cone.lonDeg) * RAD_PER_DEG);
  const footDeg = Math.atan2(Math.sin(lat), towards) * DEG_PER_RAD;
  const nearest = [box.latMinDeg, box.latMaxDeg];
  if (footDeg > box.latMinDeg && footDeg < box.latMaxDeg) nearest.push(footDeg);
  return Math.min(...nearest.map((at) => separationDeg(cone.lonDeg, cone.latDeg, lonDeg, at)));
}

/** False only when no point of the box is in the cone. */
export function coneTouchesBox(cone: Cone, box: Box): boolean {
  const distanceDeg =
    wrapLongitude(cone.lonDeg - box.lonMinDeg) <= lonSpanDeg(box)
      ? Math.max(box.latMinDeg - cone.latDeg, cone.latDeg - box.latMaxDeg)
      : Math.min(
          meridianDistanceDeg(cone, box, box.lonMinDeg),
          meridianDistanceDeg(cone, box, box.lonMaxDeg),
        );
  // Written so that a box with unknown (NaN) edges counts as touched.
  return !(distanceDeg > cone.radiusDeg + SLACK_DEG);
}

/** Judges by the circle around the pixel, and where that is unclear, by its four children. */
function touches(cone: Cone, order: number, nested: number, lastOrder: number): boolean {
  const [lonDeg, latDeg] = pixelCentre(order, nested);
  const gapDeg = separationDeg(cone.lonDeg, cone.latDeg, lonDeg, latDeg) - cone.radiusDeg;
  if (gapDeg > PIXEL_REACH_DEG / 2 ** order + SLACK_DEG) return false;
  if (gapDeg <= 0 || order >= lastOrder) return true;
  return [0, 1, 2, 3].some((child) => touches(cone, order + 1, 4 * nested + child, lastOrder));
}

/**
 * False only when no point of the pixel is in the cone, for an order up to 24. It may be true for
 * a cone that misses by a few hundredths of the pixel's width.
 */
export function coneTouchesPixel(cone: Cone, order: number, nested: number): boolean {
  return touches(cone, order, nested, Math.min(order + 5, MAX_MAP_ORDER));
}

/** The NESTED pixels, ascending, that hold the cone, with a few that it only just misses. */
export function pixelsInCone(cone: Cone, order: number): number[] {
  let pixels = [0, 1, 2];
  for (let level = 0; level <= order; level++) {
    pixels = pixels
      .flatMap((parent) => [0, 1, 2, 3].map((child) => 4 * parent + child))
      .filter((pixel) => coneTouchesPixel(cone, level, pixel));
  }
  return pixels;
}
