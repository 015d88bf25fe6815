/** The columns that could give each row a radius of its own, and how they are written as one. */
import { arcsecPerUnitOf } from '../../../engine/analyses/match/radii';
import { quoteName } from '../../../engine/expression/quote';
import { type Field, isNumeric } from '../../../engine/table/field';

/** What a user may say that a column with no unit is in. */
const ARCSEC_PER_UNIT = { mas: 0.001, arcsec: 1, arcmin: 60, deg: 3600 };

export type RadiusUnit = keyof typeof ARCSEC_PER_UNIT;

const AXIS = '(ra|dec?|radec|pos)(j?2000|_?icrs)?';
const DOUBT = '(e|err|error|unc|uncertainty|sig|sigma)';
const ERROR = new RegExp(
  `^(${DOUBT}_?${AXIS}|${AXIS}_?${DOUBT}|r_?(68|90|95|99)|ee?maj)$|(err|conf)\\w*(maj|min|rad|pos)`,
  'i',
);
const SIZE =
  /(maj|min)(or)?_?ax|semi_?(maj|min)|^([ab]?_?maj|major|d25|r_?(eff|half))$|(^|_|ang)(radius|diam(eter)?|size)($|_)/i;
const NOT_A_RADIUS = /parallax|plx|pos_?ang|angle|(^|_)pa$|^separation/i;

/** 0 for an error of the position, 1 for a size, and undefined for anything else. */
function rankOf(field: Field): number | undefined {
  const { name, type, unit, ucd = '', sky } = field;
  if (!isNumeric(type) || sky?.axis || (unit && !arcsecPerUnitOf(field))) return undefined;
  if (NOT_A_RADIUS.test(name) || /parallax|posAng|pos\.pm/i.test(ucd)) return undefined;
  if (/stat\.error.*pos\.|pos\.errorEllipse/i.test(ucd) || ERROR.test(name)) return 0;
  return /phys\.angSize/i.test(ucd) || SIZE.test(name) ? 1 : undefined;
}

/** The columns that look like errors of the position, and then those that look like sizes. */
export function radiusColumns(fields: readonly Field[]): Field[] {
  return [0, 1].flatMap((rank) => fields.filter((field) => rankOf(field) === rank));
}

/** The analysis converts a bare column that states its unit. Any other is scaled to arcseconds here. */
export function radiusText({ name }: Field, unit: RadiusUnit = 'arcsec'): string {
  return unit === 'arcsec' ? name : `${quoteName(name)} * ${ARCSEC_PER_UNIT[unit]}`;
}

export const RADIUS_UNITS = Object.keys(ARCSEC_PER_UNIT) as RadiusUnit[];

/** The column and the unit that `radiusText` wrote as this, if it did. */
export function columnOfRadius(
  text: string,
  columns: readonly Field[],
): { field: Field; unit: RadiusUnit } | undefined {
  return columns
    .flatMap((field) =>
      (field.unit ? ['arcsec' as const] : RADIUS_UNITS).map((unit) => ({ field, unit })),
    )
    .find(({ field, unit }) => radiusText(field, unit) === text);
}
