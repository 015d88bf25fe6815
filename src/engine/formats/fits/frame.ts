import type { Field } from '../../table/field';
import type { Position } from '../../table/position';
import { type Header, textOf } from './header';

/** What the header says about the position: its columns (TCTYPn) and a B1950 frame. */
export function declaredPosition(
  header: Header,
  fields: readonly Field[],
): Partial<Position> | undefined {
  const system = (textOf(header, 'RADESYS') ?? textOf(header, 'RADECSYS'))?.toUpperCase();
  const equinox = Number(textOf(header, 'EQUINOX')?.replace(/^[BJ]/i, ''));
  const b1950 = system ? system.startsWith('FK4') : equinox === 1950;
  return b1950 && fields.length > 0 ? { frame: 'fk4' } : undefined;
}
