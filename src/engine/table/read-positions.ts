import { DEG_PER_UNIT } from '../sky/angle-text';
import { mapPositions, rotate } from '../sky/frames';
import { centreOfCell } from '../sky/healpix64';
import { nativeFrame } from '../sky/system-names';
import { convertSystem } from '../sky/systems';
import { type SkyPositions, wrapLongitude } from '../sky/vector';
import { pixelsToSky } from '../sky/zenithal';
import type { Column } from './column';
import { shifted, shiftsOf } from './motion';
import { latUnitOf, type Position, type Reading } from './position';
import { type Axis, columnDegrees, joinedDegrees, pairDegrees } from './read-angles';
import { cellsOf, numbersOf } from './values';

/** Anything else is a filler, such as -999. */
export function isLongitude(lonDeg: number): boolean {
  return lonDeg >= -360 && lonDeg <= 720;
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
    const usable = isLongitude(lon) && Math.abs(lat) <= maxLatDeg;
    lonDeg[row] = usable ? wrapLongitude(lon) : NaN;
    latDeg[row] = usable ? Math.max(-90, Math.min(90, lat)) : NaN;
  }
  return { lonDeg, latDeg };
}

type Columns = (name: string) => Column;

function pixelCentres(column: Column, healpix: NonNullable<Position['healpix']>): SkyPositions {
  const centres = cellsOf(column).map((cell) =>
    typeof cell === 'bigint' || Number.isInteger(cell)
      ? centreOfCell(BigInt(cell as number), healpix)
      : undefined,
  );
  const along = (axis: number): Float64Array =>
    Float64Array.from(centres, (centre) => centre?.[axis] ?? NaN);
  return { lonDeg: along(0), latDeg: along(1) };
}

/** Degrees in the table's own system, not yet checked. */
function writtenDegrees(columns: Columns, position: Position, reading: Reading): SkyPositions {
  const { lon, lat, split, healpix } = position;
  const units = { lon: reading.unit, lat: latUnitOf(reading) };
  if (healpix) return pixelCentres(columns(lon), healpix);
  if (lon === lat) return pairDegrees(columns(lon), units.lon, units.lat);
  if (reading.projection) {
    const pixels = { lonDeg: numbersOf(columns(lon)), latDeg: numbersOf(columns(lat)) };
    return mapPositions(pixels, pixelsToSky(reading.projection));
  }
  function along(axis: Axis): Float64Array {
    const unit = units[axis];
    const whole = columnDegrees(columns(position[axis]), unit, axis);
    const parts = split?.[axis].map(({ column, per }) => ({ column: columns(column), per })) ?? [];
    const sign = axis === 'lat' && split?.sign !== undefined ? columns(split.sign) : undefined;
    if (parts.length === 0 && !sign) return whole;
    return joinedDegrees(whole, unit === 'hour' ? DEG_PER_UNIT.hour : 1, parts, sign);
  }
  return { lonDeg: along('lon'), latDeg: along('lat') };
}

/**
 * The positions of some rows of one `file`, in `nativeFrame(position)`. The arrays may be the
 * columns' own memory, so callers must not change or transfer them.
 *
 * A unit is that of every value that does not give its own: ordinary sexagesimal right ascension
 * has the unit `hour`, while `12h30m` and `187°30′` mean the same under any unit.
 */
export function readPositions(columns: Columns, position: Position, file = 0): SkyPositions {
  const reading = position.byFile?.[file] ?? position;
  const maxLatDeg = latUnitOf(reading) === 'rad' ? 90 + POLE_ROUNDING_DEG : 90;
  const sky = onSky(writtenDegrees(columns, position, reading), maxLatDeg);
  const { motion } = position;
  const frame = nativeFrame(position);
  if (!motion) return convertSystem(sky, reading, frame);
  const [shifts, { isBare }] = [shiftsOf(columns, motion), motion.east];
  if (motion.frame) {
    const moved = shifted(convertSystem(sky, reading, motion.frame), shifts, isBare);
    return rotate(moved, motion.frame, frame);
  }
  const moved = convertSystem(
    shifted(sky, shifts, isBare),
    { ...reading, epoch: `J${motion.to}` },
    frame,
  );
  if (!reading.frame.startsWith('fk4')) return moved;
  // FK4 turns slowly against the sky, so a row that stays is converted for its own epoch.
  const staying = convertSystem(sky, reading, frame);
  const pick = (axis: keyof SkyPositions): Float64Array =>
    moved[axis].map((deg, row) =>
      Number.isFinite(shifts[0][row] + shifts[1][row]) ? deg : staying[axis][row],
    );
  return { lonDeg: pick('lonDeg'), latDeg: pick('latDeg') };
}
