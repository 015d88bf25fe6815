import { compileValue, needsOf } from '../../expression/compile';
import type { Job } from '../../job/job';
import type { Rows } from '../../job/pass';
import { DEG_PER_RAD } from '../../sky/vector';
import type { Field } from '../../table/field';
import { numericField } from '../shared/numeric';
import { MAX_RADIUS_ARCSEC, type Radius } from './params';

/** A radius that varies by row. */
export interface RowRadius {
  value: string;
  arcsecPerUnit: number;
  /** There is no other radius, so a row without this one matches nothing. Otherwise it counts as 0. */
  isSole: boolean;
}

const ANGULAR_UNITS: [spelling: RegExp, arcsec: number][] = [
  [/^(arc[ _-]?s(ec(ond)?s?)?|"|''|″)$/i, 1],
  [/^(arc[ _-]?m(in(ute)?s?)?|'|′)$/i, 60],
  [/^(deg(ree)?s?|°)$/i, 3600],
  [/^rad(ian)?s?$/i, 3600 * DEG_PER_RAD],
  [/^(mas|m(illi)?arcsec(ond)?s?)$/i, 1e-3],
  [/^([uµμ]as|(u|micro)arcsec(ond)?s?)$/i, 1e-6],
];

/** Numbers and functions that show an expression to convert its units itself. */
const CONVERSION = /\b(60|3600|1000|0\.001|1e-?3|20626\d|degrees)\b/i;

/** The arcseconds in a column's unit, if that is an angle. */
export function arcsecPerUnitOf({ unit = '' }: Field): number | undefined {
  return ANGULAR_UNITS.find(([spelling]) => spelling.test(unit.trim()))?.[1];
}

/** Null for a number. A bare column is converted from its unit; an expression is in arcseconds. */
export function rowRadiusOf(job: Job, radius: Radius, beside: Radius): RowRadius | null {
  if (typeof radius === 'number') return null;
  const field = numericField(job, radius);
  const expression = compileValue(radius, job.fields);
  const given = { value: radius, arcsecPerUnit: 1, isSole: beside === 0 };
  if (expression.kind === 'column') {
    const arcsecPerUnit = arcsecPerUnitOf(field);
    const about = `The radius "${field.name}" of ${job.name} is in ${field.unit}`;
    if (field.unit && arcsecPerUnit !== 1) {
      const fate = arcsecPerUnit
        ? 'and was converted to'
        : 'which is no known angle, and was taken as';
      job.notice({ message: `${about}, ${fate} arcseconds.` });
    }
    return { ...given, arcsecPerUnit: arcsecPerUnit ?? 1 };
  }
  const used = needsOf(expression).columns;
  const odd = job.fields.find(
    (one) => used.includes(one.name) && (arcsecPerUnitOf(one) ?? 1) !== 1,
  );
  if (odd && !CONVERSION.test(radius)) {
    job.notice({
      message: `The radius ${radius} was taken as arcseconds, but "${odd.name}" is in ${odd.unit}. Only a bare column is converted.`,
    });
  }
  return given;
}

/** In arcseconds, and how many were null or negative. Those are NaN if they can match nothing. */
export function readRadii(
  rows: Rows,
  { value, arcsecPerUnit, isSole }: RowRadius,
): { radiiArcsec: Float64Array; missing: number } {
  const numbers = rows.numbers(value);
  const radiiArcsec = new Float64Array(numbers.length);
  let missing = 0;
  for (let i = 0; i < numbers.length; i++) {
    if (numbers[i] >= 0) radiiArcsec[i] = Math.min(numbers[i] * arcsecPerUnit, MAX_RADIUS_ARCSEC);
    else {
      radiiArcsec[i] = isSole ? NaN : 0;
      missing++;
    }
  }
  return { radiiArcsec, missing };
}
