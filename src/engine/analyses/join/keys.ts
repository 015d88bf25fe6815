/** Which values of two tables a join compares, and as what. */
import { InputError } from '../../errors';
import { quoteName } from '../../expression/quote';
import { splitAt } from '../../expression/split-list';
import type { Job } from '../../job/job';
import { type ColumnType, type Field, isFloat, isInteger, isTime } from '../../table/field';

/** The type that the values of both sides are brought to. */
export type KeyType = 'int64' | 'uint64' | 'float64' | 'text' | 'bool' | 'timestamp';

/** One table's side of a key. `value` is a column's name or an expression. */
export interface KeySide {
  value: string;
  field: Field;
  as: KeyType;
}

/** The first table's side, then the second's. */
export type Key = [KeySide, KeySide];

/** The two values in an entry of `on`, which is `a` or `a=b`. */
export function keyValues(text: string): [first: string, second: string] {
  const [first = text, ...others] = splitAt(text, '=');
  return [first, others.join('=') || first];
}

/** The entry of `on` for two columns. */
export function keyText(first: string, second: string): string {
  const spelled = (name: string): string =>
    /[=,`'"([]|^\s|\s$/.test(name) ? quoteName(name) : name;
  return first === second ? spelled(first) : `${spelled(first)}=${spelled(second)}`;
}

/** Undefined for types that cannot be compared exactly. */
export function keyTypeOf(a: ColumnType, b: ColumnType): KeyType | undefined {
  const integers = [a, b].filter(isInteger);
  if (integers.length > 0) {
    if (![a, b].every((type) => isInteger(type) || isFloat(type) || type === 'text'))
      return undefined;
    // A value that one side's type cannot hold is equal to nothing there, so that type will do.
    return integers.every((type) => type === 'uint64') ? 'uint64' : 'int64';
  }
  if (isFloat(a) && isFloat(b)) return 'float64';
  if (isTime(a) && isTime(b)) return 'timestamp';
  return a === b && (a === 'text' || a === 'bool') ? a : undefined;
}

function holds(type: ColumnType): string {
  if (isInteger(type)) return 'integers';
  if (isFloat(type)) return 'floating-point numbers';
  if (isTime(type)) return 'times';
  return { text: 'text', bool: 'true or false' }[type as string] ?? 'lists';
}

type Table = Pick<Job, 'name' | 'field'>;

export function keyField(table: Table, value: string): Field {
  try {
    return table.field(value);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError({ ...error.problem, place: `The key in ${table.name}` });
  }
}

function keyOf(text: string, tables: readonly [Table, Table]): Key {
  const values = keyValues(text);
  const [a, b] = tables.map((table, side) => keyField(table, values[side]));
  const as = keyTypeOf(a.type, b.type);
  if (as)
    return [
      { value: values[0], field: a, as },
      { value: values[1], field: b, as },
    ];
  const isTextOfNumbers = [a, b].some(({ type }) => isFloat(type)) && [a, b].some(isText);
  throw new InputError({
    cause: `"${a.name}" of ${tables[0].name} holds ${holds(a.type)} and "${b.name}" of ${tables[1].name} holds ${holds(b.type)}, which cannot be compared as keys.`,
    remedy: isTextOfNumbers
      ? 'Choose another key, or read both columns as text. Long ids that became floating-point numbers have lost digits, and must be exported again.'
      : 'Choose another key, or add a column that converts one of them.',
  });
}

const isText = ({ type }: Field): boolean => type === 'text';

/** An unknown column, or a pair that cannot be compared, is an `InputError`. */
export function keysOf(on: readonly string[], first: Table, second: Table): Key[] {
  return on.map((text) => keyOf(text, [first, second]));
}

/** Whether the second table's column would only repeat the first's. */
export function isShared([a, b]: Key): boolean {
  return a.field.name === b.field.name && a.field.type === b.field.type;
}
