import { pixelAreaDeg2, pixelCentre } from '../../sky/healpix';
import { FINE_ORDER } from '../../sky/pixelate';
import { separationDeg } from '../../sky/regions';
import { coarsen, type SparseSums } from './pixel-sums';

/** The order at which the data is first looked at, and the finest chosen for the whole sky. */
export const SURVEY_ORDER = 6;
/** The most pixels along the radius of the data: finer ones would be specks on a screen. */
const MAX_PIXELS_PER_RADIUS = 200;
/** How many orders coarser than that a sparse map may go. */
const COARSER_ORDERS = 2;
/** With fewer rows in a typical pixel, a map shows mostly noise. */
const ENOUGH_ROWS = 6;
const MAX_CENTRES = 2000;
const DEG = Math.PI / 180;

const widthDeg = (order: number): number => Math.sqrt(pixelAreaDeg2(order));

/** The radius, a little generous, of a cap around all the non-empty pixels. */
function radiusDeg(sums: SparseSums, order: number): number {
  if (sums.pixels.length > MAX_CENTRES) return radiusDeg(coarsen(sums, 1), order - 1);
  const centres = Array.from(sums.pixels, (pixel) => pixelCentre(order, pixel));
  let [x, y, z] = [0, 0, 0];
  for (const [lonDeg, latDeg] of centres) {
    x += Math.cos(latDeg * DEG) * Math.cos(lonDeg * DEG);
    y += Math.cos(latDeg * DEG) * Math.sin(lonDeg * DEG);
    z += Math.sin(latDeg * DEG);
  }
  const middle = [Math.atan2(y, x) / DEG, Math.atan2(z, Math.hypot(x, y)) / DEG] as const;
  const farthest = Math.max(...centres.map((centre) => separationDeg(...middle, ...centre)));
  return Math.min(180, farthest + widthDeg(order));
}

/** The finest order worth drawing for data that fills these pixels. It may be above `order`. */
export function finestOrder(sums: SparseSums, order: number): number {
  if (sums.pixels.length === 0) return order;
  const finestDeg = radiusDeg(sums, order) / MAX_PIXELS_PER_RADIUS;
  const finest = Math.floor(Math.log2(widthDeg(0) / finestDeg));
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

function mostAreFull(counts: SparseSums['counts']): boolean {
  let full = 0;
  for (let i = 0; i < counts.length; i++) if (counts[i] >= ENOUGH_ROWS) full++;
  return 2 * full > counts.length;
}
