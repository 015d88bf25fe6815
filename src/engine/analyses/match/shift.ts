import { sum } from 'd3-array';
import { DEG_PER_RAD, dot } from '../../sky/vector';
import { MAX_RADIUS_ARCSEC } from './params';
import type { Survey } from './survey';

/** Beyond the blends and the holes that a source makes around itself in most catalogs. */
const USUAL_ARCSEC = 60;
/** In radii: the shift that is wanted, and the least at which a true pair is still well parted. */
const [WANTED_RADII, LEAST_RADII] = [5, 3];
/** The share of the field's width that a shift should keep within, and that at which it misleads. */
const [FIELD_SHARE, MISLEADING_SHARE] = [1 / 50, 1 / 10];

/** The width of an evenly filled disc whose rows are as far from their centre as these. */
function widthArcsec({ sum: total, usable }: Survey): number {
  const meanSquare = usable > 0 ? Math.max(0, 1 - dot(total, total) / usable ** 2) : 0;
  return Math.sqrt(8 * meanSquare) * DEG_PER_RAD * 3600;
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
  const field = Math.max(...surveys.map(widthArcsec));
  const wanted = Math.min(Math.max(WANTED_RADII * greatest, USUAL_ARCSEC), FIELD_SHARE * field);
  const shift = Math.max(wanted, LEAST_RADII * mean) || USUAL_ARCSEC;
  const shiftArcsec = Math.min(MAX_RADIUS_ARCSEC, Number(shift.toPrecision(2)));
  return { shiftArcsec, leavesField: shiftArcsec > MISLEADING_SHARE * field };
}
