import type { SkyPositions } from './vector';
import type { Frame } from './frame-names';
import { convertPoint, rotationMatrix } from './frames';
import { nestedPixel } from './healpix';
import { cellAt, LOW_BITS, nestedHigh, nestedLow } from './healpix-cells';
import { writeClearPixels } from './pixel-kernel';

/** The finest order whose pixel numbers fit in 32 bits. A pixel is 13 arcseconds wide. */
export const FINE_ORDER = 14;
export const OFF_SKY = 0xffffffff;

function pixelOfRow(sky: SkyPositions, row: number, from: Frame, to: Frame, order: number): number {
  if (Number.isNaN(sky.lonDeg[row])) return NaN;
  const point = convertPoint(sky.lonDeg[row], sky.latDeg[row], from, to);
  return nestedPixel(order, point[0], point[1]);
}

/** NESTED pixels of `FINE_ORDER`, or `OFF_SKY`. Each coarser order is `>>> 2` of the last. */
export function finePixels(sky: SkyPositions, from: Frame, to: Frame): Uint32Array {
  const pixels = new Uint32Array(sky.lonDeg.length).fill(OFF_SKY);
  writeClearPixels(sky, rotationMatrix(from, to), pixels);
  for (let row = pixels.indexOf(OFF_SKY); row >= 0; row = pixels.indexOf(OFF_SKY, row + 1)) {
    const pixel = pixelOfRow(sky, row, from, to, FINE_ORDER);
    if (pixel >= 0) pixels[row] = pixel;
  }
  return pixels;
}

/** NESTED pixels in the frame `to`, for an order up to 24. NaN off the sky. */
export function nestedPixels(
  sky: SkyPositions,
  from: Frame,
  to: Frame,
  order: number,
): Float64Array {
  const pixels = new Float64Array(sky.lonDeg.length);
  const fine = order <= FINE_ORDER ? finePixels(sky, from, to) : null;
  const shift = 2 * (FINE_ORDER - order);
  for (let row = 0; row < pixels.length; row++) {
    if (fine) pixels[row] = fine[row] === OFF_SKY ? NaN : fine[row] >>> shift;
    else pixels[row] = pixelOfRow(sky, row, from, to, order);
  }
  return pixels;
}

/** NESTED pixels of order 29, as in a HATS catalog. -1 off the sky. */
export function healpix29({ lonDeg, latDeg }: SkyPositions): BigInt64Array {
  // Writing 32-bit words spares a bigint for each row.
  const words = new Int32Array(2 * lonDeg.length).fill(-1);
  for (let row = 0; row < lonDeg.length; row++) {
    if (Number.isNaN(lonDeg[row])) continue;
    const cell = cellAt(29, lonDeg[row], latDeg[row]);
    const high = nestedHigh(29, cell);
    words[2 * row] = (high << LOW_BITS) | nestedLow(29, cell);
    words[2 * row + 1] = high >>> (32 - LOW_BITS);
  }
  return new BigInt64Array(words.buffer);
}
