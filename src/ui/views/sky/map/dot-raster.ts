import type { Dot } from '../../../../engine/figure/dots';
import { packColour } from '../../../../engine/figure/palette';
import type { Raster } from '../../../../engine/figure/raster';

/** `colour` laid over `under` where it covers part of the pixel. Both are packed. */
function blend(under: number, colour: number, cover: number): number {
  const alpha = cover + ((under >>> 24) / 255) * (1 - cover);
  const share = cover / alpha;
  let blended = (alpha * 255 + 0.5) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const below = (under >>> shift) & 255;
    blended |= (below + (((colour >>> shift) & 255) - below) * share) << shift;
  }
  return blended;
}

/** Smooth discs on a clear ground. With no GPU this is several times faster than canvas arcs. */
export function paintDots(dots: Dot[], width: number, height: number, density: number): Raster {
  const [columns, rows] = [Math.round(width * density), Math.round(height * density)];
  const out = new Int32Array(columns * rows);
  for (const dot of dots) {
    const colour = packColour(dot.colour) | 0;
    const x = dot.x * density - 0.5;
    const y = dot.y * density - 0.5;
    const reach = dot.radius * density + 0.5;
    const right = Math.min(columns - 1, x + reach);
    const bottom = Math.min(rows - 1, y + reach);
    for (let row = Math.max(0, Math.ceil(y - reach)); row <= bottom; row++) {
      for (let column = Math.max(0, Math.ceil(x - reach)); column <= right; column++) {
        const cover = reach - Math.sqrt((column - x) * (column - x) + (row - y) * (row - y));
        const at = row * columns + column;
        if (cover > 0) out[at] = cover >= 1 ? colour : blend(out[at], colour, cover);
      }
    }
  }
  return { columns, rows, rgba: new Uint8ClampedArray(out.buffer) };
}
