import { sum } from 'd3-array';
import { MAX_RADIUS_ARCSEC } from './params';
import type { Survey } from './survey';

/** Beyond the blends and the holes that a source makes around itself in most catalogs, yet inside a cluster. */
const USUAL_ARCSEC = 30;
/** In radii: the shift that is wanted, and the least at which a true pair is still well parted. */
const [WANTED_RADII, LEAST_RADII] = [5, 3];
/** The share of the field's height that a shift should keep within, and that at which it misleads. */
const [FIELD_SHARE, MISLEADING_SHARE] = [1 / 50, 1 / 10];

/** From south to north, of an evenly filled field whose rows are as spread out in latitude as these. */
function heightArcsec({ sumLatDeg, sumSquaredLat, usable }: Survey): number {
  const variance = usable > 0 ? sumSquaredLat / usable - (sumLatDeg / usable) ** 2 : 0;
  return Math.sqrt(12 * Math.max(0, variance)) * 3600;
}

/**
 * How far to move a table so that only chance matches are left: well beyond the radius, yet little
 * enough for its rows to stay in the field. Where it cannot be both, it `leavesField`.
 */
export function shiftOf(
  surveys: Survey[],
  fixedArcsec: number,
): { shiftArcsec: number; leavesField: boolean } {
  const greatest = fixedArcsec + sum(surveys, (one) => one.maxRadiusArcsec);
  const mean = fixedArcsec + sum(surveys, (one) => one.sumRadiusArcsec / one.usable);
  const field = Math.max(...surveys.map(heightArcsec));
  const wanted = Math.min(Math.max(WANTED_RADII * greatest, USUAL_ARCSEC), FIELD_SHARE * field);
  const shift = Math.max(wanted, LEAST_RADII * mean) || USUAL_ARCSEC;
  const shiftArcsec = Math.min(MAX_RADIUS_ARCSEC, Number(shift.toPrecision(2)));
  return { shiftArcsec, leavesField: shiftArcsec > MISLEADING_SHARE * field };
}
