/** The columns in which the result of a crossmatch holds its pairs. */
import type { Field } from '../../table/field';
import type { Position } from '../../table/position';

export interface PairColumns {
  separation: string;
  /** Every other position that the table declares. The separation tells which one was matched. */
  positions: Position[];
}

/** Undefined for a table that is not the result of a crossmatch. */
export function pairColumnsOf(fields: readonly Field[]): PairColumns | undefined {
  const separation = fields.find(
    ({ name, ucd, unit }) =>
      name === 'separation' && ucd === 'pos.angDistance' && unit === 'arcsec',
  );
  const others = fields.filter(({ sky }) => sky?.axis && !sky.main);
  const positions = others.flatMap(({ name, sky }, at): Position[] => {
    const { axis, system, unit = 'deg', projection } = sky ?? {};
    if (axis === 'lat' || !system || 'unsupported' in system) return [];
    const reading = { lon: name, ...system, unit, projection };
    if (axis === 'both') return [{ ...reading, lat: name }];
    return [others[at + 1], others[at - 1]]
      .filter((beside) => beside?.sky?.axis === 'lat')
      .map((lat) => ({ ...reading, lat: lat.name, latUnit: lat.sky?.unit }));
  });
  return separation && positions.length > 0
    ? { separation: separation.name, positions }
    : undefined;
}
