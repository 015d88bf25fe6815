import { rotate } from '../../sky/frames';
import { columnOf } from '../../table/column';
import type { Field } from '../../table/field';
import { choiceOf, type Position } from '../../table/position';
import { nativeFrame } from '../../sky/system-names';
import { readPositions } from '../../table/read-positions';
import { resolvePosition } from '../resolve';
import type { Probe } from '../sample';

export type Values = (number | string | null)[];
export type Table = [string | Partial<Field>, Values][];

export const LON = [10.5, 200.25, 350];
export const LAT = [-60.5, 5, 70];
export const HMS = ['01:00:00', '12:30:00', '23:00:00'];
export const DMS = ['-10:00:00', '+00:30:00', '+60:00:00'];
const SAMPLE_ROWS = 3;

/** Finds the position of a table that is read `chunkRows` at a time, and logs the reads. */
export async function find(table: Table, hint: Partial<Position> = {}, chunkRows = 2) {
  const fields = table.map(([field, values]) => ({
    type: values.some((value) => typeof value === 'string') ? 'text' : 'float64',
    ...(typeof field === 'string' ? { name: field } : field),
  })) as Field[];
  const at = (name: string) => fields.findIndex((field) => field.name === name);
  const reads: string[] = [];
  const probe: Probe = {
    async sample(names) {
      reads.push('sample');
      return names.map(at).map((i) => columnOf(fields[i], table[i][1].slice(0, SAMPLE_ROWS)));
    },
    async range(lon, lat, enough) {
      reads.push('range');
      for (let count = chunkRows; ; count += chunkRows) {
        const [x, y] = [lon, lat].map((name) => table[at(name)][1].slice(0, count) as number[]);
        const [lonMin, lonMax] = [Math.min(...x), Math.max(...x)];
        const seen = {
          count: x.length,
          lonMin,
          lonMax,
          latMin: Math.min(...y),
          latMax: Math.max(...y),
        };
        if (enough(seen) || x.length < count) return seen;
      }
    },
  };
  const { position, note, notices } = await resolvePosition({ fields, chosen: hint, probe });
  const offered = notices.flatMap(({ choices = [] }) => choices.map(({ label }) => label));
  const said = notices.map(({ message }) => message).join(' ');
  const found = position && Object.values(choiceOf(position)).join('|');
  const column = (name: string) => columnOf(fields[at(name)], table[at(name)][1]);
  const sky = position && readPositions(column, position);
  const own = sky && rotate(sky, nativeFrame(position), 'icrs');
  const places = own && Array.from(own.lonDeg, (lon, row) => [lon, own.latDeg[row]]);
  return { found, said, offered, reads, places, reasons: note?.reasons ?? [] };
}

export const pair = (
  lon: Table[0][0],
  lat: Table[0][0],
  lons: Values = LON,
  lats: Values = LAT,
): Table => [
  [lon, lons],
  [lat, lats],
];
