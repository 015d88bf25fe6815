/** Pixels of an image to the sky, by the zenithal projections of FITS (Calabretta and Greisen 2002). */
import { z } from 'zod';
import { product, turn } from './matrix';
import { type LonLat, lonLatOf, RAD_PER_DEG, transform } from './vector';

export const ZENITHAL_CODES = ['TAN', 'SIN', 'ARC', 'STG', 'ZEA'] as const;

/** How two columns of pixels, as in an event list, lie on the sky. Both columns carry it. */
export const pixelProjectionSchema = z.strictObject({
  code: z.enum(ZENITHAL_CODES),
  /** The longitude and the latitude of the reference pixel. */
  centreDeg: z.tuple([z.number(), z.number()]),
  /** The reference pixel, in the column of the longitude and in that of the latitude. */
  centrePixel: z.tuple([z.number(), z.number()]),
  /** Row by row, the matrix that takes an offset in pixels to degrees east and north. */
  degPerPixel: z.tuple([z.number(), z.number(), z.number(), z.number()]),
});

export type PixelProjection = z.infer<typeof pixelProjectionSchema>;

/** The angle from the centre, of a point at `radius` in the plane. Both are in radians. */
const ANGLE_AT: Record<PixelProjection['code'], (radius: number) => number> = {
  TAN: Math.atan,
  SIN: Math.asin,
  ARC: (radius) => (radius <= Math.PI ? radius : NaN),
  STG: (radius) => 2 * Math.atan(radius / 2),
  ZEA: (radius) => 2 * Math.asin(radius / 2),
};

/** The function gives NaN for a pixel that is beyond the projection's edge. */
export function pixelsToSky(projection: PixelProjection): (x: number, y: number) => LonLat {
  const { code, centreDeg, centrePixel, degPerPixel: m } = projection;
  const fromCentre = product(turn('z', -centreDeg[0]), turn('y', centreDeg[1]));
  return (x, y) => {
    const [dx, dy] = [x - centrePixel[0], y - centrePixel[1]];
    const east = (m[0] * dx + m[1] * dy) * RAD_PER_DEG;
    const north = (m[2] * dx + m[3] * dy) * RAD_PER_DEG;
    const radius = Math.sqrt(east * east + north * north);
    const angle = ANGLE_AT[code](radius);
    const scale = radius === 0 ? 0 : Math.sin(angle) / radius;
    return lonLatOf(transform(fromCentre, [Math.cos(angle), east * scale, north * scale]));
  };
}
