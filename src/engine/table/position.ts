import { z } from 'zod';
import { FRAMES } from '../sky/frame-names';

export const ANGLE_UNITS = ['deg', 'rad', 'hour'] as const;

/** Which columns hold the position on the sky, and how to read them. */
export const positionSchema = z.strictObject({
  lon: z.string(),
  /** The same name as `lon` when one column holds both coordinates. */
  lat: z.string(),
  /** `fk4` is B1950. */
  frame: z.enum([...FRAMES, 'fk4']),
  /** The unit of the longitude. With `hour` the latitude is in degrees. */
  unit: z.enum(ANGLE_UNITS),
});

export type Position = z.infer<typeof positionSchema>;

/** Longitudes in [0, 360) and latitudes in [-90, 90]. Both are NaN for a row off the sky. */
export interface SkyPositions {
  lonDeg: Float64Array;
  latDeg: Float64Array;
}

export const FRAME_LABELS = { icrs: 'Equatorial', galactic: 'Galactic', ecliptic: 'Ecliptic' };
