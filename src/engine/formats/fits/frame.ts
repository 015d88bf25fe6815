import type { Field } from '../../table/field';
import { B1950_NOTICE, isNamedJ2000, otherEquinoxMessage } from '../equinox';
import type { OpenedFile } from '../reader';
import { type Header, textOf } from './header';

/** What RADESYS and EQUINOX say about the table's equatorial columns. */
export function declaredPosition(
  header: Header,
  fields: readonly Field[],
): Pick<OpenedFile, 'position' | 'notices'> {
  const system = (textOf(header, 'RADESYS') ?? textOf(header, 'RADECSYS'))?.toUpperCase();
  const stated = Number(textOf(header, 'EQUINOX')?.replace(/^[BJ]/i, ''));
  const fk4 = system ? system.startsWith('FK4') : stated < 1984;
  const equinox = stated || (fk4 ? 1950 : 2000);
  const modern = fields.some(({ name }) => isNamedJ2000(name));
  if (modern || system === 'ICRS' || (!fk4 && equinox === 2000)) return { notices: [] };
  if (fk4 && equinox === 1950) return { position: { frame: 'fk4' }, notices: [B1950_NOTICE] };
  return { notices: [{ message: otherEquinoxMessage(String(equinox)) }] };
}
