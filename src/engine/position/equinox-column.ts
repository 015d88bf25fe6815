/** Observing lists give the equinox in a column, on every row. */
import { equatorialAt, yearText } from '../sky/system-names';
import type { DeclaredSystem } from '../table/declared';
import type { Field } from '../table/field';
import { cellsOf } from '../table/values';
import { type Pair, systemOf } from './pairs';
import type { Probe } from './sample';

const EQUINOX = /^([eé]quinoxe?|equi|eqx|equinoccio)$/i;
/** These may also hold the year of an observation, so only the usual equinoxes count. */
const MAYBE_EQUINOX = /^(epoch|col\d+)$/i;
const USUAL_EQUINOXES = ['B1900', 'B1950', 'J2000'];

async function systemInRows(
  fields: readonly Field[],
  { lat }: Pair,
  probe: Probe,
): Promise<DeclaredSystem | undefined> {
  const next = fields[fields.indexOf(lat.field) + 1];
  const named = fields.find(({ name }) => EQUINOX.test(name));
  const field = named ?? (next && MAYBE_EQUINOX.test(next.name) ? next : undefined);
  if (!field) return undefined;
  const [column] = await probe.sample([field.name]);
  const years = new Set(
    cellsOf(column).flatMap((cell) => (cell === null ? [] : (yearText(String(cell)) ?? ''))),
  );
  if (!named && [...years].some((year) => !USUAL_EQUINOXES.includes(year))) return undefined;
  years.delete('');
  if (years.size > 1) return { unsupported: `places for several equinoxes (column ${field.name})` };
  return Array.from(years, equatorialAt)[0];
}

/** The pair with the equinox that the first rows give it, unless it states its own. */
export async function withEquinoxOfRows(
  fields: readonly Field[],
  pair: Pair,
  probe: Probe,
): Promise<Pair> {
  const isUndated = pair.lon.family === 'icrs' && !systemOf(pair);
  const system = isUndated ? await systemInRows(fields, pair, probe) : undefined;
  return system ? { ...pair, lon: { ...pair.lon, system, isSystemWorded: true } } : pair;
}
