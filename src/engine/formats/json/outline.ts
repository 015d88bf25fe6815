import { LIMITS } from '../../limits';
import { Cursor, type Entries, type JsonFile, TOO_LONG } from './cursor';
import { CLOSE_OBJECT, OPEN_ARRAY, OPEN_OBJECT, type Parser } from './parser';
import { Members, type Value } from './value';

/** An array or object as far as finding the tables in a file needs it. */
export class Container {
  constructor(
    readonly isArray: boolean,
    /** Its first entries; of an object, as many as could be columns. */
    readonly keys: string[],
    readonly values: Part[],
    public count: number,
    /** Where it starts, when it is too large to hold, and how many containers are around it. */
    readonly place?: { at: number; depth: number },
  ) {}
}

export type Part = Value | Container;

/** A value up to this size is held whole. */
const SMALL_BYTES = 1 << 14;
/** How many entries are held of a large array, or of an object with too many to be columns. */
export const FIRST_ENTRIES = 16;

/** Small and large arrays and objects in one form. Undefined for any other value. */
export function containerOf(part: Part | undefined): Container | undefined {
  if (Array.isArray(part)) return new Container(true, [], part, part.length);
  if (part instanceof Members)
    return new Container(false, part.keys, part.values, part.keys.length);
  return part instanceof Container ? part : undefined;
}

/** The members of an object that are arrays or objects themselves. */
export function membersOf({ keys, values }: Container): [string, Container][] {
  return keys.flatMap((key, i): [string, Container][] => {
    const member = containerOf(values[i]);
    return member ? [[key, member]] : [];
  });
}

/** All the entries of a container, in batches. */
export async function* entriesOf(
  json: JsonFile,
  { keys, values, place }: Container,
): AsyncGenerator<Entries> {
  if (place) yield* new Cursor(json, place.at).entries(place.depth);
  else if (values.length > 0) yield { keys, values: values as Value[] };
}

function note(container: Container, key: string | undefined, part: Part): void {
  const { keys, values, isArray } = container;
  if (++container.count > (isArray ? FIRST_ENTRIES : LIMITS.columns)) {
    if (values.length > FIRST_ENTRIES)
      [keys.length, values.length] = [FIRST_ENTRIES, FIRST_ENTRIES];
    return;
  }
  values.push(part);
  if (key !== undefined) keys.push(key);
}

/** Notes the next entry. False, with nothing read, when the container closes instead. */
function noteSmallEntry(
  parser: Parser,
  container: Container,
  closer: number,
  depth: number,
): boolean {
  const start = parser.at;
  if (parser.nextEntry(closer, container.count === 0)) {
    const key = closer === CLOSE_OBJECT ? parser.key() : undefined;
    note(container, key, parser.value(depth + 1));
    return true;
  }
  parser.at = start;
  return false;
}

async function outlineLarge(
  cursor: Cursor,
  depth: number,
  enough: (container: Container) => boolean,
): Promise<Container> {
  const place = { at: cursor.at, depth };
  const closer = await cursor.enter(depth);
  const container = new Container(closer !== CLOSE_OBJECT, [], [], 0, place);
  while (!enough(container)) {
    const noted = await cursor.attempt(
      (parser) => noteSmallEntry(parser, container, closer, depth),
      SMALL_BYTES,
    );
    if (noted === true) continue;
    if (!(await cursor.take((parser) => parser.nextEntry(closer, container.count === 0)))) break;
    const key = closer === CLOSE_OBJECT ? await cursor.take((parser) => parser.key()) : undefined;
    note(container, key, await outline(cursor, depth + 1));
  }
  return container;
}

/**
 * Passes over the value at the cursor, checking it, and holds only its start if it is large.
 * It stops early, inside the value, once `enough` says so.
 */
export async function outline(
  cursor: Cursor,
  depth: number,
  enough: (container: Container) => boolean = () => false,
): Promise<Part> {
  const byte = await cursor.take((parser) => parser.peek());
  if (byte !== OPEN_ARRAY && byte !== OPEN_OBJECT)
    return cursor.take((parser) => parser.value(depth));
  const small = await cursor.attempt((parser) => parser.value(depth), SMALL_BYTES);
  return small === TOO_LONG ? outlineLarge(cursor, depth, enough) : small;
}
