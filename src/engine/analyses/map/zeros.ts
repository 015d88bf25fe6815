/** Maps in which an empty pixel is 0, as in a map of counts, and not unknown. */
import type { Job } from '../../job/job';
import { rotationMatrix } from '../../sky/frames';
import { pixelCentre, pixelWidthDeg } from '../../sky/healpix';
import { type HealpixMap, pixelsWhere } from '../../sky/healpix-map';
import { directionOf, dot, RAD_PER_DEG, type Vector } from '../../sky/vector';
import { zerosDescribed } from './description';
import type { MapValue } from './value';

export interface Zeros {
  /** Within this galactic latitude nothing is known, so a pixel there is not 0. */
  maskedPlaneDeg: number;
}

/** A ring of pixels that lies on the edge of a mask is outside it. */
const ROUNDING = 1e-14;

/** Undefined where an empty pixel of this table's map is unknown. */
export function zerosOf(job: Job, { name, of }: MapValue): Zeros | undefined {
  const { healpix, maskedPlaneDeg } = job;
  if (!of) return { maskedPlaneDeg };
  if (!healpix || (name !== 'mean' && name !== 'sum')) return undefined;
  const field = job.field(of.value);
  if (healpix.isCoverage && field.name === healpix.value) return { maskedPlaneDeg };
  const said = zerosDescribed(field);
  return said && { maskedPlaneDeg: Math.max(maskedPlaneDeg, said.maskedPlaneDeg) };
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
