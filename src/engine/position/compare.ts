/** A table often gives one position in several forms, and each is evidence about the others. */
import { median } from 'd3-array';
import { rotate } from '../sky/frames';
import { separationDeg } from '../sky/regions';
import { nativeFrame } from '../sky/system-names';
import type { LonLat } from '../sky/vector';
import type { Position } from '../table/position';
import { readPositions } from '../table/read-positions';
import type { Candidate } from './candidate';

/** Allows for coordinates that are rounded to a tenth of a degree. */
const SAME_PLACE_DEG = 0.08;
const ROUNDING_DEG = 0.02;
/** More than the motion of most stars between the epochs of two catalogs. */
const OTHER_FRAME_DEG = 2 / 3600;

async function placesOf(candidate: Candidate, position?: Position): Promise<LonLat[]> {
  const read = position ?? (await candidate.settle()).position;
  const own = readPositions((await candidate.sample()).column, read);
  const { lonDeg, latDeg } = rotate(own, nativeFrame(read), 'icrs');
  return Array.from(lonDeg, (lon, row) => [lon, latDeg[row]]);
}

/** Over the rows that have both; NaN if there are none. */
function typicalGapDeg(a: LonLat[], b: LonLat[]): number {
  return median(a, (place, row) => separationDeg(...place, ...b[row])) ?? NaN;
}

/** Whether two pairs put the rows in the same places, the first being read as `position` if that is given. */
export async function coincide(a: Candidate, b: Candidate, position?: Position): Promise<boolean> {
  return typicalGapDeg(await placesOf(a, position), await placesOf(b)) < SAME_PLACE_DEG;
}

/** Whether two pairs hold the same pattern of points, but turned: one position in two frames. */
export async function areTurned(a: Candidate, b: Candidate): Promise<boolean> {
  const [own, other] = [await placesOf(a), await placesOf(b)];
  const stepDeg = (places: LonLat[], row: number): number =>
    separationDeg(...places[row], ...places[(row + 1) % places.length]);
  const strainDeg = median(own, (_, row) => Math.abs(stepDeg(own, row) - stepDeg(other, row)));
  return typicalGapDeg(own, other) > OTHER_FRAME_DEG && (strainDeg ?? NaN) < ROUNDING_DEG;
}

/** Of some ways to read `candidate`, the first that agrees with `witness`. */
export async function agreeing(
  candidate: Candidate,
  readings: Position[],
  witness: Candidate,
): Promise<Position | undefined> {
  for (const position of readings)
    if (await coincide(candidate, witness, position)) return position;
  return undefined;
}
