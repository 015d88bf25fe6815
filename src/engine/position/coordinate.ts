/** All that one column's declarations, UCD, name, unit and description say of it as a coordinate. */
import { isEquatorial, normalSystem } from '../sky/system-names';
import type { DeclaredSystem } from '../table/declared';
import { type Field, isNumeric } from '../table/field';
import {
  type Family,
  isOtherSubject,
  type Name,
  readName,
  type StatedUnit,
  type Stem,
  unitOfWord,
  wordsOf,
} from './names';
import { systemFor, systemInDescription, systemInName } from './stated-system';

export interface Coordinate extends Pick<Stem, 'axis' | 'family'> {
  field: Field;
  name: Name;
  /**
   * Why it is taken for a coordinate. `backed` is a lookalike name with a unit, a year or a
   * description that suits.
   */
  evidence: 'declared' | 'named' | 'backed' | 'lookalike';
  /** Unset when nothing but the family is known. */
  system?: DeclaredSystem;
  /** The system comes from the wording of the name or the description. */
  isSystemWorded: boolean;
  unit?: StatedUnit;
  qualifiers: string[];
  /** It places the Sun, a pointing or a corner, and not the row's own object. */
  isOtherSubject: boolean;
}

type Role = Pick<Stem, 'axis' | 'family'>;

const UCD_ROLES: [RegExp, Family, Stem['axis']][] = [
  [/^pos\.eq\.ra(\.main)?$/, 'icrs', 'lon'],
  [/^pos\.eq\.dec(\.main)?$/, 'icrs', 'lat'],
  [/^pos\.eq$/, 'icrs', 'both'],
  [/^pos\.gal(actic)?\.lon$/, 'galactic', 'lon'],
  [/^pos\.gal(actic)?\.lat$/, 'galactic', 'lat'],
  [/^pos\.ec(liptic)?\.lon$/, 'ecliptic', 'lon'],
  [/^pos\.ec(liptic)?\.lat$/, 'ecliptic', 'lat'],
  [/^pos\.s(upergalactic|g)\.lon$/, 'supergalactic', 'lon'],
  [/^pos\.s(upergalactic|g)\.lat$/, 'supergalactic', 'lat'],
];

const OTHER_UCD =
  /^(stat|phot|phys|time|spect|src|em\.|pos\.(pm|parallax|distance|posang|angdist))/;
const SCALED_UNIT = /\d\W*(deg|rad)|^[mun](deg|rad)/i;
const OTHER_UNIT = /arcs|arcm|\bmas\b|\/|yr|pix|mag|pc\b|jy|^(s|min|au|k|[kcmnu]?m)$/i;
const SMALL_UNITS = ['arcmin', 'arcsec', 'mas'] as const;

/** Only the first word of a UCD says what a column is: `pos.pm;pos.eq.ra` is a motion. */
function ucdRole(ucd: string): Role | undefined {
  const primary = ucd.split(';')[0].trim().replaceAll('_', '.');
  const [, family, axis] = UCD_ROLES.find(([spelling]) => spelling.test(primary)) ?? [];
  return axis && { axis, family };
}

/** From a description that starts by naming a coordinate in full. */
function describedRole({ description = '' }: Field): Role | undefined {
  const opening =
    /^\W*(?:\w+ )?(right asc\w+|declination|(?:super)?galactic l\w+tude|ecliptic l\w+tude)(?!.*(?:error|offset|uncert|motion))/i;
  const { stem, family } = readName(opening.exec(description)?.[1] ?? '');
  return stem && { axis: stem.axis, family: family ?? stem.family };
}

function canHold({ type, item }: Field, axis: Stem['axis']): boolean {
  if (type === 'text') return true;
  return axis === 'both' ? item !== undefined && isNumeric(item) : isNumeric(type);
}

export function familyOf(system: DeclaredSystem | undefined): Family | undefined {
  if (!system || 'unsupported' in system) return undefined;
  return isEquatorial(system.frame) ? 'icrs' : (system.frame as Family);
}

/** The unit in a column's metadata or, failing that, in its name. */
export function statedUnit(field: Field, name = readName(field.name)): StatedUnit | undefined {
  const small = SMALL_UNITS.find((unit) => unit === field.unit);
  return (
    field.sky?.unit ??
    small ??
    wordsOf(field.unit ?? '')
      .map(unitOfWord)
      .find(Boolean) ??
    name.unit
  );
}

function wordedSystem(field: Field, name: Name, family?: Family): DeclaredSystem | undefined {
  const worded = systemInName(field.name, name.rest) ?? systemInDescription(field.description);
  return worded && systemFor(family, worded);
}

/**
 * A declared system stands. But files also hang an equatorial one, above all the usual J2000, on
 * columns that it is not about, so without a declared role that yields to what the words say.
 */
function systemOf(
  field: Field,
  name: Name,
  family?: Family,
): Pick<Coordinate, 'system' | 'isSystemWorded'> {
  const { system: declared, axis } = field.sky ?? {};
  const worded = wordedSystem(field, name, family);
  if (!declared) return { system: worded, isSystemWorded: worded !== undefined };
  if (axis || !family || familyOf(declared) !== 'icrs')
    return { system: declared, isSystemWorded: false };
  const isUsual = 'frame' in declared && normalSystem(declared).frame === 'icrs';
  const isContradicted = worded && !('frame' in worded && worded.frame === 'icrs');
  if (isUsual && isContradicted) return { system: worded, isSystemWorded: true };
  return { system: systemFor(family, declared), isSystemWorded: false };
}

/** A column as a coordinate on `axis`, whatever it looks like. */
export function asCoordinate(
  field: Field,
  role: Role,
  evidence: Coordinate['evidence'],
  name = readName(field.name),
): Coordinate {
  const { system, isSystemWorded } = systemOf(field, name, role.family);
  const qualifiers = name.stem ? name.qualifiers : name.qualifiers.filter(isOtherSubject);
  return {
    field,
    name,
    axis: role.axis,
    family: familyOf(system) ?? role.family,
    evidence,
    system,
    isSystemWorded,
    unit: statedUnit(field, name),
    qualifiers,
    isOtherSubject:
      qualifiers.some(isOtherSubject) ||
      (name.stem !== undefined && name.isDerived) ||
      /;\s*(stat\.m(in|ax)|instr|obs\.field|pos\.outline)/i.test(field.ucd ?? ''),
  };
}

function namedCoordinate(field: Field, name: Name): Coordinate | undefined {
  const { stem, rest } = name;
  const described = describedRole(field);
  const unit = statedUnit(field, name);
  // In arcseconds, `ra` may as well be an offset.
  const isSmall = stem && rest.length === 0 && SMALL_UNITS.some((small) => small === unit);
  const isOtherUnit = !isSmall && unit !== 'dms' && OTHER_UNIT.test(field.unit ?? '');
  if (name.isDerived || isOtherUnit || OTHER_UCD.test(field.ucd?.toLowerCase() ?? ''))
    return undefined;
  if (!stem) return described && unit && asCoordinate(field, described, 'backed', name);
  const isDescribed = described?.axis === stem.axis;
  const isDated = rest.some((word) => /^(19\d[05]|2000)$/.test(word));
  const family =
    (isDescribed ? described.family : undefined) ??
    stem.family ??
    name.family ??
    (isDated && stem.axis === 'both' ? 'icrs' : undefined);
  const isBacked = isDescribed || isDated || unit || name.family;
  const evidence = isSmall
    ? 'lookalike'
    : !stem.isLookalike
      ? 'named'
      : isBacked
        ? 'backed'
        : 'lookalike';
  return asCoordinate(field, { axis: stem.axis, family }, evidence, name);
}

/** Undefined for a column that does not look like a coordinate. */
export function coordinateOf(field: Field): Coordinate | undefined {
  const name = readName(field.name);
  if (field.healpix) {
    const system = { frame: field.healpix.frame };
    return asCoordinate(
      { ...field, sky: { axis: 'both', system } },
      { axis: 'both' },
      'declared',
      name,
    );
  }
  const byUcd = ucdRole(field.ucd?.toLowerCase() ?? '');
  const axis = field.sky?.axis;
  const declared = axis ? { axis, family: byUcd?.family ?? name.stem?.family } : byUcd;
  const isAngle = axis || !/\/|yr|pix|mag|pc\b/i.test(field.unit ?? '');
  const found = declared
    ? isAngle && asCoordinate(field, declared, 'declared', name)
    : namedCoordinate(field, name);
  return found && canHold(field, found.axis) && !SCALED_UNIT.test(field.unit ?? '')
    ? found
    : undefined;
}

/** Gives a header's system to the coordinates that it is about, unless they state their own. */
export function withHeaderSystem(fields: Field[], header: DeclaredSystem | undefined): Field[] {
  if (!header) return fields;
  return fields.map((field) => {
    const coordinate = coordinateOf(field);
    const system = coordinate && !coordinate.system && systemFor(coordinate.family, header);
    return system ? { ...field, sky: { ...field.sky, system } } : field;
  });
}
