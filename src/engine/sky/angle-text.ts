import { hemisphereAt, Mark, parts, scanParts, usualSexagesimal } from './angle-parts';
import { DEG_PER_RAD } from './vector';

/** Sexagesimal as one number: 053432.0 is `packed`, 0534.5 is `hhmm`, and 5.3432 is `dotted`. */
const PACKINGS = ['packed', 'hhmm', 'dotted'] as const;

export const ANGLE_UNITS = ['deg', 'rad', 'hour', ...PACKINGS, 'arcmin', 'arcsec', 'mas'] as const;

export type AngleUnit = (typeof ANGLE_UNITS)[number];
type Packing = (typeof PACKINGS)[number];

/** The units that are only a factor away from degrees. */
export type LinearUnit = Exclude<AngleUnit, Packing>;

export function isLinear(unit: AngleUnit): unit is LinearUnit {
  return !PACKINGS.includes(unit as Packing);
}

export const DEG_PER_UNIT: Record<LinearUnit, number> = {
  deg: 1,
  rad: DEG_PER_RAD,
  hour: 15,
  arcmin: 1 / 60,
  arcsec: 1 / 3600,
  mas: 1 / 3_600_000,
};

/** In whole hours or degrees. NaN where the minutes or the seconds go past 60. */
export function unpacked(value: number, packing: Packing = 'packed'): number {
  // Rounded, or 12.3 would be 12 units, 29 minutes and nearly 100 seconds.
  const size = packing === 'dotted' ? Math.round(Math.abs(value) * 1e10) / 1e6 : Math.abs(value);
  const [hhmm, seconds] = packing === 'hhmm' ? [size, 0] : [Math.floor(size / 100), size % 100];
  if (hhmm % 100 > 60 || seconds > 60) return NaN;
  return Math.sign(value) * (Math.floor(hhmm / 100) + (hhmm % 100) / 60 + seconds / 3600);
}

/** An angle as it is written. The readers here fill one in, so that a column reuses it. */
export interface WrittenAngle {
  /** In the unit of its first part. NaN for text that is no angle. */
  value: number;
  sexagesimal: boolean;
  /** The unit that the text itself gives, with `h`, `d` or `°`. */
  marked: 'deg' | 'hour' | undefined;
}

const CAPITAL_J = 0x4a;

export function blankAngle(): WrittenAngle {
  return { value: NaN, sexagesimal: false, marked: undefined };
}

/** A 60 is what careless rounding prints, so it passes. */
function isSubdivision(index: number, mark: number): boolean {
  const part = parts[index];
  const fits = part.mark <= Mark.colon || part.mark === mark;
  return fits && parts[index - 1].whole && part.value <= 60 && !part.sign && !part.separated;
}

function joinParts(first: number, end: number, angle: WrittenAngle): boolean {
  const count = end - first;
  angle.value = NaN;
  if (count < 1 || count > 3) return false;
  const { sign, mark } = parts[first];
  if (mark > Mark.degree || parts[end - 1].mark === Mark.colon) return false;
  if (count > 1 && !isSubdivision(first + 1, Mark.minute)) return false;
  if (count > 2 && !isSubdivision(first + 2, Mark.second)) return false;
  let { value } = parts[first];
  if (count > 1) value += parts[first + 1].value / 60;
  if (count > 2) value += parts[first + 2].value / 3600;
  angle.value = sign < 0 ? -value : value;
  angle.sexagesimal = count > 1;
  angle.marked = mark === Mark.hour ? 'hour' : mark === Mark.degree ? 'deg' : undefined;
  return true;
}

/** Reads one angle, decimal or sexagesimal, from UTF-8. */
export function readAngle(text: Uint8Array, start: number, end: number, angle: WrittenAngle): void {
  angle.value = usualSexagesimal(text, start, end);
  angle.sexagesimal = true;
  angle.marked = undefined;
  if (Number.isNaN(angle.value)) joinParts(0, scanParts(text, start, end, true), angle);
}

/** Applies the N or S at `letter`, if it is before `end`. A minus sign beside an N is no angle. */
function applyHemisphere(text: Uint8Array, letter: number, end: number, lat: WrittenAngle): void {
  if (letter === end) return;
  if (String.fromCharCode(text[letter]).toUpperCase() === 'S') lat.value = -Math.abs(lat.value);
  else if (lat.value < 0) lat.value = NaN;
}

/** Like `readAngle`, but the text may end in N or S. */
export function readLatitude(
  text: Uint8Array,
  start: number,
  end: number,
  lat: WrittenAngle,
): void {
  const letter = hemisphereAt(text, start, end);
  readAngle(text, start, letter, lat);
  applyHemisphere(text, letter, end, lat);
}

/** Where the latitude starts. With no sign of it, the two coordinates have as many parts. */
function latitudeStart(count: number): number {
  for (let i = 1; i < count; i++) {
    const { sign, separated, mark } = parts[i];
    const before = parts[i - 1];
    const colonsEnded = i > 1 && parts[i - 2].mark === Mark.colon && before.mark !== Mark.colon;
    if (sign || separated || mark === Mark.degree || !before.whole || colonsEnded) return i;
  }
  return count % 2 === 0 ? count / 2 : 0;
}

function joinPair(count: number, lon: WrittenAngle, lat: WrittenAngle): boolean {
  const split = latitudeStart(count);
  return joinParts(0, split, lon) && joinParts(split, count, lat);
}

/** Reads a longitude and then a latitude from one text. */
export function readAnglePair(
  text: Uint8Array,
  start: number,
  end: number,
  lon: WrittenAngle,
  lat: WrittenAngle,
): void {
  const letter = hemisphereAt(text, start, end);
  // As in the name J053432+220052.
  if (text[start] === CAPITAL_J) start++;
  // A comma separates the two if that gives two angles of one kind. Otherwise it is a decimal mark.
  const found =
    (joinPair(scanParts(text, start, letter, false), lon, lat) &&
      lon.sexagesimal === lat.sexagesimal) ||
    joinPair(scanParts(text, start, letter, true), lon, lat);
  if (!found) lon.value = lat.value = NaN;
  applyHemisphere(text, letter, end, lat);
}

/**
 * In degrees, where `unit` is that of text with no mark of its own. Only degrees and hours have
 * minutes, and more than 24 hours are surely not hours: anything else is NaN.
 */
export function degreesOf({ value, sexagesimal, marked }: WrittenAngle, unit: LinearUnit): number {
  const used = marked ?? unit;
  if (used === 'deg') return value;
  if (used === 'hour') return Math.abs(value) <= 24 ? value * 15 : NaN;
  return sexagesimal ? NaN : value * DEG_PER_UNIT[used];
}
