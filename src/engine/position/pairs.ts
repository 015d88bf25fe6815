/** Which columns belong together as a position. */
import { InputError } from '../errors';
import { normalSystem } from '../sky/system-names';
import type { DeclaredSystem } from '../table/declared';
import { type Field, isInteger, isNumeric } from '../table/field';
import { requireField } from '../table/names';
import type { PositionChoice, Split } from '../table/position';
import { asCoordinate, type Coordinate, coordinateOf, statedUnit } from './coordinate';
import { isOwnSubject } from './names';
import { isSubdivision, splitFinder } from './split';

/** Columns that may be the position. The two are the same when one column holds both. */
export interface Pair {
  lon: Coordinate;
  lat: Coordinate;
  split?: Split;
}

/** Far more than any real table has; it bounds the work that a header can cause. */
const MAX_COORDINATES = 400;

/** Words that are no lookalikes beside each other: DE beside RA, and AR or AD beside Dec. */
const USUAL_SPELLINGS = ['ra de', 'ar dec', 'ad dec', 'ar decl', 'ad decl'];

export function systemKey(system: DeclaredSystem | undefined): string {
  if (!system || 'unsupported' in system) return system?.unsupported ?? '';
  const { frame, equinox } = normalSystem(system);
  return `${frame} ${equinox}`;
}

/** A header may date only one of the two, as in "RA (1950)" and "Dec". */
export function systemOf({ lon, lat }: Pair): DeclaredSystem | undefined {
  return lon.system ?? lat.system;
}

/** The name of the pair's system, if that cannot be converted. */
export function unsupportedIn(pair: Pair): string | undefined {
  const system = systemOf(pair);
  return system && 'unsupported' in system ? system.unsupported : undefined;
}

/** A latitude is never in hours, so an H that both have is the name of a band. */
export function qualifiersOf({ lon, lat }: Pair): string[] {
  const band = lat.name.letter === 'h' && lon !== lat ? ['h'] : [];
  return [...new Set([...lon.qualifiers, ...lat.qualifiers, ...band])];
}

export function evidenceOf({ lon, lat }: Pair): Coordinate['evidence'] {
  const both = [lon.evidence, lat.evidence];
  if (both.includes('declared')) return both.includes('lookalike') ? 'backed' : 'declared';
  // Ar, in this case, is the extinction in the r band.
  const spelling = `${lon.name.stem?.word} ${lat.name.stem?.word}`;
  if (USUAL_SPELLINGS.includes(spelling) && lon.field.name !== 'Ar') {
    return lon.name.stem?.isLookalike ? 'backed' : lon.evidence;
  }
  if (both.every((evidence) => evidence === 'named')) return 'named';
  return both.includes('lookalike') ? 'lookalike' : 'backed';
}

const tellsApart = ({ qualifiers }: Coordinate): string =>
  qualifiers.filter((word) => !isOwnSubject(word)).join();

/** Whether the two names differ by more than words such as "object". */
export function areUnlike({ lon, lat }: Pair): boolean {
  return tellsApart(lon) !== tellsApart(lat);
}

function mayBelongTogether(pair: Pair): boolean {
  const { lon, lat } = pair;
  const evidence = evidenceOf(pair);
  if (lon.family !== lat.family || lon.isOtherSubject !== lat.isOtherSubject) return false;
  if (lon.system && lat.system && systemKey(lon.system) !== systemKey(lat.system)) return false;
  if (JSON.stringify(lon.field.sky?.projection) !== JSON.stringify(lat.field.sky?.projection))
    return false;
  if (evidence === 'lookalike') {
    // Names as common as `l` and `b` count only bare, and not over whole numbers.
    return (
      qualifiersOf(pair).every(isOwnSubject) &&
      !lon.name.letter &&
      (!isInteger(lon.field.type) || lon.unit !== undefined)
    );
  }
  if (!areUnlike(pair) || (lon.evidence === 'declared' && lat.evidence === 'declared')) return true;
  return evidence !== 'backed' && lon.family !== undefined && !(tellsApart(lon) && tellsApart(lat));
}

/** How little two columns look like halves of one position. */
function mismatchOf(pair: Pair, gap: number): number {
  const { lon, lat } = pair;
  const differ = <T>(trait: (one: Coordinate) => T): boolean => trait(lon) !== trait(lat);
  const clues: [boolean, number][] = [
    [differ(({ field }) => field.sky?.main), 64],
    [evidenceOf(pair) === 'lookalike', 48],
    [differ(({ qualifiers }) => qualifiers.join()), 32],
    [lat.name.letter === 'h' && lon.name.letter !== 'h', 32],
    [differ(({ evidence }) => evidence === 'declared'), 8],
    [differ(({ system }) => systemKey(system)), 8],
    [evidenceOf(pair) === 'backed', 4],
    [differ(({ field }) => isNumeric(field.type)), 2],
    [differ(({ unit }) => unit === 'rad'), 2],
    [differ(({ name }) => name.rest.length), 1],
    [differ(({ field }) => field.ucd?.includes('main')), 1],
    [differ(({ field }) => /^[A-Z]/.test(field.name)), 0.5],
    [differ(({ field }) => field.name.startsWith('_')), 0.5],
  ];
  // The latitude usually comes just after its longitude.
  const distance = Math.abs(gap - 1) / (4 * MAX_COORDINATES);
  return clues.reduce((sum, [holds, cost]) => sum + (holds ? cost : 0), distance);
}

/** Two angles that a file gives one system, and nothing else, are its longitude and latitude. */
function bySystemAlone(fields: readonly Field[]): Coordinate[] {
  const angles = fields.filter(
    (field) =>
      field.sky?.system && isNumeric(field.type) && /^(deg|rad|hour)/.test(statedUnit(field) ?? ''),
  );
  if (angles.length !== 2 || angles.some(coordinateOf)) return [];
  return angles.map((field, at) => asCoordinate(field, { axis: at ? 'lat' : 'lon' }, 'lookalike'));
}

function coordinatesOf(fields: readonly Field[]): Coordinate[] {
  const found = fields.flatMap((field) => {
    const coordinate = coordinateOf(field);
    return coordinate && (field.sky?.main || !isSubdivision(field)) ? coordinate : [];
  });
  return [...found, ...bySystemAlone(fields)].slice(0, MAX_COORDINATES);
}

/** The pairs that names and declarations suggest, in the table's order. No column is in two. */
export function likelyPairs(fields: readonly Field[]): Pair[] {
  const all = coordinatesOf(fields);
  const possible = all.flatMap((lon, i) =>
    all.flatMap((lat, j) => {
      const isPair = lon.axis === 'both' ? lon === lat : lon.axis === 'lon' && lat.axis === 'lat';
      const pair = { lon, lat };
      return isPair && mayBelongTogether(pair) ? { pair, mismatch: mismatchOf(pair, j - i) } : [];
    }),
  );
  const taken = new Map<Coordinate, Pair>();
  for (const { pair } of possible.sort((a, b) => a.mismatch - b.mismatch)) {
    if (!taken.has(pair.lon) && !taken.has(pair.lat)) taken.set(pair.lon, pair).set(pair.lat, pair);
  }
  const splitOf = splitFinder(fields, all);
  const pairs = all.flatMap((one) => {
    const pair = taken.get(one);
    return pair?.lon === one ? { ...pair, split: splitOf(pair.lon, pair.lat) } : [];
  });
  // After whole hours in RA1, RA2 is their minutes and not a second position.
  const parts = pairs.flatMap(({ lon, split }) => (isInteger(lon.field.type) && split?.lon) || []);
  return pairs.filter(({ lon }) => !parts.some(({ column }) => column === lon.field.name));
}

function chosenCoordinate(field: Field, axis: Coordinate['axis']): Coordinate {
  const isPixels = axis === 'both' && field.healpix;
  const suits = axis === 'both' ? field.type === 'list' : isNumeric(field.type);
  if (field.type !== 'text' && !suits && !isPixels) {
    throw new InputError({
      place: `column ${field.name}`,
      cause: `A column of type ${field.type} cannot hold ${axis === 'both' ? 'both coordinates' : 'a coordinate'}.`,
      remedy: 'Choose one column of numbers or angles for the longitude and one for the latitude.',
    });
  }
  return { ...(coordinateOf(field) ?? asCoordinate(field, { axis }, 'declared')), axis };
}

/** The other column of a position of which only `field` was named. */
function otherField(pairs: Pair[], field: Field, missing: 'lon' | 'lat'): Field {
  const pair = pairs.find(
    (one) => one[missing === 'lon' ? 'lat' : 'lon'].field.name === field.name,
  );
  if (pair) return pair[missing].field;
  throw new InputError({
    cause: `No ${missing === 'lon' ? 'longitude' : 'latitude'} column was found to go with "${field.name}".`,
    remedy: 'Name both the longitude and the latitude column.',
  });
}

/** The pair that the user names, if they name a column. */
export function chosenPair(
  fields: readonly Field[],
  pairs: Pair[],
  chosen: Partial<PositionChoice>,
): Pair | undefined {
  let [lonField, latField] = [chosen.lon, chosen.lat].map((name) =>
    name === undefined ? undefined : requireField(fields, name),
  );
  latField ??= lonField && otherField(pairs, lonField, 'lat');
  lonField ??= latField && otherField(pairs, latField, 'lon');
  if (!lonField || !latField) return undefined;
  const isOne = lonField.name === latField.name;
  const lon = chosenCoordinate(lonField, isOne ? 'both' : 'lon');
  const lat = isOne ? lon : chosenCoordinate(latField, 'lat');
  return { lon, lat, split: splitFinder(fields, coordinatesOf(fields))(lon, lat) };
}
