/** The first rows of a pair of columns, as evidence. */
import type { WrittenAngle } from '../sky/angle-text';
import type { Column } from '../table/column';
import { positionColumns, type Split, type Subdivision } from '../table/position';
import { eachAngle, eachAnglePair } from '../table/read-angles';
import { isLongitude } from '../table/read-positions';
import { cellsOf } from '../table/values';
import type { Pair } from './pairs';

/** Of the values as they are stored, over the rows that could be a position in degrees. */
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

export interface WrittenPair {
  lon: WrittenAngle;
  lat: WrittenAngle;
}

export interface Sample {
  column(name: string): Column;
  /** The rows that have something other than a filler in both columns. */
  filled: WrittenPair[];
  /** What the values bear out of the split that the names suggest. */
  split?: Split;
}

/** -999, 9999.99 and their like. */
const isFiller = ({ value, sexagesimal }: WrittenAngle): boolean =>
  !sexagesimal &&
  (/^(-99|-?9{3,})(\.9+\d*)?$|^99\.99/.test(String(value)) || Math.abs(value) > 1e10);

export function couldBeDegrees(lon: number, lat: number): boolean {
  return isLongitude(lon) && Math.abs(lat) <= 90;
}

function anglesIn(column: Column, axis: 'lon' | 'lat'): WrittenAngle[] {
  const angles: WrittenAngle[] = [];
  eachAngle(column, axis, (row, angle) => (angles[row] = { ...angle }));
  return angles;
}

const nearlyAll = <T>(items: T[], test: (item: T) => boolean): boolean =>
  items.filter(test).length >= 0.9 * items.length;

function provenSplit({ lon, lat, split }: Pair, column: Sample['column']): Split | undefined {
  if (!split) return undefined;
  const valuesOf = (name: string): WrittenAngle[] =>
    anglesIn(column(name), 'lon').filter((angle) => !isFiller(angle));
  function proven(whole: string, parts: Subdivision[]): Subdivision[] {
    const isWhole = ({ value, sexagesimal }: WrittenAngle): boolean =>
      !sexagesimal && !(Math.abs(value % 1) > 0);
    return parts.length > 0 &&
      valuesOf(whole).every(isWhole) &&
      nearlyAll(valuesOf(parts[0].column), ({ value }) => Math.abs(value) <= parts[0].per)
      ? parts
      : [];
  }
  const isSign = (cell: unknown): boolean =>
    /^\s*([-+−–]?1?|N|S|north|south|0|null)\s*$/i.test(String(cell));
  const isUnsigned = valuesOf(lat.field.name).every(({ value }) => !(value < 0));
  const hasSign =
    split.sign !== undefined && isUnsigned && nearlyAll(cellsOf(column(split.sign)), isSign);
  const found = { lon: proven(lon.field.name, split.lon), lat: proven(lat.field.name, split.lat) };
  if (hasSign) return { ...found, sign: split.sign };
  return found.lon.length + found.lat.length > 0 ? found : undefined;
}

export async function sampleOf(pair: Pair, probe: Probe): Promise<Sample> {
  const [lon, lat] = [pair.lon.field.name, pair.lat.field.name];
  const names = positionColumns({ lon, lat, split: pair.split });
  const columns = await probe.sample(names);
  const column = (name: string): Column => columns[names.indexOf(name)];
  const rows: WrittenPair[] = [];
  if (lon === lat) {
    eachAnglePair(column(lon), (_, a, b) => rows.push({ lon: { ...a }, lat: { ...b } }));
  } else {
    const lats = anglesIn(column(lat), 'lat');
    anglesIn(column(lon), 'lon').forEach(
      (a, row) => lats[row] && rows.push({ lon: a, lat: lats[row] }),
    );
  }
  const filled = rows.filter((row) => !isFiller(row.lon) && !isFiller(row.lat));
  return { column, filled, split: provenSplit(pair, column) };
}

export function rangeOf({ filled }: Sample): PositionRange {
  const rows = filled.filter(({ lon, lat }) => couldBeDegrees(lon.value, lat.value));
  const [lons, lats] = [rows.map(({ lon }) => lon.value), rows.map(({ lat }) => lat.value)];
  return {
    count: rows.length,
    lonMin: Math.min(...lons),
    lonMax: Math.max(...lons),
    latMin: Math.min(...lats),
    latMax: Math.max(...lats),
  };
}
