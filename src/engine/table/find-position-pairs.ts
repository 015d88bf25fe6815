import { InputError } from '../errors';
import { type Field, isInteger, isNumeric } from './field';
import { type Coordinate, coordinateOf, statedUnit } from './find-position-names';
import { requireField } from './names';
import type { Position } from './position';

/** Columns that may be the position. The two are the same when one column holds both. */
export interface Pair {
  lon: Coordinate;
  lat: Coordinate;
}

/** Sorts by the first number that differs in each item's `costs`, lowest first. */
function ranked<Item>(items: Item[], costs: (item: Item) => (number | boolean)[]): Item[] {
  return items
    .map((item) => ({ item, key: costs(item).map(Number) }))
    .sort((a, b) => a.key.map((cost, index) => cost - b.key[index]).find(Boolean) ?? 0)
    .map(({ item }) => item);
}

function namedAlike(a: Coordinate, b: Coordinate): boolean {
  return a.decorations.join() === b.decorations.join();
}

/** Whether two columns are all there is of their frame, however they are named. */
function areOnlyPair(a: Coordinate, b: Coordinate, all: Coordinate[]): boolean {
  const clear = all.filter(({ frame, doubtful }) => frame === a.frame && !doubtful);
  return a.frame !== undefined && clear.length === 2 && clear.includes(a) && clear.includes(b);
}

/** The column that holds the other half of a position. */
function partnerOf(one: Coordinate, all: Coordinate[]): Coordinate | undefined {
  if (one.axis === 'both') return one;
  const partners = all.filter(
    (other) =>
      other.axis === (one.axis === 'lon' ? 'lat' : 'lon') &&
      other.frame === one.frame &&
      (namedAlike(one, other) || (one.hasUcd && other.hasUcd) || areOnlyPair(one, other, all)) &&
      // A header may date only one of the two, as in "RA (1950)" and "Dec".
      (other.equinox === one.equinox || Math.abs(all.indexOf(other) - all.indexOf(one)) === 1),
  );
  const expectedAt = all.indexOf(one) + (one.axis === 'lon' ? 1 : -1);
  return ranked(partners, (other) => [
    other.equinox !== one.equinox,
    !namedAlike(one, other),
    other.doubtful !== one.doubtful,
    isNumeric(other.field.type) !== isNumeric(one.field.type),
    (other.unit === 'rad') !== (one.unit === 'rad'),
    other.main !== one.main,
    Math.abs(all.indexOf(other) - expectedAt),
  ])[0];
}

export function isDoubtful({ lon, lat }: Pair): boolean {
  return lon.doubtful && lat.doubtful;
}

export function equinoxOf({ lon, lat }: Pair): number | undefined {
  return lon.equinox ?? lat.equinox;
}

/** Names as common as `l` and `b` count only bare, and not over whole numbers. */
function isFarFetched(pair: Pair): boolean {
  const { decorations, field } = pair.lon;
  return isDoubtful(pair) && (decorations.length > 0 || isInteger(field.type));
}

function coordinatesOf(fields: readonly Field[]): Coordinate[] {
  return fields.flatMap((field) => coordinateOf(field) ?? []);
}

/** Far more than any real table has; it bounds the work that a header can cause. */
const MAX_COORDINATES = 200;

/** The pairs that names and metadata suggest, best first. Those in the `wanted` frame lead. */
export function likelyPairs(fields: readonly Field[], wanted?: Position['frame']): Pair[] {
  const all = coordinatesOf(fields).slice(0, MAX_COORDINATES);
  const pairs = all.flatMap((lon) => {
    const lat = lon.axis === 'lat' ? undefined : partnerOf(lon, all);
    return lat && !isFarFetched({ lon, lat }) ? [{ lon, lat }] : [];
  });
  return ranked(pairs, (pair) => {
    const { frame, hasUcd, main, decorations, field, unit, axis } = pair.lon;
    const equinox = equinoxOf(pair);
    return [
      wanted !== undefined && wanted !== (equinox === 1950 ? 'fk4' : frame),
      frame === undefined || (equinox ?? 1950) !== 1950,
      isDoubtful(pair),
      frame !== 'icrs',
      frame !== 'galactic',
      equinox !== undefined,
      !hasUcd,
      main ? 0 : decorations.length,
      axis === 'both',
      !isNumeric(field.type),
      !main,
      unit === undefined,
    ];
  });
}

function chosenCoordinate(field: Field, axis: Coordinate['axis']): Coordinate {
  if (field.type !== 'text' && (axis === 'both' ? field.type !== 'list' : !isNumeric(field.type))) {
    throw new InputError({
      place: `column ${field.name}`,
      cause: `A column of type ${field.type} cannot hold ${axis === 'both' ? 'both coordinates' : 'a coordinate'}.`,
      remedy: 'Choose one column of numbers or angles for the longitude and one for the latitude.',
    });
  }
  const plain = { decorations: [], hasUcd: false, main: false, unit: statedUnit(field) };
  return { ...plain, ...coordinateOf(field), field, axis, doubtful: false };
}

/** The other column of a position of which only `field` was named. */
function otherField(fields: readonly Field[], field: Field, missing: string): Field {
  const all = coordinatesOf(fields);
  const one = all.find((coordinate) => coordinate.field === field);
  const other = one?.axis === missing.slice(0, 3) ? undefined : one && partnerOf(one, all);
  if (other) return other.field;
  throw new InputError({
    cause: `No ${missing} column was found to go with "${field.name}".`,
    remedy: 'Name both the longitude and the latitude column.',
  });
}

/** The pair that the hint names, if it names a column. */
export function chosenPair(fields: readonly Field[], hint: Partial<Position>): Pair | undefined {
  let [lon, lat] = [hint.lon, hint.lat].map((name) =>
    name === undefined ? undefined : requireField(fields, name),
  );
  lat ??= lon && otherField(fields, lon, 'latitude');
  lon ??= lat && otherField(fields, lat, 'longitude');
  if (!lon || !lat) return undefined;
  return {
    lon: chosenCoordinate(lon, lon === lat ? 'both' : 'lon'),
    lat: chosenCoordinate(lat, lon === lat ? 'both' : 'lat'),
  };
}
