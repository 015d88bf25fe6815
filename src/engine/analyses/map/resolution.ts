import { pixelCentre, pixelWidthDeg } from '../../sky/healpix';
import { FINE_ORDER } from '../../sky/pixelate';
import { type Cone, separationDeg } from '../../sky/regions';
import { coarsen, type SparseSums } from './pixel-sums';
import { parentsOf } from './smoothing/neighbours';

/** The order at which the data is first looked at, and the finest chosen for the whole sky. */
export const SURVEY_ORDER = 6;
/** The most pixels along the radius of the data: finer ones would be specks on a screen. */
const MAX_PIXELS_PER_RADIUS = 200;
/** How many orders coarser than that a sparse map may go. */
const COARSER_ORDERS = 2;
/** With fewer rows in a typical pixel, a map shows mostly noise. */
const ENOUGH_ROWS = 6;
/** How many pixels a smoothing kernel should span, and how many orders finer a map may go for that. */
const SMOOTH = { pixels: 5, finerOrders: 2 };
const MAX_CENTRES = 2000;
const DEG = Math.PI / 180;

/** A cone, a little generous, around these ascending pixels, of which there is at least one. */
export function coneAround(pixels: Float64Array, order: number): Cone {
  if (pixels.length > MAX_CENTRES) return coneAround(parentsOf(pixels, 1).pixels, order - 1);
  const centres = Array.from(pixels, (pixel) => pixelCentre(order, pixel));
  let [x, y, z] = [0, 0, 0];
  for (const [lonDeg, latDeg] of centres) {
    x += Math.cos(latDeg * DEG) * Math.cos(lonDeg * DEG);
    y += Math.cos(latDeg * DEG) * Math.sin(lonDeg * DEG);
    z += Math.sin(latDeg * DEG);
  }
  const middle = [Math.atan2(y, x) / DEG, Math.atan2(z, Math.hypot(x, y)) / DEG] as const;
  const farthest = Math.max(...centres.map((centre) => separationDeg(...middle, ...centre)));
  const radiusDeg = Math.min(180, farthest + pixelWidthDeg(order));
  return { lonDeg: middle[0], latDeg: middle[1], radiusDeg };
}

/** The finest order worth drawing for data that fills these pixels. It may be above `order`. */
export function finestOrder(sums: SparseSums, order: number): number {
  if (sums.pixels.length === 0) return order;
  const finestDeg = coneAround(sums.pixels, order).radiusDeg / MAX_PIXELS_PER_RADIUS;
  const finest = Math.floor(Math.log2(pixelWidthDeg(0) / finestDeg));
  return Math.max(SURVEY_ORDER, Math.min(FINE_ORDER, finest));
}

/** The order, at most `order`, that shows most of the data's structure and least of its noise. */
export function bestOrder(sums: SparseSums, order: number): number {
  const finest = Math.min(order, finestOrder(sums, order));
  const coarsest = finest - COARSER_ORDERS;
  for (let tried = finest; tried > coarsest; tried--) {
    if (mostAreFull(coarsen(sums, order - tried).counts)) return tried;
  }
  return coarsest;
}

/** The order at which counts look smooth under this kernel, where they would not be too many. */
export function orderForSmoothing(sums: SparseSums, order: number, fwhmDeg: number): number {
  const smooth = Math.ceil(Math.log2((SMOOTH.pixels * pixelWidthDeg(0)) / fwhmDeg));
  const finest = Math.min(order, finestOrder(sums, order));
  return Math.max(bestOrder(sums, order), Math.min(smooth, finest + SMOOTH.finerOrders));
}

function mostAreFull(counts: SparseSums['counts']): boolean {
  let full = 0;
  for (let i = 0; i < counts.length; i++) if (counts[i] >= ENOUGH_ROWS) full++;
  return 2 * full > counts.length;
}
