import type { Field } from '../../table/field';
import { B1950_NOTICE, isNamedJ2000, otherEquinoxMessage } from '../equinox';
import type { OpenedFile } from '../reader';
import type { Attributes, Declarations, TableElement } from './declarations';

/** "J2000" for ICRS too, and where nothing is said. */
function equinoxOf({ system = '', equinox = '' }: Attributes = {}): string {
  const year = Number(equinox.replace(/^[BJ]/i, ''));
  if (/^(eq_)?FK4/i.test(system)) return `B${year || 1950}`;
  return /^(eq_)?FK5/i.test(system) ? `J${year || 2000}` : 'J2000';
}

/**
 * Steers the choice of position when COOSYS puts a pair of columns at an older equinox: to a
 * J2000 pair if there is one, else to a B1950 one.
 */
export function declaredPosition(
  { systems }: Declarations,
  table: TableElement,
  fields: readonly Field[],
): Pick<OpenedFile, 'position' | 'notices'> {
  const only = systems.size === 1 ? [...systems.values()][0] : undefined;
  const columns = fields.map(({ name, ucd = '' }, index) => {
    const ref = table.fields[index]?.attributes.ref;
    const implied = isNamedJ2000(name) ? undefined : only;
    return { name, ucd, equinox: equinoxOf((ref && systems.get(ref)) || implied) };
  });
  const along = (ucd: RegExp, name: RegExp): typeof columns =>
    columns.filter((column) => (column.ucd ? ucd.test(column.ucd) : name.test(column.name)));
  const lats = along(/^pos[._]eq[._]dec/i, /^_?dec?$/i);
  const pairs = along(/^pos[._]eq[._]ra/i, /^_?ra$/i).flatMap(({ name: lon, equinox }) => {
    const lat = lats.find((column) => column.equinox === equinox);
    return lat ? [{ lon, lat: lat.name, equinox }] : [];
  });
  if (pairs.every(({ equinox }) => equinox === 'J2000')) return { notices: [] };
  for (const [wanted, frame] of [
    ['J2000', 'icrs'],
    ['B1950', 'fk4'],
  ] as const) {
    const pair = pairs.find(({ equinox }) => equinox === wanted);
    const notices = frame === 'fk4' ? [B1950_NOTICE] : [];
    if (pair) return { position: { lon: pair.lon, lat: pair.lat, frame }, notices };
  }
  return { notices: [{ message: otherEquinoxMessage(pairs[0].equinox) }] };
}
