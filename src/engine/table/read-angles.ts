/** Columns of numbers or text as degrees, before any check of their range. */
import {
  type AngleUnit,
  blankAngle,
  DEG_PER_UNIT,
  degreesOf,
  isLinear,
  readAngle,
  readAnglePair,
  readLatitude,
  unpacked,
  type WrittenAngle,
} from '../sky/angle-text';
import { type Column, typeOf } from './column';
import type { SkyPositions } from '../sky/vector';
import { cellsOf, numbersOf, validityOf } from './values';

export type Axis = 'lon' | 'lat';

/** A packed or dotted longitude is in hours. */
function toDegrees(angle: WrittenAngle, unit: AngleUnit, axis: Axis): number {
  if (isLinear(unit)) return degreesOf(angle, unit);
  if (!angle.sexagesimal && !angle.marked) angle.value = unpacked(angle.value, unit);
  return degreesOf(angle, axis === 'lon' ? 'hour' : 'deg');
}

/** Calls `take` for each row that is not null or empty, with an angle that the next row reuses. */
export function eachAngle(
  column: Column,
  axis: Axis,
  take: (row: number, angle: WrittenAngle) => void,
): void {
  const angle = blankAngle();
  if (typeOf(column) !== 'text') {
    return numbersOf(column).forEach((value, row) => {
      angle.value = value;
      if (!Number.isNaN(value)) take(row, angle);
    });
  }
  const { values, valueOffsets } = column;
  const valid = validityOf(column);
  const read = axis === 'lon' ? readAngle : readLatitude;
  for (let row = 0; row < column.length; row++) {
    if (valid?.[row] === 0 || valueOffsets[row] === valueOffsets[row + 1]) continue;
    read(values, valueOffsets[row], valueOffsets[row + 1], angle);
    take(row, angle);
  }
}

/** Like `eachAngle`, for a column of both coordinates: text, or lists as in a VOTable point. */
export function eachAnglePair(
  column: Column,
  take: (row: number, lon: WrittenAngle, lat: WrittenAngle) => void,
): void {
  const type = typeOf(column);
  if (type !== 'text' && type !== 'list') return;
  const { values, valueOffsets } = column;
  const items = type === 'list' ? numbersOf(column.children[0]) : null;
  const valid = validityOf(column);
  const [lon, lat] = [blankAngle(), blankAngle()];
  for (let row = 0; row < column.length; row++) {
    const start = valueOffsets[row];
    const end = valueOffsets[row + 1];
    if (valid?.[row] === 0 || start === end) continue;
    if (!items) readAnglePair(values, start, end, lon, lat);
    else [lon.value, lat.value] = end - start === 2 ? items.subarray(start, end) : [NaN, NaN];
    take(row, lon, lat);
  }
}

/** For float64 degrees this is the column's own memory. */
export function columnDegrees(column: Column, unit: AngleUnit, axis: Axis): Float64Array {
  if (typeOf(column) === 'text' || !isLinear(unit)) {
    const degrees = new Float64Array(column.length).fill(NaN);
    eachAngle(column, axis, (row, angle) => (degrees[row] = toDegrees(angle, unit, axis)));
    return degrees;
  }
  const numbers = numbersOf(column);
  if (unit === 'deg') return numbers;
  const scale = DEG_PER_UNIT[unit];
  const degrees = new Float64Array(numbers.length);
  for (let row = 0; row < degrees.length; row++) degrees[row] = numbers[row] * scale;
  return degrees;
}

export function pairDegrees(column: Column, lonUnit: AngleUnit, latUnit: AngleUnit): SkyPositions {
  const lonDeg = new Float64Array(column.length).fill(NaN);
  const latDeg = lonDeg.slice();
  eachAnglePair(column, (row, lon, lat) => {
    lonDeg[row] = toDegrees(lon, lonUnit, 'lon');
    latDeg[row] = toDegrees(lat, latUnit, 'lat');
  });
  return { lonDeg, latDeg };
}

const isNegative = (value: number): boolean => value < 0 || Object.is(value, -0);

/** What marks the south in a column of signs. */
const SOUTH_SIGN = /^\s*[-−–sS]/;

/**
 * Whole hours or degrees joined with their minutes and seconds. A minus sign on any part, -0
 * included, covers them all. An empty part is 0, as in catalogs that mix precisions.
 */
export function joinedDegrees(
  wholeDeg: Float64Array,
  degPerWhole: number,
  parts: { column: Column; per: number }[],
  sign?: Column,
): Float64Array {
  const signs = sign && cellsOf(sign);
  const negative = Uint8Array.from(wholeDeg, (whole, row) =>
    Number(isNegative(whole) || SOUTH_SIGN.test(String(signs?.[row]))),
  );
  const size = wholeDeg.map(Math.abs);
  for (const { column, per } of parts) {
    eachAngle(column, 'lon', (row, { value }) => {
      // Minutes and seconds both stop at 60, whatever fraction of them the column counts.
      const limit = per < 3600 ? per : per / 60;
      size[row] += Math.abs(value) <= limit ? (Math.abs(value) / per) * degPerWhole : NaN;
      if (isNegative(value)) negative[row] = 1;
    });
  }
  return size.map((degrees, row) => (negative[row] ? -degrees : degrees));
}
