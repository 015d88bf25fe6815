/** HEALPix with healpy's pixel numbers as bigints, for orders 0 to 29. */
import {
  cellAt,
  cellOfHalves,
  type FaceCell,
  LOW_BITS,
  nestedHigh,
  nestedLow,
  pointIn,
} from './healpix-cells';
import { cellOfPlace, placeOfCell, ringOf, ringStartTerms } from './healpix-rings';
import type { LonLat } from './vector';

export const FINEST_ORDER = 29;

interface Numbering {
  ordering: 'ring' | 'nested' | 'nuniq';
  order?: number;
}

const HIGH_STEP = 1n << BigInt(LOW_BITS);

function nestedOf(order: number, cell: FaceCell): bigint {
  return BigInt(nestedHigh(order, cell)) * HIGH_STEP + BigInt(nestedLow(order, cell));
}

function cellOf(order: number, nested: bigint): FaceCell {
  return cellOfHalves(order, Number(nested / HIGH_STEP), Number(nested % HIGH_STEP));
}

function ringStart(order: number, ring: number): bigint {
  const [whole, a, b] = ringStartTerms(order, ring).map(BigInt);
  return (whole << BigInt(2 * order)) + a * b;
}

/** For a latitude in [-90, 90] and any finite longitude. */
export function nestedPixel64(order: number, lonDeg: number, latDeg: number): bigint {
  return nestedOf(order, cellAt(order, lonDeg, latDeg));
}

export function nestedToRing64(order: number, nested: bigint): bigint {
  const { ring, index } = placeOfCell(order, cellOf(order, nested));
  return ringStart(order, ring) + BigInt(index);
}

export function ringToNested64(order: number, pixel: bigint): bigint {
  const lastPixel = (12n << BigInt(2 * order)) - 1n;
  let ring = ringOf(order, Number(pixel), Number(lastPixel - pixel));
  if (pixel < ringStart(order, ring)) ring--;
  else if (pixel >= ringStart(order, ring + 1)) ring++;
  const index = Number(pixel - ringStart(order, ring));
  return nestedOf(order, cellOfPlace(order, { ring, index }));
}

export function pixelCentre64(order: number, nested: bigint): LonLat {
  return pointIn(order, cellOf(order, nested));
}

/** The order and NESTED number of a pixel in any numbering. Undefined for a number that is no pixel. */
export function nestedCell(
  number: bigint,
  { ordering, order = 0 }: Numbering,
): { order: number; nested: bigint } | undefined {
  const own = ordering === 'nuniq' ? (number.toString(2).length - 3) >> 1 : order;
  if (own < 0 || own > FINEST_ORDER) return undefined;
  const pixel = ordering === 'nuniq' ? number - (4n << BigInt(2 * own)) : number;
  if (pixel < 0n || pixel >= 12n << BigInt(2 * own)) return undefined;
  return { order: own, nested: ordering === 'ring' ? ringToNested64(own, pixel) : pixel };
}

/** The centre of a pixel in any numbering. Undefined for a number that is no pixel. */
export function centreOfCell(number: bigint, numbering: Numbering): LonLat | undefined {
  const cell = nestedCell(number, numbering);
  return cell && pixelCentre64(cell.order, cell.nested);
}
