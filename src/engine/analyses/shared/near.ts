import type { Rows } from '../../job/pass';
import type { Frame } from '../../sky/frame-names';
import { pixelCount } from '../../sky/healpix';
import { FINE_ORDER, OFF_SKY } from '../../sky/pixelate';
import { type Cone, inCone, pixelsInCone } from '../../sky/regions';
import { rowRange } from '../../table/reshape';

const MAX_COARSE_ORDER = 8;
/** Below this radius the coarse pixels are too large beside the cone to stand for it. */
const EXACT_BELOW_DEG = 2;
const ORDER_0_WIDTH_DEG = 58.6;

let last: { key: string; touched: Uint8Array } | undefined;

function touchedPixels(cone: Cone, order: number): Uint8Array {
  const key = JSON.stringify([cone, order]);
  if (last?.key !== key) {
    last = { key, touched: new Uint8Array(pixelCount(order)) };
    for (const pixel of pixelsInCone(cone, order)) last.touched[pixel] = 1;
  }
  return last.touched;
}

/**
 * The rows in a cone and a few around it, found from their cached pixels with next to no
 * trigonometry. For what is in view on a zoomed map, where the edge does not matter.
 */
export function rowsNear(rows: Rows, frame: Frame, cone: Cone): Rows {
  const fitting = Math.ceil(Math.log2((8 * ORDER_0_WIDTH_DEG) / cone.radiusDeg));
  const order = Math.min(MAX_COARSE_ORDER, fitting);
  const touched = touchedPixels(cone, order);
  const shift = 2 * (FINE_ORDER - order);
  const pixels = rows.whole.pixels(frame);
  const near = rows.selection?.slice() ?? rowRange(0, rows.count);
  let count = 0;
  for (let i = 0; i < near.length; i++) {
    const pixel = pixels[near[i]];
    if (pixel !== OFF_SKY && touched[pixel >>> shift]) near[count++] = near[i];
  }
  const coarse = near.slice(0, count);
  if (cone.radiusDeg >= EXACT_BELOW_DEG || count === 0) return rows.only(coarse);
  const inside = inCone(rows.only(coarse).sky(frame), cone);
  return rows.only(coarse.filter((_, i) => inside[i]));
}
