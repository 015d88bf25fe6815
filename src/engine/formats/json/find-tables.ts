import { type Header, HEADER_KEY, headerFor } from './header';
import { type Container, containerOf, membersOf, type Part } from './outline';

/** A table somewhere in a JSON document. `path` leads to it from the top. */
export type Found = { path: string[] } &
  /** An array of objects or of arrays, perhaps with a description of the columns beside it. */
  (
    | { shape: 'rows'; container: Container; header?: Header; index?: Container }
    /** An object with a row under each key. */
    | { shape: 'keyed'; container: Container }
    /** An object with a column under each key, as an array or, from pandas, as an object. */
    | { shape: 'columns'; container: Container }
  );

const DEEPEST_WRAPPER = 4;
const DATA_KEY = /^(data|rows|records|results?|items|features|objects|values)$/i;

const isScalar = (part: Part): boolean => !containerOf(part);
const isRowNumber = (key: string): boolean => /^\d+$/.test(key);

/** An array that holds objects or arrays; a null among them is an empty row. */
export function holdsRows({ isArray, values }: Container): boolean {
  return (
    isArray && values.some(containerOf) && values.every((part) => part === null || !isScalar(part))
  );
}

/** The members that are columns: arrays, all of one length, and not all of rows. */
export function columnsIn(object: Container): [string, Container][] {
  const members = membersOf(object);
  const arrays = members.filter(([, { isArray }]) => isArray);
  return arrays.length > 0 ? arrays : members;
}

function holdsArrayColumns(object: Container): boolean {
  const columns = columnsIn(object).map(([, column]) => column);
  const even = columns.every(({ isArray, count }) => isArray && count === columns[0].count);
  // One array among other members is a list in a single row.
  return (
    even &&
    columns.length >= Math.min(2, object.count) &&
    columns.some((column) => !holdsRows(column))
  );
}

/** An object of objects is rows by key or columns by row label. The likelier reading comes first. */
function readingsOfObjects(object: Container, path: string[]): Found[] {
  const inner = membersOf(object).map(([, member]) => member);
  if (
    inner.length === 0 ||
    inner.length < object.values.length ||
    inner.some(({ isArray }) => isArray)
  )
    return [];
  const [first] = inner;
  const [keyed, columns] = (['keyed', 'columns'] as const).map((shape) => ({
    shape,
    container: object,
    path,
  }));
  const aligned = inner.every(
    ({ count, keys }) => count === first.count && keys.every((key, i) => key === first.keys[i]),
  );
  if (!aligned || object.count > object.values.length) return [keyed];
  if (first.keys.every(isRowNumber) || first.count > first.keys.length) return [columns];
  if (object.keys.every(isRowNumber)) return [keyed];
  const kindOf = (part: Part): string => (typeof part === 'bigint' ? 'number' : typeof part);
  const isUniform = (parts: Part[]): boolean =>
    new Set(parts.filter((part) => part !== null).map(kindOf)).size <= 1;
  if (!inner.every(({ values }) => isUniform(values))) return [keyed];
  if (!isUniform(inner.map(({ values }) => values[0]))) return [columns];
  return first.count > object.count ? [columns, keyed] : [keyed, columns];
}

/** The tables in an array whose objects each hold one, which `key` shows. */
function wrappedTables({ values, count }: Container, key: string, path: string[]): Found[] {
  const items = values.map(containerOf);
  if (count > items.length || !items.every((item) => item?.keys.includes(key))) return [];
  return items.flatMap((item, i) => tablesInObject(item as Container, [...path, String(i + 1)]));
}

function tablesInObject(object: Container, path: string[]): Found[] {
  const members = membersOf(object);
  const named = members.filter(
    ([key, member]) =>
      DATA_KEY.test(key) && member.isArray && (member.count === 0 || holdsRows(member)),
  );
  if (named.length === 0 && holdsArrayColumns(object))
    return [{ shape: 'columns', container: object, path }];
  const lists = members.filter((entry) => !named.includes(entry) && holdsRows(entry[1]));
  // MAST wraps its tables as `{"Tables": [{"Fields": [...], "Rows": [...]}]}`.
  const listed = lists
    .filter(([key]) => /^tables$/i.test(key))
    .flatMap(([key, list]) => wrappedTables(list, 'Rows', [...path, key]));
  if (listed.length > 0) return listed;
  const headers = [...named, ...lists].map(([, rows]) => headerFor(members, rows)?.list);
  const others = lists.filter(([key, list]) => !headers.includes(list) && !HEADER_KEY.test(key));
  const index = members.find(([key, { isArray }]) => key === 'index' && isArray)?.[1];
  const bySize = others
    .filter(([, member]) => member !== index)
    .sort((a, b) => b[1].count - a[1].count);
  const direct = [...named, ...bySize].map(([key, container]): Found => ({
    shape: 'rows',
    container,
    header: headerFor(members, container),
    index,
    path: [...path, key],
  }));
  if (direct.length > 0) return direct;
  const objects = members.filter(([, { isArray }]) => !isArray);
  // Objects that start alike are rows or columns themselves, not wrappers.
  const alike =
    objects.length > 1 && objects.every(([, { keys }]) => keys[0] === objects[0][1].keys[0]);
  const wrapped = objects.filter(
    ([key]) => !alike && path.length < DEEPEST_WRAPPER && !HEADER_KEY.test(key),
  );
  const inner = wrapped.flatMap(([key, member]) => tablesInObject(member, [...path, key]));
  return inner.length > 0
    ? inner
    : object.count > 1 || path.length === 0 || alike
      ? readingsOfObjects(object, path)
      : [];
}

/** The tables in a document, the likeliest first. None when it is a single row or no table at all. */
export function findTables(root: Container): Found[] {
  if (!root.isArray) return tablesInObject(root, []);
  // SDSS wraps each table as `{"TableName": ..., "Rows": [...]}`.
  const wrapped = wrappedTables(root, 'TableName', []);
  if (wrapped.length > 0) return wrapped;
  return [{ shape: 'rows', container: root, path: [] }];
}
