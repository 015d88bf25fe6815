import { blankAngle, readAngle, readAnglePair, type WrittenAngle } from '../sky/angle-text';
import { type Column, typeOf } from './column';
import type { Pair } from './find-position-pairs';
import { cellsOf, numbersOf } from './values';

/** Of the values as they are stored, over the rows that have both. */
export interface PositionRange {
  count: number;
  lonMin: number;
  lonMax: number;
  latMin: number;
  latMax: number;
}

/** Looks at a table's values. Each call costs a read. */
export interface Probe {
  /** The first couple of thousand rows of these columns. */
  sample(names: string[]): Promise<Column[]>;
  /** Scans two numeric columns, to their end or until `enough` is true. */
  range(lon: string, lat: string, enough: (seen: PositionRange) => boolean): Promise<PositionRange>;
}

/** A pair's first rows. */
export interface Sample {
  /** The rows that have something in both columns. */
  filled: number;
  /** Those of them that could be a position in some unit. */
  angles: { lon: WrittenAngle; lat: WrittenAngle }[];
}

const encoder = new TextEncoder();

/** A longitude and a latitude from each row, or null for an empty cell. */
function pairsIn(column: Column): (WrittenAngle | null)[][] {
  const rows = cellsOf(column).map((cell) => {
    if (cell === null || cell === '') return [null, null];
    const [lon, lat] = [blankAngle(), blankAngle()];
    if (Array.isArray(cell)) {
      if (cell.length === 2) [lon.value, lat.value] = cell.map(Number);
    } else {
      const bytes = encoder.encode(String(cell));
      readAnglePair(bytes, 0, bytes.length, lon, lat);
    }
    return [lon, lat];
  });
  return [rows.map(([lon]) => lon), rows.map(([, lat]) => lat)];
}

function anglesIn(column: Column): (WrittenAngle | null)[] {
  if (typeOf(column) !== 'text') {
    return Array.from(numbersOf(column), (value) =>
      Number.isNaN(value) ? null : { ...blankAngle(), value },
    );
  }
  return cellsOf(column).map((cell) => {
    if (!cell) return null;
    const angle = blankAngle();
    const bytes = encoder.encode(String(cell));
    readAngle(bytes, 0, bytes.length, angle);
    return angle;
  });
}

export async function sampleOf(pair: Pair, probe: Probe): Promise<Sample> {
  const columns = await probe.sample([...new Set([pair.lon.field.name, pair.lat.field.name])]);
  const [lons, lats] = columns.length === 1 ? pairsIn(columns[0]) : columns.map(anglesIn);
  const rows = lons.flatMap((lon, row) => {
    const lat = lats[row];
    return lon && lat ? [{ lon, lat }] : [];
  });
  return {
    filled: rows.length,
    angles: rows.filter(({ lon, lat }) => Math.abs(lon.value) <= 720 && Math.abs(lat.value) <= 90),
  };
}

export function rangeOf({ angles }: Sample): PositionRange {
  const lons = angles.map(({ lon }) => lon.value);
  const lats = angles.map(({ lat }) => lat.value);
  return {
    count: angles.length,
    lonMin: Math.min(...lons),
    lonMax: Math.max(...lons),
    latMin: Math.min(...lats),
    latMax: Math.max(...lats),
  };
}
