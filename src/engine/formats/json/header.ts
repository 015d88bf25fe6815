/** The names and descriptions of columns that a JSON document keeps beside its rows. */
import { checkColumnCount, labelsFrom } from '../fields';
import type { KnownColumns } from '../text/layouts/known-columns';
import type { JsonFile } from './cursor';
import { type Container, containerOf, entriesOf, membersOf, type Part } from './outline';
import { Members, textOf, type Value } from './value';

/** An array of names or of objects that describe columns, and any arrays of labels beside it. */
export interface Header {
  list: Container;
  labels: [key: string, list: Container][];
}

export const HEADER_KEY = /^(metadata|meta|columns|fields|schema|header|headers|names)$/i;
const LIKELY_KEY = /info|col|field|name|head|label|key/i;
const LABELS_KEY = /^(?:col(?:umn)?_?)?(unit|ucd|description)s?$/i;
const NAME_KEYS = ['name', 'column_name', 'colname', 'dataindex', 'id', 'field', 'label', 'title'];
const TEXT_TYPE = /^(char|unicodeChar|varchar|string|str|text)$/i;

/** The value of the first of `keys` that has one, in either case. */
function memberAt({ keys, values }: Pick<Container, 'keys' | 'values'>, ...wanted: string[]): Part {
  const at = (key: string): Part => values[keys.findIndex((one) => one.toLowerCase() === key)];
  return wanted.map(at).find(Boolean) ?? '';
}

function nameIn(entry: Part): Part {
  const object = containerOf(entry);
  return object ? memberAt(object, ...NAME_KEYS) : entry;
}

/** The arrays among the members, and those in a member such as pandas' `schema`. */
function arraysIn(members: [string, Container][]): [string, Container][] {
  return members.flatMap(([key, member]): [string, Container][] => {
    if (member.isArray) return [[key, member]];
    return HEADER_KEY.test(key) || LIKELY_KEY.test(key) ? arraysIn(membersOf(member)) : [];
  });
}

/** The header of `rows`: a list under a usual key, or under a likely one if it fits the first row. */
export function headerFor(members: [string, Container][], rows: Container): Header | undefined {
  const arrays = arraysIn(members).filter(([, list]) => list !== rows);
  const first = rows.values.map(containerOf).find(Boolean);
  const fits = ({ count, values }: Container): boolean => {
    const names = values.map(nameIn).filter((name) => typeof name === 'string' && name !== '');
    if (2 * names.length <= values.length) return false;
    if (!first) return true;
    return first.isArray
      ? count === first.count
      : names.every((name) => first.keys.includes(name as string));
  };
  const usual = arrays.filter(([key]) => HEADER_KEY.test(key));
  const likely = arrays.filter(
    ([key]) => LIKELY_KEY.test(key) && !LABELS_KEY.test(key) && !/type|format|primary/i.test(key),
  );
  const [, list] = [...usual, ...likely].find(([, one]) => fits(one)) ?? usual[0] ?? [];
  if (!list) return undefined;
  const labels = arrays.flatMap(([key, one]): Header['labels'] => {
    const label = LABELS_KEY.exec(key)?.[1].toLowerCase();
    return label && one.count === list.count ? [[label, one]] : [];
  });
  return { list, labels };
}

/** A column from its name, or from an object that describes it as TAP, MAST and pandas do. */
function declaredColumn(entry: Value): KnownColumns[number] {
  if (!(entry instanceof Members)) return { name: textOf(entry ?? '') };
  const text = (...keys: string[]): string => textOf(memberAt(entry, ...keys) as Value);
  // A time is declared as text too, but has an xtype.
  const isText = TEXT_TYPE.test(text('datatype')) && !text('xtype');
  return {
    name: text(...NAME_KEYS),
    ...labelsFrom((key) => memberAt(entry, key, `${key}s`)),
    ...(isText && { type: 'text' }),
  };
}

async function valuesOf(json: JsonFile, list: Container): Promise<Value[]> {
  const all: Value[] = [];
  for await (const { values } of entriesOf(json, list)) all.push(...values);
  return all;
}

export async function declaredColumns(json: JsonFile, header?: Header): Promise<KnownColumns> {
  if (!header?.list.count) return [];
  checkColumnCount(json.file.name, header.list.count);
  const labels = new Map<string, Value[]>();
  for (const [key, list] of header.labels) labels.set(key, await valuesOf(json, list));
  const columns = (await valuesOf(json, header.list)).map((entry, i) => ({
    ...labelsFrom((key) => labels.get(key)?.[i]),
    ...declaredColumn(entry),
  }));
  return columns.some(({ name }) => name) ? columns : [];
}
