/** The unit of each coordinate: what is chosen or stated, and otherwise what the values suggest. */
import { type AngleUnit, isLinear, unpacked } from '../sky/angle-text';
import { isNumeric } from '../table/field';
import { latUnitOf } from '../table/position';
import type { Coordinate } from './coordinate';
import type { Pair } from './pairs';
import { type PositionRange, type Probe, rangeOf, type Sample } from './sample';

/** The longitude's unit and, when it is open to doubt, why and what else it could be. */
interface UnitVerdict {
  unit: AngleUnit;
  doubt?: { message: string; other: AngleUnit };
  /** Nothing states the unit, so other columns may know better. */
  isGuess?: boolean;
}

export interface Units extends UnitVerdict {
  latUnit?: AngleUnit;
}

export interface UnitEvidence {
  pair: Pair;
  equatorial: boolean;
  chosen: { unit?: AngleUnit; latUnit?: AngleUnit };
  sample(): Promise<Sample>;
  probe: Probe;
}

/** What a number in the column counts, if its file says so. */
export function statedUnitOf({ unit, axis }: Coordinate): AngleUnit | undefined {
  return unit === 'hms' || unit === 'dms' || (unit === 'hour' && axis === 'lat') ? undefined : unit;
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
  if (
    fitsRadians(range) &&
    !statedUnitOf(pair.lat) &&
    range.lonMax - range.lonMin > 5.2 &&
    latSpan > 1
  ) {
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
  const mayBeRadians = (seen: PositionRange): boolean =>
    !statedUnitOf(pair.lat) && fitsRadians(seen);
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
  return { ...judgeRange(range, evidence), isGuess: true };
}

/** For right ascensions such as 12:30:00, whose first parts are `values`. */
function sexagesimalUnit(
  { pair, chosen: { unit: chosen } }: UnitEvidence,
  values: number[],
): UnitVerdict {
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

/** Whether numbers are sexagesimal with no separators, up to `limit` whole hours or degrees. */
function arePacked(values: number[], limit: number): boolean {
  const fitting = values.filter((value) => Math.abs(unpacked(value)) <= limit);
  // Four digits may be hours and minutes, or something else altogether.
  return (
    fitting.length >= 0.98 * values.length && fitting.some((value) => Math.abs(value) >= 10_000)
  );
}

async function isPacked({ pair, equatorial, sample }: UnitEvidence): Promise<boolean> {
  if (!equatorial || (statedUnitOf(pair.lon) ?? 'hour') !== 'hour') return false;
  const rows = (await sample()).filled.filter(({ lon }) => !lon.sexagesimal && !lon.marked);
  const [lons, lats] = [rows.map(({ lon }) => lon.value), rows.map(({ lat }) => lat.value)];
  return (
    arePacked(lons, 24) ||
    (arePacked(lats, 90) && arePacked([...lons, 10_000], 24) && lons.some((lon) => lon > 360))
  );
}

/** From the metadata, or from a letter in the name that the values allow. */
async function knownUnit({ pair, sample }: UnitEvidence): Promise<AngleUnit | undefined> {
  const { lon, lat } = pair;
  const stated = statedUnitOf(lon);
  if (stated) return stated;
  if (lon.unit === 'dms' || lon.name.letter === 'd') return 'deg';
  const { filled, split } = await sample();
  const saysHours = lon.unit === 'hms' || (lon.name.letter === 'h' && lat.name.letter !== 'h');
  const isWholeHours = split !== undefined && split.lon.length > 0 && lon.family === 'icrs';
  if ((saysHours || isWholeHours) && filled.every((row) => Math.abs(row.lon.value) <= 24))
    return 'hour';
  return statedUnitOf(lat) === 'rad' ? 'rad' : undefined;
}

async function textUnit(evidence: UnitEvidence, known?: AngleUnit): Promise<UnitVerdict> {
  const { pair, chosen, equatorial } = evidence;
  const lons = (await evidence.sample()).filled.flatMap(({ lon }) =>
    Number.isNaN(lon.value) ? [] : lon,
  );
  const bare = lons.filter(({ marked }) => !marked);
  const sexagesimal = bare.filter((lon) => lon.sexagesimal).map(({ value }) => value);
  if (sexagesimal.length === 0) {
    if (bare.length === 0) return { unit: chosen.unit ?? lons[0]?.marked ?? known ?? 'deg' };
    return known ? { unit: known } : guessUnit(evidence);
  }
  if (!equatorial) return { unit: known ?? 'deg' };
  if (sexagesimal.length === bare.length) return sexagesimalUnit(evidence, sexagesimal);
  const unit = known ?? (2 * sexagesimal.length >= bare.length ? 'hour' : 'deg');
  const message = `${pair.lon.field.name} mixes sexagesimal and decimal values, and all are read in one unit. Write h or d after the first number of those that differ.`;
  return { unit, doubt: { message, other: unit === 'hour' ? 'deg' : 'hour' } };
}

/** From a pattern in its labels, such as "RA (hh.mmss)". */
function packingOf({ field }: Coordinate): AngleUnit | undefined {
  const labels = `${field.name} ${field.unit} ${field.description}`;
  if (/(?<![a-z])(hh?|dd?)\.mm?ss?/i.test(labels)) return 'dotted';
  return isNumeric(field.type) && /(?<![a-z])(hh|dd)mm(?![a-z])/i.test(labels) ? 'hhmm' : undefined;
}

async function lonUnit(evidence: UnitEvidence): Promise<UnitVerdict> {
  const { pair, chosen } = evidence;
  const { field } = pair.lon;
  const isText = field.type === 'text';
  if (chosen.unit) {
    const mayBeWrong = isText && (chosen.unit === 'deg' || chosen.unit === 'rad');
    return mayBeWrong ? textUnit(evidence, chosen.unit) : { unit: chosen.unit };
  }
  const declared = field.sky?.unit ?? packingOf(pair.lon);
  if (declared) return { unit: declared };
  if (await isPacked(evidence)) return { unit: 'packed' };
  const known = await knownUnit(evidence);
  if (isText) return textUnit(evidence, known);
  if (known !== 'hour' || pair.lon.unit !== 'hms')
    return known ? { unit: known } : guessUnit(evidence);
  const message = `${field.name} is labelled as sexagesimal but holds plain numbers, which are read as hours.`;
  return { unit: known, doubt: { message, other: 'dotted' } };
}

/** Undefined where the latitude's unit is the one that goes with the longitude's. */
async function ownLatUnit(
  { pair, chosen, sample }: UnitEvidence,
  unit: AngleUnit,
): Promise<AngleUnit | undefined> {
  if (chosen.latUnit || pair.lon === pair.lat) return chosen.latUnit;
  const lon = statedUnitOf(pair.lon);
  // "Degrees" says nothing against their being packed.
  const labelled = isLinear(unit) ? statedUnitOf(pair.lat) : pair.lat.field.sky?.unit;
  const lat = packingOf(pair.lat) ?? labelled;
  // A user's unit corrects a file that labels both alike, and not one that tells them apart.
  const isToldApart = lon !== undefined && lat !== latUnitOf({ unit: lon });
  if (lat && (!chosen.unit || isToldApart)) return lat;
  const areNumbers = isNumeric(pair.lon.field.type) && isNumeric(pair.lat.field.type);
  if (areNumbers && unit !== 'hour' && unit !== 'packed') return undefined;
  const lats = (await sample()).filled.map((row) => row.lat);
  if (lats.some(({ sexagesimal, marked }) => sexagesimal || marked)) return 'deg';
  const values = lats.map(({ value }) => value);
  if (unit !== 'packed') return arePacked(values, 90) ? 'packed' : undefined;
  return values.length > 0 && values.every((value) => Math.abs(value) <= 90) ? 'deg' : undefined;
}

/** Looks at the values only when the choice and the metadata leave something open. */
export async function findUnits(evidence: UnitEvidence): Promise<Units> {
  const verdict = await lonUnit(evidence);
  const latUnit = await ownLatUnit(evidence, verdict.unit);
  return latUnit && latUnit !== latUnitOf(verdict) ? { ...verdict, latUnit } : verdict;
}
