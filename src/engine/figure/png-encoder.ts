import { zlibSync } from 'fflate';
import { concatBytes } from '../bytes';
import { crc32 } from '../formats/archive/crc32';
import type { Raster } from './raster';

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((bits) => (value >>> bits) & 255);

const join = (...parts: ArrayLike<number>[]): Uint8Array =>
  concatBytes(parts.map((part) => (part instanceof Uint8Array ? part : Uint8Array.from(part))));

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const body = join(new TextEncoder().encode(type), data);
  return join(bigEndian(data.length), body, bigEndian(crc32(body)));
}

/** The raster as an 8-bit RGBA PNG, to embed in an SVG. */
export function encodePng({ columns, rows, rgba }: Raster): Uint8Array {
  const stride = 4 * columns;
  const scanlines = new Uint8Array((stride + 1) * rows);
  for (let row = 0; row < rows; row++) {
    scanlines.set(rgba.subarray(row * stride, (row + 1) * stride), row * (stride + 1) + 1);
  }
  return join(
    SIGNATURE,
    chunk('IHDR', [...bigEndian(columns), ...bigEndian(rows), 8, 6, 0, 0, 0]),
    chunk('IDAT', zlibSync(scanlines, { level: 4 })),
    chunk('IEND', []),
  );
}

/** The signature and the IHDR chunk. */
const HEADER_BYTES = 33;

/** The PNG with a pHYs chunk, which tells how large to print it. */
export function withResolution(png: Uint8Array, pixelsPerMetre: number): Uint8Array {
  const resolution = chunk('pHYs', [...bigEndian(pixelsPerMetre), ...bigEndian(pixelsPerMetre), 1]);
  return join(png.subarray(0, HEADER_BYTES), resolution, png.subarray(HEADER_BYTES));
}
