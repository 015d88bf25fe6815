import type { SkyPositions } from './vector';
import { lazyKernel } from '../wasm';
import wasm from './pixel-kernel.as.ts?assemblyscript';

type Kernel = Record<'BLOCK_ROWS' | 'MATRIX' | 'LON' | 'LAT' | 'PIXELS', { value: number }> & {
  memory: WebAssembly.Memory;
  pixelate(rows: number): void;
};

const loadKernel = lazyKernel<Kernel>(wasm);

/**
 * Writes into `pixels` the NESTED pixel of order 14 of each rotated position. It writes all ones
 * for a row off the sky or very near a border, and nothing at all without WebAssembly SIMD.
 */
export function writeClearPixels(
  { lonDeg, latDeg }: SkyPositions,
  matrix: readonly number[],
  pixels: Uint32Array,
): void {
  const kernel = loadKernel();
  if (!kernel) return;
  const { buffer } = kernel.memory;
  const blockRows = kernel.BLOCK_ROWS.value;
  const lons = new Float64Array(buffer, kernel.LON.value, blockRows);
  const lats = new Float64Array(buffer, kernel.LAT.value, blockRows);
  const found = new Uint32Array(buffer, kernel.PIXELS.value, blockRows);
  new Float64Array(buffer, kernel.MATRIX.value, matrix.length).set(matrix);
  for (let start = 0; start < pixels.length; start += blockRows) {
    const rows = Math.min(blockRows, pixels.length - start);
    lons.set(lonDeg.subarray(start, start + rows));
    lats.set(latDeg.subarray(start, start + rows));
    kernel.pixelate(rows);
    pixels.set(rows === blockRows ? found : found.subarray(0, rows), start);
  }
}
