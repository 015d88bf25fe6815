import type { AngleUnit } from '../sky/angle-text';
import { isNumeric } from './field';
import type { Pair } from './find-position-pairs';
import { type PositionRange, type Probe, rangeOf, type Sample } from './find-position-values';

/** A unit and, when it is open to doubt, why and what else it could be. */
export interface UnitVerdict {
  unit: AngleUnit;
  doubt?: { message: string; other: AngleUnit };
}

export interface UnitEvidence {
  pair: Pair;
  equatorial: boolean;
  chosen: AngleUnit | undefined;
  sample(): Promise<Sample>;
  probe: Probe;
}

/** The limits of radians, with room for rounding to two decimals. */
function fitsRadians({ lonMin, lonMax, latMin, latMax }: PositionRange): boolean {
  return lonMin >= -3.15 && lonMax <= 6.29 && latMin >= -1.58 && latMax <= 1.58;
}

function fitsHours({ lonMin, lonMax }: PositionRange): boolean {
  return lonMin >= 0 && lonMax <= 24;
}

const spansHours = ({ lonMin, lonMax }: PositionRange): boolean => lonMax - lonMin > 8;
const spansSky = ({ latMin, latMax }: PositionRange): boolean => latMax - latMin > 30;

function judgeRange(range: PositionRange, { pair, equatorial }: UnitEvidence): UnitVerdict {
  const [lon, lat] = [pair.lon.field.name, pair.lat.field.name];
  const latSpan = range.latMax - range.latMin;
  if (fitsRadians(range) && !pair.lat.unit && range.lonMax - range.lonMin > 5.2 && latSpan > 1) {
    if (latSpan > 2.2) {
      const message = `${lon} and ${lat} state no unit, and fill 0 to 2π and −π/2 to π/2, so they are read as radians.`;
      return { unit: 'rad', doubt: { message, other: 'deg' } };
    }
    const message = `${lon} and ${lat} state no unit and are read as degrees, but their values would also suit radians.`;
    return { unit: 'deg', doubt: { message, other: 'rad' } };
  }
  if (equatorial && fitsHours(range) && spansHours(range) && spansSky(range)) {
    const message = `${lon} states no unit and is read as degrees, but it stays between 0 and 24, so it may be in hours.`;
    return { unit: 'deg', doubt: { message, other: 'hour' } };
  }
  return { unit: 'deg' };
}

/** For decimal values with no stated unit. */
async function guessUnit(evidence: UnitEvidence): Promise<UnitVerdict> {
  const { pair, equatorial, probe } = evidence;
  const mayBeRadians = (seen: PositionRange): boolean => !pair.lat.unit && fitsRadians(seen);
  const mayBeHours = (seen: PositionRange): boolean => equatorial && fitsHours(seen);
  let range = rangeOf(await evidence.sample());
  const open =
    range.count === 0 ||
    mayBeRadians(range) ||
    (mayBeHours(range) && (spansHours(range) || spansSky(range)));
  if (open && isNumeric(pair.lon.field.type) && isNumeric(pair.lat.field.type)) {
    // A range only grows, so stopping once it is surely degrees makes chunk borders irrelevant.
    const surelyDegrees = (seen: PositionRange): boolean =>
      !mayBeRadians(seen) && !mayBeHours(seen);
    range = await probe.range(pair.lon.field.name, pair.lat.field.name, surelyDegrees);
  }
  return judgeRange(range, evidence);
}

/** For right ascensions such as 12:30:00, whose first parts are `values`. */
function sexagesimalUnit({ pair, chosen }: UnitEvidence, values: number[]): UnitVerdict {
  const { field, unit: stated } = pair.lon;
  const pastDay = values.filter((value) => Math.abs(value) > 24).length > values.length / 4;
  if (chosen && chosen !== 'hour' && (!pastDay || chosen === 'rad')) {
    const reading = chosen === 'deg' ? 'is read as degrees, as chosen' : 'cannot be in radians';
    const message = `${field.name} ${reading}, but it looks like hours, minutes and seconds.`;
    return { unit: chosen, doubt: { message, other: 'hour' } };
  }
  if (chosen || stated === 'dms') return { unit: chosen ?? 'deg' };
  if (pastDay) {
    const message = `${field.name} is sexagesimal but goes past 24, so it is read as degrees, not hours.`;
    return { unit: 'deg', doubt: stated === 'deg' ? undefined : { message, other: 'hour' } };
  }
  const message = `${field.name} is labelled as degrees but written like hours, minutes and seconds, so it is read as hours.`;
  return { unit: 'hour', doubt: stated === 'deg' ? { message, other: 'deg' } : undefined };
}

function declaredUnit({ lon, lat }: Pair): AngleUnit | undefined {
  if (lon.unit === 'hms') return lon.field.type === 'text' ? 'hour' : undefined;
  if (lon.unit === 'dms') return 'deg';
  return lon.unit ?? (lat.unit === 'rad' ? 'rad' : undefined);
}

async function textUnit(evidence: UnitEvidence): Promise<UnitVerdict> {
  const { pair, chosen, equatorial } = evidence;
  const lons = (await evidence.sample()).angles.map(({ lon }) => lon);
  const bare = lons.filter(({ marked }) => !marked);
  const sexagesimal = bare.filter((lon) => lon.sexagesimal).map(({ value }) => value);
  const known = chosen ?? declaredUnit(pair);
  if (sexagesimal.length === 0) {
    if (bare.length === 0) return { unit: chosen ?? lons[0]?.marked ?? known ?? 'deg' };
    return known ? { unit: known } : guessUnit(evidence);
  }
  if (!equatorial) return { unit: known ?? 'deg' };
  if (sexagesimal.length === bare.length) return sexagesimalUnit(evidence, sexagesimal);
  const unit = known ?? (2 * sexagesimal.length >= bare.length ? 'hour' : 'deg');
  const message = `${pair.lon.field.name} mixes sexagesimal and decimal values, and all are read in one unit. Write h or d after the first number of those that differ.`;
  return { unit, doubt: { message, other: unit === 'hour' ? 'deg' : 'hour' } };
}

/** Looks at the values only when the choice and the metadata leave something open. */
export async function findUnit(evidence: UnitEvidence): Promise<UnitVerdict> {
  const { pair, chosen } = evidence;
  if (pair.lon.field.type === 'text' && chosen !== 'hour') return textUnit(evidence);
  const unit = chosen ?? declaredUnit(pair);
  return unit ? { unit } : guessUnit(evidence);
}
