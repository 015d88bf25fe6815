/** astropy's `__serialized_columns__`: how plain columns make up coordinates, times and masked arrays. */
import type { Declared, DeclaredSystem } from '../../table/declared';
import {
  BESSELIAN_YEARS,
  DAY_SECONDS,
  type DeclaredTime,
  JD_ORIGIN_MJD,
  JULIAN_YEARS,
  systemNamed,
  timeSystemNamed,
} from '../named-system';
import type { AstropyTable } from './columns';
import { type Mapping, mappingOf, textIn } from './nodes';

/** The deepest that astropy nests is a SkyCoord's time's location's masked part. */
const MOST_DEPTH = 8;

const AXES = { lon: ['ra', 'l', 'lon', 'sgl', 'az'], lat: ['dec', 'b', 'lat', 'sgb', 'alt'] };
const ANGLE_UNITS = new Map<unknown, 'deg' | 'rad' | 'hour'>([
  ['deg', 'deg'],
  ['rad', 'rad'],
  ['hourangle', 'hour'],
]);

/** The numeric formats of `Time`. Those with a system of their own count in it, whatever the scale. */
const TIME_FORMATS = new Map<unknown, DeclaredTime>([
  ['mjd', { originMjd: 0, unitSeconds: DAY_SECONDS }],
  ['jd', { originMjd: JD_ORIGIN_MJD, unitSeconds: DAY_SECONDS }],
  ['jyear', JULIAN_YEARS],
  ['byear', BESSELIAN_YEARS],
  ['unix', { originMjd: 40_587, unitSeconds: 1, system: 'UTC' }],
  ['unix_tai', { originMjd: 40_587, unitSeconds: 1, system: 'TAI' }],
  ['gps', { originMjd: 44_244, unitSeconds: 1, system: 'GPS' }],
  ['galexsec', { originMjd: 44_244, unitSeconds: 1, system: 'UTC' }],
  ['cxcsec', { originMjd: 50_814, unitSeconds: 1, system: 'TT' }],
]);

const TEXT_TIME_FORMATS = new Set<unknown>([
  'iso',
  'isot',
  'fits',
  'yday',
  'datetime',
  'datetime64',
]);

const isClass = (node: Mapping, name: string): boolean =>
  textIn(node.__class__)?.endsWith(`.${name}`) ?? false;

/** The stored column that holds the values of a quantity or an array, masked or not. */
function columnOf(node: unknown, depth = 0): string | undefined {
  const { __class__: kind, name, value, data } = mappingOf(node);
  if (kind === undefined) return textIn(name);
  return depth < MOST_DEPTH ? columnOf(value ?? data, depth + 1) : undefined;
}

function declare({ columns }: AstropyTable, name: string | undefined, declared: Declared): void {
  if (name !== undefined) columns.set(name, { ...columns.get(name), ...declared });
}

/** A single `Time` as a year, in the calendar of its format or else in the given one. */
export function yearOf(node: unknown, calendar = 'J'): string | undefined {
  const { jd1, jd2, format } = mappingOf(node);
  const mjd = Number(textIn(jd1)) + JD_ORIGIN_MJD + Number(textIn(jd2));
  const letter = /^([bj])year/.exec(textIn(format) ?? '')?.[1].toUpperCase() ?? calendar;
  const { originMjd, unitSeconds } = letter === 'B' ? BESSELIAN_YEARS : JULIAN_YEARS;
  const year = ((mjd - originMjd) * DAY_SECONDS) / unitSeconds;
  return Number.isFinite(year) ? `${letter}${Number(year.toFixed(6))}` : undefined;
}

function systemOf(coord: Mapping): DeclaredSystem | undefined {
  const frame = textIn(coord.frame);
  const calendar = frame?.startsWith('fk4') ? 'B' : 'J';
  const equinox = coord.equinox ? (yearOf(coord.equinox, calendar) ?? 'of each row') : undefined;
  const epoch = yearOf(coord.obstime, calendar);
  return systemNamed(frame, equinox, epoch === equinox ? undefined : epoch);
}

function describeSkyCoord(coord: Mapping, isOnly: boolean, table: AstropyTable): void {
  const system = systemOf(coord);
  const main = isOnly && system && 'frame' in system;
  for (const axis of ['lon', 'lat'] as const) {
    const angle = mappingOf(AXES[axis].map((key) => coord[key]).find(Boolean));
    const unit = ANGLE_UNITS.get(mappingOf(angle.unit).unit);
    const sky = { axis, system, ...(main && { main }), ...(unit && { unit }) };
    declare(table, columnOf(angle), { sky });
  }
}

function describeTime(node: Mapping, name: string, table: AstropyTable): void {
  const system = timeSystemNamed(textIn(node.scale));
  if (!system) return;
  const [jd1, jd2] = [columnOf(node.jd1), columnOf(node.jd2)];
  const count = TIME_FORMATS.get(node.format);
  const years = node.format === 'decimalyear' ? columnOf(node.value) : undefined;
  if (years !== undefined) table.decimalYears.set(years, system);
  else if (jd1 !== undefined && jd2 !== undefined)
    table.splitTimes.push({ name, jd1, jd2, system });
  else if (count || TEXT_TIME_FORMATS.has(node.format)) {
    declare(table, columnOf(node.value), { time: { system, ...count } });
  }
}

/** Adds to `table` what these serialised columns, by their names in astropy, say of the stored ones. */
export function describeMixins(mixins: Mapping, table: AstropyTable): void {
  const coords = Object.values(mixins)
    .map(mappingOf)
    .filter((node) => isClass(node, 'SkyCoord'));
  for (const coord of coords) describeSkyCoord(coord, coords.length === 1, table);
  const seen = new Set<unknown>();

  function visit(child: unknown, name: string, depth: number): void {
    const node = mappingOf(child);
    if (node.__class__ === undefined || seen.has(child) || depth > MOST_DEPTH) return;
    seen.add(child);
    const [values, mask] = [columnOf(node), columnOf(node.mask)];
    if (values !== undefined && mask !== undefined) table.masks.set(values, mask);
    if (isClass(node, 'Time')) describeTime(node, name, table);
    for (const [key, inner] of Object.entries(node)) visit(inner, `${name}.${key}`, depth + 1);
  }

  for (const [name, mixin] of Object.entries(mixins)) visit(mixin, name, 0);
}
