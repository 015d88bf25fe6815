import {
  type AngleUnit,
  blankAngle,
  DEG_PER_UNIT,
  degreesOf,
  readAngle,
  readAnglePair,
} from '../sky/angle-text';
import { fk4ToIcrs } from '../sky/fk4';
import type { Frame } from '../sky/frame-names';
import { mapPositions } from '../sky/frames';
import { wrapLongitude } from '../sky/vector';
import { type Column, typeOf } from './column';
import type { Position, SkyPositions } from './position';
import { numbersOf, validityOf } from './values';

/** The frame of what `readPositions` gives. */
export function nativeFrame({ frame }: Position): Frame {
  return frame === 'fk4' ? 'icrs' : frame;
}

function textDegrees(column: Column, unit: AngleUnit): Float64Array {
  const degrees = new Float64Array(column.length).fill(NaN);
  const { values, valueOffsets } = column;
  const valid = validityOf(column);
  const angle = blankAngle();
  for (let row = 0; row < degrees.length; row++) {
    if (valid?.[row] === 0) continue;
    readAngle(values, valueOffsets[row], valueOffsets[row + 1], angle);
    degrees[row] = degreesOf(angle, unit);
  }
  return degrees;
}

function columnDegrees(column: Column, unit: AngleUnit): Float64Array {
  if (typeOf(column) === 'text') return textDegrees(column, unit);
  const numbers = numbersOf(column);
  if (unit === 'deg') return numbers;
  const scale = DEG_PER_UNIT[unit];
  const degrees = new Float64Array(numbers.length);
  for (let row = 0; row < degrees.length; row++) degrees[row] = numbers[row] * scale;
  return degrees;
}

/** Both coordinates from one column: text, or lists of two numbers as in a VOTable point. */
function pairDegrees(column: Column, lonUnit: AngleUnit, latUnit: AngleUnit): SkyPositions {
  const lonDeg = new Float64Array(column.length).fill(NaN);
  const latDeg = lonDeg.slice();
  const type = typeOf(column);
  if (type !== 'text' && type !== 'list') return { lonDeg, latDeg };
  const { values, valueOffsets } = column;
  const items = type === 'list' ? numbersOf(column.children[0]) : null;
  const valid = validityOf(column);
  const [lon, lat] = [blankAngle(), blankAngle()];
  for (let row = 0; row < lonDeg.length; row++) {
    const start = valueOffsets[row];
    const end = valueOffsets[row + 1];
    if (valid?.[row] === 0 || (items && end - start !== 2)) continue;
    if (items) [lon.value, lat.value] = [items[start], items[start + 1]];
    else readAnglePair(values, start, end, lon, lat);
    lonDeg[row] = degreesOf(lon, lonUnit);
    latDeg[row] = degreesOf(lat, latUnit);
  }
  return { lonDeg, latDeg };
}

/** A pole in radians, rounded to single precision, is this far beyond 90 degrees. */
const POLE_ROUNDING_DEG = 3e-6;

/** The first row from `row` on that is not plainly on the sky, or the count of rows. */
function nextOdd({ lonDeg, latDeg }: SkyPositions, row: number): number {
  while (
    row < lonDeg.length &&
    lonDeg[row] >= 0 &&
    lonDeg[row] < 360 &&
    Math.abs(latDeg[row]) <= 90
  )
    row++;
  return row;
}

/** Wraps longitudes and blanks the rows off the sky, in a copy that is made only if needed. */
function onSky(sky: SkyPositions, maxLatDeg: number): SkyPositions {
  let { lonDeg, latDeg } = sky;
  for (let row = nextOdd(sky, 0); row < lonDeg.length; row = nextOdd(sky, row + 1)) {
    const lon = lonDeg[row];
    const lat = latDeg[row];
    if (Number.isNaN(lon) && Number.isNaN(lat)) continue;
    if (lonDeg === sky.lonDeg) [lonDeg, latDeg] = [lonDeg.slice(), latDeg.slice()];
    const usable = Number.isFinite(lon) && Math.abs(lat) <= maxLatDeg;
    lonDeg[row] = usable ? wrapLongitude(lon) : NaN;
    latDeg[row] = usable ? Math.max(-90, Math.min(90, lat)) : NaN;
  }
  return { lonDeg, latDeg };
}

/**
 * The positions of a chunk in `nativeFrame(position)`. The arrays may be the columns' own memory,
 * so callers must not change or transfer them.
 *
 * `position.unit` is the unit of every value that does not give its own: ordinary sexagesimal
 * right ascension has the unit `hour`, while `12h30m` and `187°30′` mean the same under any unit.
 */
export function readPositions(lon: Column, lat: Column, position: Position): SkyPositions {
  const { unit } = position;
  const latUnit = unit === 'hour' ? 'deg' : unit;
  const written =
    position.lon === position.lat
      ? pairDegrees(lon, unit, latUnit)
      : { lonDeg: columnDegrees(lon, unit), latDeg: columnDegrees(lat, latUnit) };
  const sky = onSky(written, unit === 'rad' ? 90 + POLE_ROUNDING_DEG : 90);
  return position.frame === 'fk4' ? mapPositions(sky, fk4ToIcrs) : sky;
}
