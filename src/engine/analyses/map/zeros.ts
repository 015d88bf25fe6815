/** Maps in which an empty pixel is 0, as in a map of counts, and not unknown. */
import type { Job } from '../../job/job';
import { rotationMatrix } from '../../sky/frames';
import { pixelCentre, pixelWidthDeg } from '../../sky/healpix';
import { type HealpixMap, pixelsWhere } from '../../sky/healpix-map';
import { directionOf, dot, RAD_PER_DEG, type Vector } from '../../sky/vector';
import type { MapValue } from './value';

export interface Zeros {
  /** Within this galactic latitude nothing is known, so a pixel there is not 0. */
  maskedPlaneDeg: number;
}

/** A ring of pixels that lies on the edge of a mask is outside it. */
const ROUNDING = 1e-14;
const COUNTED = /^(count|density)$/;
const SAYS_ZEROS = /, 0 where empty(?: beyond \|b\| = (\d[\d.e-]*) deg)?$/;

/** What a saved map says of its values. `zerosOf` reads it back when that map is opened. */
export function descriptionOf({ label, fwhmDeg }: HealpixMap, zeros?: Zeros): string {
  const text = fwhmDeg ? `${label}, smoothed to FWHM ${fwhmDeg} deg` : label;
  if (zeros?.maskedPlaneDeg)
    return `${text}, 0 where empty beyond |b| = ${zeros.maskedPlaneDeg} deg`;
  return zeros && !COUNTED.test(text) ? `${text}, 0 where empty` : text;
}

/** Undefined where an empty pixel of this table's map is unknown. */
export function zerosOf(job: Job, { name, of }: MapValue): Zeros | undefined {
  const { healpix, maskedPlaneDeg } = job;
  if (!of) return { maskedPlaneDeg };
  if (!healpix || (name !== 'mean' && name !== 'sum')) return undefined;
  const field = job.field(of.value);
  if (healpix.isCoverage && field.name === healpix.value) return { maskedPlaneDeg };
  const text = field.description ?? field.name;
  const said = SAYS_ZEROS.exec(text);
  if (!said && !COUNTED.test(text.toLowerCase())) return undefined;
  return { maskedPlaneDeg: Math.max(maskedPlaneDeg, Number(said?.[1] ?? 0)) };
}

/** How far from the plane a pixel's centre must be. One that the mask cuts into has too low a count. */
export function knownBeyondDeg({ order }: HealpixMap, { maskedPlaneDeg }: Zeros): number {
  return maskedPlaneDeg && maskedPlaneDeg + pixelWidthDeg(order) / 2;
}

/** Tells whether a pixel's centre is less than `latDeg` from the galactic plane. */
export function nearPlane(
  { order, frame }: HealpixMap,
  latDeg: number,
): (pixel: number) => boolean {
  if (latDeg === 0) return () => false;
  const pole = rotationMatrix(frame, 'galactic').slice(6) as Vector;
  const edge = Math.sin(Math.min(90, latDeg) * RAD_PER_DEG) - ROUNDING;
  return (pixel) => Math.abs(dot(pole, directionOf(...pixelCentre(order, pixel)))) < edge;
}

export function withoutPlane(map: HealpixMap, latDeg: number): HealpixMap {
  const isMasked = nearPlane(map, latDeg);
  return latDeg === 0 ? map : pixelsWhere(map, (_, pixel) => !isMasked(pixel));
}
