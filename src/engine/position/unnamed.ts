/** Finds a position in columns whose names say nothing, by the way that its text is written. */
import type { Field } from '../table/field';
import { cellsOf } from '../table/values';
import { asCoordinate } from './coordinate';
import type { Pair } from './pairs';
import type { Probe } from './sample';

/** Positions come early in a row, and each column tried costs a read. */
const MAX_COLUMNS = 16;

const HOURS = String.raw`(?:[01]?\d|2[0-3])[:h ] ?[0-5]?\d(?:[:m ] ?[0-6]?\d)?(?:\.\d+)?[ms]?`;
const DEGREES = String.raw`\d\d?[:d° ] ?[0-5]?\d(?:[:m'′ ] ?[0-6]?\d)?(?:\.\d+)?[ms'′"″]?`;
const [LON, LAT, BOTH] = [HOURS, `[-+−]?${DEGREES}`, `${HOURS}[ ,]*[-+−]${DEGREES}`].map(
  (pattern) => new RegExp(`^${pattern}$`),
);

/** Times of day have no sign, and time zones have no seconds and few kinds of minutes. */
function looksLikeSky(lats: string[]): boolean {
  const isZone = (text: string): boolean => /[-+−]\d\d:(00|30|45)$/.test(text);
  return lats.some((text) => /[-+−]/.test(text)) && !lats.every(isZone);
}

/** Sexagesimal hours followed by signed sexagesimal degrees, in two columns or in one. */
export async function unnamedPairs(fields: readonly Field[], probe: Probe): Promise<Pair[]> {
  const texts = fields.filter(({ type }) => type === 'text').slice(0, MAX_COLUMNS);
  if (texts.length === 0) return [];
  const cells = (await probe.sample(texts.map(({ name }) => name))).map((column) =>
    cellsOf(column).flatMap((cell) => String(cell ?? '').trim() || []),
  );
  const holds = (at: number, pattern: RegExp): boolean =>
    cells[at].length > 0 &&
    cells[at].filter((text) => pattern.test(text)).length >= 0.9 * cells[at].length;
  return texts.flatMap((field, at): Pair[] => {
    const as = (one: Field, axis: 'lon' | 'lat' | 'both'): Pair['lon'] =>
      asCoordinate(one, { axis, family: 'icrs' }, 'lookalike');
    if (holds(at, BOTH) && looksLikeSky(cells[at])) {
      const both = as(field, 'both');
      return [{ lon: both, lat: both }];
    }
    const next = texts[at + 1];
    const isNext = next !== undefined && next === fields[fields.indexOf(field) + 1];
    const isPair = isNext && holds(at, LON) && holds(at + 1, LAT) && looksLikeSky(cells[at + 1]);
    return isPair ? [{ lon: as(field, 'lon'), lat: as(next, 'lat') }] : [];
  });
}
