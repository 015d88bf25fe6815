import { z } from 'zod';
import { nativeFrame, type SkySystem, systemSchema } from '../sky/system-names';
import { ANGLE_UNITS } from '../sky/angle-text';
import type { PixelProjection } from '../sky/zenithal';
import type { Declared } from './declared';
import { type Motion, motionChoiceSchema } from './motion';

/** Which columns hold the position on the sky, and how to read them: all that a user can choose. */
export const positionSchema = z.strictObject({
  lon: z.string(),
  /** The same name as `lon` when one column holds both coordinates. */
  lat: z.string(),
  ...systemSchema.shape,
  /** The unit of the longitude. */
  unit: z.enum(ANGLE_UNITS),
  /** When left out: degrees beside hours, and otherwise `unit`. */
  latUnit: z.enum(ANGLE_UNITS).optional(),
});

export type PositionChoice = z.infer<typeof positionSchema>;

/** What a recipe says of a table's position. What is left out is detected. */
export const chosenPositionSchema = positionSchema.extend(motionChoiceSchema.shape).partial();

export type ChosenPosition = z.infer<typeof chosenPositionSchema>;

/** How the two numbers of a row become a direction. */
export interface Reading extends SkySystem, Pick<PositionChoice, 'unit' | 'latUnit'> {
  /** Given when the numbers are pixels of an image. */
  projection?: PixelProjection;
}

/** A column of minutes or seconds, of which `per` make one hour or degree. */
export interface Subdivision {
  column: string;
  per: number;
}

/** The other columns of a position whose `lon` and `lat` hold only whole hours and degrees. */
export interface Split {
  lon: Subdivision[];
  lat: Subdivision[];
  /** The column with the latitude's sign, or its N or S. */
  sign?: string;
}

export interface Position extends PositionChoice, Reading {
  split?: Split;
  /** Given when the one column holds pixel numbers, whose centres are the positions. */
  healpix?: Declared['healpix'];
  /** What was taken for want of better, and so must not be declared as a fact. */
  guessed?: 'unit' | 'frame';
  /** One for each file of the table, when they are not all read alike. */
  byFile?: Reading[];
  /** Given when the positions are moved to another epoch than the one they are written for. */
  motion?: Motion;
}

export const FRAME_LABELS = { icrs: 'Equatorial', galactic: 'Galactic', ecliptic: 'Ecliptic' };

export function latUnitOf({ unit, latUnit }: Pick<Reading, 'unit' | 'latUnit'>): Reading['unit'] {
  return latUnit ?? (unit === 'hour' ? 'deg' : unit);
}

/** Every column that the position is read from, in the order in which people write them. */
export function positionColumns({
  lon,
  lat,
  split,
}: Pick<Position, 'lon' | 'lat' | 'split'>): string[] {
  const namesOf = (parts: Subdivision[] = []): string[] => parts.map(({ column }) => column);
  const sign = split?.sign === undefined ? [] : [split.sign];
  return [...new Set([lon, ...namesOf(split?.lon), ...sign, lat, ...namesOf(split?.lat)])];
}

/** The part of a position that is stored. The rest follows from the table. */
export function choiceOf(position: Position): PositionChoice {
  return z.object(positionSchema.shape).parse(position);
}

/** Whether the two columns are, as they stand, degrees in one of the frames that maps use. */
export function isPlainDegrees(position: Position): boolean {
  const { unit, split, projection, healpix, byFile, motion } = position;
  const indirect = split ?? projection ?? healpix ?? byFile ?? motion;
  const degrees = unit === 'deg' && latUnitOf(position) === 'deg';
  return degrees && !indirect && nativeFrame(position) === position.frame;
}
