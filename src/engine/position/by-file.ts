/** Each file of a table has its own frame and units. */
import { group } from 'd3-array';
import { isLinear } from '../sky/angle-text';
import { inEffect, systemLabel } from '../sky/system-names';
import { type Field, isNumeric } from '../table/field';
import { latUnitOf, type Position, type PositionChoice, type Reading } from '../table/position';
import { systemInForce } from './candidate';
import { asCoordinate, type Coordinate, coordinateOf } from './coordinate';
import { type Pair, systemOf } from './pairs';
import { statedUnitOf } from './units';

/** One file of a table: its name, and what it calls a column of the table. */
export interface FileFields {
  name: string;
  field(name: string): Field | undefined;
}

const labelsOf = (field?: Field): unknown => [field?.sky, field?.unit, field?.description];

/** The pair as each file describes it. Empty when they all say the same. */
export function pairsByFile(pair: Pair, files: readonly FileFields[]): Pair[] {
  const keys = files.map(({ field }) =>
    JSON.stringify([pair.lon, pair.lat].map((one) => labelsOf(field(one.field.name)))),
  );
  if (new Set(keys).size < 2) return [];
  const inFile = (one: Coordinate, file: FileFields): Coordinate => {
    const field = { ...(file.field(one.field.name) ?? one.field), name: one.field.name };
    return coordinateOf(field) ?? asCoordinate(field, { axis: one.axis }, 'declared');
  };
  return files.map((file) => ({ lon: inFile(pair.lon, file), lat: inFile(pair.lat, file) }));
}

function readingOf(
  own: Pair,
  table: Pair,
  position: Position,
  chosen: Partial<PositionChoice>,
): Reading {
  const unitOf = (axis: 'lon' | 'lat', settled: Reading['unit']): Reading['unit'] => {
    if (chosen.unit || !isNumeric(table[axis].field.type)) return settled;
    // Only the files with leading zeros declare that their angles are packed.
    if (!isLinear(settled)) return statedUnitOf(own[axis]) ?? settled;
    // What one file states says nothing of a file that states nothing.
    return statedUnitOf(own[axis]) ?? (statedUnitOf(table[axis]) ? 'deg' : settled);
  };
  const projection = own.lon.field.sky?.projection;
  return {
    ...systemInForce(systemOf(own), own.lon.family ?? table.lon.family, chosen),
    unit: unitOf('lon', position.unit),
    latUnit: unitOf('lat', latUnitOf(position)),
    ...(projection && { projection }),
  };
}

/** `position` with a reading for each file, if they differ in anything that moves a row. */
export function withFileReadings(
  position: Position,
  pair: Pair,
  files: readonly FileFields[],
  chosen: Partial<PositionChoice>,
): { position: Position; message?: string } {
  const byFile = pairsByFile(pair, files).map((own) => readingOf(own, pair, position, chosen));
  const kinds = group(byFile.keys(), (at) => JSON.stringify(inEffect(byFile[at])));
  if (kinds.size < 2) return { position };
  const listed = Array.from(kinds.values(), ([first, ...more]) => {
    const { unit, projection } = byFile[first];
    const others = more.length > 0 ? ` and ${more.length} more` : '';
    return `${files[first].name}${others} in ${systemLabel(byFile[first])} (${projection ? 'pixels' : unit})`;
  });
  const some = listed.slice(0, 4).join('; ') + (listed.length > 4 ? '; …' : '');
  const message = `The files give their positions in different ways, and each is read in its own: ${some}.`;
  return { position: { ...position, byFile }, message };
}
