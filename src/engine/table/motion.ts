/** Proper motion: what moves a table's positions to another epoch. */
import { z } from 'zod';
import type { Frame } from '../sky/frame-names';
import { DEG_PER_RAD, RAD_PER_DEG, type SkyPositions, wrapLongitude } from '../sky/vector';
import type { Column } from './column';
import { numbersOf } from './values';

export const [FIRST_EPOCH, LAST_EPOCH] = [-1e6, 1e6];
/** No catalog was measured outside these years, so another number is a date of some other kind. */
export const [EARLIEST_MEASURED, LATEST_MEASURED] = [1000, 3000];
export const MOTION_UNITS = ['mas/yr', 'arcsec/yr'] as const;

/** What a user can choose. What is left out is detected. */
export const motionChoiceSchema = z.strictObject({
  /** The Julian year to move the positions to. Without it, none of the others has an effect. */
  toEpoch: z.number().min(FIRST_EPOCH).max(LAST_EPOCH),
  /** The Julian year of this table, and of those compared with it, where a file states none. */
  usualEpoch: z.number(),
  pmLon: z.string(),
  pmLat: z.string(),
  pmUnit: z.enum(MOTION_UNITS),
});

export type MotionChoice = z.infer<typeof motionChoiceSchema>;

export interface Rate {
  column: string;
  /** What one unit of the column is. */
  degPerYear: number;
  /** It is the rate of the longitude itself, without cos(latitude). */
  isBare?: boolean;
}

export interface Motion {
  east: Rate;
  north: Rate;
  /** That of the two rates, if it is not the system of the position. */
  frame?: Frame;
  /** The Julian year of the positions as they are written, or the column that has it. */
  from: number | string;
  to: number;
}

/** A year as it is shown to people. */
export const shortYear = (year: number): number => Number(year.toFixed(3));

export function motionColumns(motion: Motion | undefined): string[] {
  if (!motion) return [];
  const { east, north, from } = motion;
  return [east.column, north.column, ...(typeof from === 'string' ? [from] : [])];
}

/** How far each row goes to the east and to the north, in radians. The sum is not finite for a row that stays. */
export function shiftsOf(
  columns: (name: string) => Column,
  { east, north, from, to }: Motion,
): [east: Float64Array, north: Float64Array] {
  const epochs = typeof from === 'string' ? numbersOf(columns(from)) : undefined;
  const along = ({ column, degPerYear }: Rate): Float64Array =>
    numbersOf(columns(column)).map(
      (rate, row) => rate * degPerYear * RAD_PER_DEG * (to - (epochs?.[row] ?? (from as number))),
    );
  return [along(east), along(north)];
}

/** Adds the shifts along each position's east and north unit vectors, and normalises. */
export function shifted(
  sky: SkyPositions,
  [east, north]: [Float64Array, Float64Array],
  isBare = false,
): SkyPositions {
  const [lonDeg, latDeg] = [sky.lonDeg.slice(), sky.latDeg.slice()];
  for (let row = 0; row < lonDeg.length; row++) {
    if (!Number.isFinite(east[row] + north[row]) || (east[row] === 0 && north[row] === 0)) continue;
    const [cos, sin] = [Math.cos(latDeg[row] * RAD_PER_DEG), Math.sin(latDeg[row] * RAD_PER_DEG)];
    // In axes turned so that the row is at longitude 0.
    const x = cos - north[row] * sin;
    const y = isBare ? east[row] * cos : east[row];
    lonDeg[row] = wrapLongitude(lonDeg[row] + Math.atan2(y, x) * DEG_PER_RAD);
    latDeg[row] = Math.atan2(sin + north[row] * cos, Math.sqrt(x * x + y * y)) * DEG_PER_RAD;
  }
  return { lonDeg, latDeg };
}
