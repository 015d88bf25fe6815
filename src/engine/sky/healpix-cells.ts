import { exactCos } from './exact-cos';
import { DEG_PER_RAD, type LonLat, RAD_PER_DEG, wrapLongitude } from './vector';

/**
 * A HEALPix pixel as a square of one of the 12 faces. From the face's southern corner `x` runs
 * north-east and `y` north-west, both below nside, so a cell is exact at every order up to 29.
 */
export interface FaceCell {
  face: number;
  x: number;
  y: number;
}

/** The cell of the equatorial belt at these counts of rising and falling pixel edges. */
export function beltCell(order: number, rising: number, falling: number): FaceCell {
  const last = (1 << order) - 1;
  const east = rising >>> order;
  const west = falling >>> order;
  const face = east === west ? east | 4 : east < west ? east : west + 8;
  return { face, x: falling & last, y: last - (rising & last) };
}

/** The cell of a polar cap at these counts of pixels from the two meridians of its quarter. */
export function capCell(
  order: number,
  north: boolean,
  quarter: number,
  fromWest: number,
  fromEast: number,
): FaceCell {
  const last = (1 << order) - 1;
  const a = Math.min(fromWest, last);
  const b = Math.min(fromEast, last);
  return north ? { face: quarter, x: last - b, y: last - a } : { face: quarter + 8, x: a, y: b };
}

/** The last bit of a cosine moves an edge count by less than this share of a face's width. */
const BORDER_BAND = 1e-13;

function isOnBorder(count: number, nside: number): boolean {
  return Math.abs(count - Math.floor(count + 0.5)) < BORDER_BAND * nside;
}

/**
 * The cell that holds a position, for a latitude in [-90, 90] and any finite longitude.
 * The side taken by a point on a border hangs on rounding, so each step rounds as healpy's does,
 * and such a point is tried again with the `exact` cosine. Only powers of two depend on the order,
 * so the cells of all orders nest exactly.
 */
export function cellAt(order: number, lonDeg: number, latDeg: number, exact = false): FaceCell {
  const nside = 1 << order;
  const colatitude = Math.PI / 2 - latDeg * RAD_PER_DEG;
  const z = exact ? exactCos(colatitude) : Math.cos(colatitude);
  let quarters = lonDeg * RAD_PER_DEG * (2 / Math.PI);
  if (quarters < 0 || quarters >= 4) quarters = ((quarters % 4) + (quarters < 0 ? 4 : 0)) % 4;
  const height = Math.abs(z);
  const quarter = Math.floor(quarters);
  const inBelt = height <= 2 / 3;
  let a = nside * (0.5 + quarters - z * 0.75);
  let b = nside * (0.5 + quarters + z * 0.75);
  if (!inBelt) {
    // Close to a pole 1 - z has lost its digits, and the sine has kept them.
    const width =
      colatitude < 0.01 || colatitude > 3.14159 - 0.01
        ? (nside * Math.sin(colatitude)) / Math.sqrt((1 + height) / 3)
        : nside * Math.sqrt(3 * (1 - height));
    a = (quarters - quarter) * width;
    b = (1 - (quarters - quarter)) * width;
  }
  if (!exact && (isOnBorder(a, nside) || isOnBorder(b, nside))) {
    return cellAt(order, lonDeg, latDeg, true);
  }
  return inBelt
    ? beltCell(order, Math.floor(a), Math.floor(b))
    : capCell(order, z > 0, quarter, Math.floor(a), Math.floor(b));
}

/** The longitude of a face's centre, in steps of 45 degrees. */
export function faceColumn(face: number): number {
  return 2 * (face & 3) + (face >> 2 === 1 ? 0 : 1);
}

/** How far a face's southern corner is from the north pole, where the south pole is 4. */
export function faceDepth(face: number): number {
  return (face >> 2) + 2;
}

/** The point of a cell at `dx` and `dy`, both in [0, 1], from its southern corner. */
export function pointIn(order: number, { face, x, y }: FaceCell, dx = 0.5, dy = 0.5): LonLat {
  const u = (x + dx) / (1 << order);
  const v = (y + dy) / (1 << order);
  const depth = faceDepth(face) - u - v;
  const width = Math.min(1, depth, 4 - depth);
  const lonDeg = wrapLongitude(45 * (faceColumn(face) + (width > 0 ? (u - v) / width : 0)));
  if (width === 1) return [lonDeg, Math.asin(((2 - depth) * 2) / 3) * DEG_PER_RAD];
  const latDeg = 90 - 2 * Math.asin(width / Math.sqrt(6)) * DEG_PER_RAD;
  return [lonDeg, depth < 2 ? latDeg : -latDeg];
}

/** Puts a zero before each of the low 15 bits. */
function spreadBits(value: number): number {
  let bits = value & 0x7fff;
  bits = (bits | (bits << 8)) & 0x00ff00ff;
  bits = (bits | (bits << 4)) & 0x0f0f0f0f;
  bits = (bits | (bits << 2)) & 0x33333333;
  return (bits | (bits << 1)) & 0x55555555;
}

function gatherBits(value: number): number {
  let bits = value & 0x55555555;
  bits = (bits | (bits >> 1)) & 0x33333333;
  bits = (bits | (bits >> 2)) & 0x0f0f0f0f;
  bits = (bits | (bits >> 4)) & 0x00ff00ff;
  return (bits | (bits >> 8)) & 0xffff;
}

/** A NESTED number is `high * 2^30 + low`: two halves that bit operators can handle. */
export const LOW_BITS = 30;

export function nestedLow(order: number, { face, x, y }: FaceCell): number {
  const faceBits = order < 15 ? (face << (2 * order)) & 0x3fffffff : 0;
  return faceBits | spreadBits(x) | (spreadBits(y) << 1);
}

export function nestedHigh(order: number, { face, x, y }: FaceCell): number {
  if (order < 15) return face >> (LOW_BITS - 2 * order);
  const faceBits = face << (2 * order - LOW_BITS);
  return (faceBits | spreadBits(x >> 15) | (spreadBits(y >> 15) << 1)) >>> 0;
}

export function cellOfHalves(order: number, high: number, low: number): FaceCell {
  const last = (1 << order) - 1;
  const shift = 2 * order - LOW_BITS;
  return {
    face: shift < 0 ? (high << -shift) | (low >> (2 * order)) : high >>> shift,
    x: ((gatherBits(high) << 15) | gatherBits(low)) & last,
    y: ((gatherBits(high >>> 1) << 15) | gatherBits(low >> 1)) & last,
  };
}
