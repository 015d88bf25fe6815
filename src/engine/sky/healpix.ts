/** HEALPix with healpy's pixel numbers, for orders 0 to 24, where they are exact as doubles. */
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
import { DEG_PER_RAD, type LonLat, type SkyPositions } from './vector';

const HIGH_STEP = 2 ** LOW_BITS;

function nestedOf(order: number, cell: FaceCell): number {
  return nestedHigh(order, cell) * HIGH_STEP + nestedLow(order, cell);
}

function cellOf(order: number, nested: number): FaceCell {
  const high = Math.floor(nested / HIGH_STEP);
  return cellOfHalves(order, high, nested - high * HIGH_STEP);
}

function ringStart(order: number, ring: number): number {
  const [whole, a, b] = ringStartTerms(order, ring);
  return whole * 4 ** order + a * b;
}

export function pixelCount(order: number): number {
  return 12 * 4 ** order;
}

export function pixelAreaDeg2(order: number): number {
  return (4 * Math.PI * DEG_PER_RAD ** 2) / pixelCount(order);
}

/** The side of a square of a pixel's area. */
export function pixelWidthDeg(order: number): number {
  return Math.sqrt(pixelAreaDeg2(order));
}

/** For a latitude in [-90, 90] and any finite longitude. */
export function nestedPixel(order: number, lonDeg: number, latDeg: number): number {
  return nestedOf(order, cellAt(order, lonDeg, latDeg));
}

export function nestedToRing(order: number, nested: number): number {
  const { ring, index } = placeOfCell(order, cellOf(order, nested));
  return ringStart(order, ring) + index;
}

export function ringToNested(order: number, pixel: number): number {
  const ring = ringOf(order, pixel, pixelCount(order) - 1 - pixel);
  return nestedOf(order, cellOfPlace(order, { ring, index: pixel - ringStart(order, ring) }));
}

export function pixelCentre(order: number, nested: number): LonLat {
  return pointIn(order, cellOf(order, nested));
}

/** For each pixel in turn, a square grid of points, at `steps` from 0 to 1 along both its sides. */
export function pointsInPixels(
  order: number,
  pixels: Float64Array,
  steps: readonly number[],
): SkyPositions {
  const lonDeg = new Float64Array(pixels.length * steps.length ** 2);
  const latDeg = new Float64Array(lonDeg.length);
  let at = 0;
  for (const pixel of pixels) {
    const cell = cellOf(order, pixel);
    for (const dy of steps) {
      for (const dx of steps) {
        const point = pointIn(order, cell, dx, dy);
        lonDeg[at] = point[0];
        latDeg[at++] = point[1];
      }
    }
  }
  return { lonDeg, latDeg };
}

/** `4 * stepsPerSide` points from the northern corner by way of the western one, not closed. */
export function pixelBoundary(order: number, nested: number, stepsPerSide: number): LonLat[] {
  const cell = cellOf(order, nested);
  const steps = Array.from({ length: stepsPerSide }, (_, step) => step / stepsPerSide);
  return [
    ...steps.map((part) => pointIn(order, cell, 1 - part, 1)),
    ...steps.map((part) => pointIn(order, cell, 0, 1 - part)),
    ...steps.map((part) => pointIn(order, cell, part, 0)),
    ...steps.map((part) => pointIn(order, cell, 1, part)),
  ];
}
