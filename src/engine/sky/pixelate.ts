import type { SkyPositions } from '../table/position';
import type { Frame } from './frame-names';
import { rotate } from './frames';
import { nestedPixel } from './healpix';
import { cellAt, LOW_BITS, nestedHigh, nestedLow } from './healpix-cells';

/** The finest order whose pixel numbers fit in 32 bits. A pixel is 13 arcseconds wide. */
export const FINE_ORDER = 14;
export const OFF_SKY = 0xffffffff;

/** NESTED pixels in the frame `to`, for an order up to 24. NaN off the sky. */
export function nestedPixels(
  sky: SkyPositions,
  from: Frame,
  to: Frame,
  order: number,
): Float64Array {
  const { lonDeg, latDeg } = rotate(sky, from, to);
  const pixels = new Float64Array(lonDeg.length);
  for (let row = 0; row < pixels.length; row++) {
    pixels[row] = Number.isNaN(lonDeg[row]) ? NaN : nestedPixel(order, lonDeg[row], latDeg[row]);
  }
  return pixels;
}

/** NESTED pixels of `FINE_ORDER`, or `OFF_SKY`. Each coarser order is `>>> 2` of the last. */
export function finePixels(sky: SkyPositions, from: Frame, to: Frame): Uint32Array {
  const pixels = nestedPixels(sky, from, to, FINE_ORDER);
  return Uint32Array.from(pixels, (pixel) => (Number.isNaN(pixel) ? OFF_SKY : pixel));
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
