import type { Notice } from '../../notice';
import { type Cell, type Field, isFloat, isNumeric } from '../../table/field';
import { uniqueNames } from '../../table/names';
import { labelsFrom, someNames } from '../fields';
import type { ReadOptions } from '../read-options';
import { USUAL_NULLS, USUAL_VALUE_NULLS } from '../text/cells/cell';
import { parseValue, type ValueStyle } from '../text/cells/values';
import { dateOrders, decimalMarks } from '../text/detect/conventions';
import type { KnownColumns } from '../text/layouts/known-columns';
import { GUESSING, type TypeEvidence, typeOfEvidence } from './type-evidence';
import { textOf, type Value } from './value';

/** One column of values that carry their own types, with the type found for them all. */
export interface Typed {
  /** Its place in a row. */
  cell: number;
  field: Field;
  style: ValueStyle;
  evidence: TypeEvidence;
}

/** The texts that are missing values in every column that is not text. */
export function nullWordsFor({ nulls }: ReadOptions): Set<string> {
  return new Set(['', ...(nulls ?? [...USUAL_NULLS, ...USUAL_VALUE_NULLS])]);
}

/** Undefined when the value does not fit, which only a type that the user chose allows. */
export function cellOf(
  value: Value,
  shape: Pick<Field, 'type' | 'item'>,
  style: ValueStyle,
  nullWords: ReadonlySet<string>,
): Cell | undefined {
  const { type, item = 'text' } = shape;
  if (value === null) return null;
  if (type === 'text') return textOf(value);
  if (typeof value === 'string') {
    const text = value.trim();
    return nullWords.has(text) ? null : parseValue(text, shape, style);
  }
  if (Array.isArray(value) && type === 'list') {
    return value.map((one) => cellOf(one, { type: item }, style, nullWords) ?? null);
  }
  if (isFloat(type) && (typeof value === 'number' || typeof value === 'bigint'))
    return Number(value);
  if (typeof value === 'bigint' && type === 'int64' && style.origin !== 'forced') return value;
  return parseValue(textOf(value), shape, { ...style, decimal: '.' });
}

function typingNotices(columns: Typed[]): Notice[] {
  const about = (test: (column: Typed) => boolean, sentence: string): Notice[] => {
    const found = columns.filter((column) => column.style.origin !== 'forced' && test(column));
    const names = someNames(found.map(({ field }) => field.name));
    return found.length > 0 ? [{ message: `${sentence}: ${names}.` }] : [];
  };
  const isNested = ({ kinds }: TypeEvidence): boolean => kinds.has('list') || kinds.has('object');
  const isLong = ({ min, max }: TypeEvidence): boolean =>
    ![min, max].map(Number).every(Number.isSafeInteger);
  return [
    ...about(
      ({ field, evidence }) => isNumeric(field.type) && evidence.witnesses.length > 0,
      'Numbers written as text were read as numbers',
    ),
    ...about(
      ({ field, evidence }) =>
        isFloat(field.item ?? field.type) && isLong(evidence.items ?? evidence),
      'Long whole numbers among fractions were rounded to fit a float',
    ),
    ...about(
      ({ field, evidence }) => field.type === 'text' && isNested(evidence),
      'Nested values are kept as JSON text',
    ),
    ...about(
      ({ field, evidence }) =>
        field.type === 'text' &&
        !isNested(evidence) &&
        [...evidence.kinds].some((kind) => kind !== 'text'),
      'Columns whose values fit no one type were read as text',
    ),
  ];
}

/** Names and types for the columns. Each declared one has the evidence of the cell that it names. */
export function typeColumns(
  declared: (KnownColumns[number] & { cell: number; evidence: TypeEvidence })[],
  options: ReadOptions,
): { columns: Typed[]; notices: Notice[]; detected: ReadOptions } {
  const unique = uniqueNames(declared.map(({ name }) => name));
  const forced = new Map(Object.entries(options.types ?? {}));
  const texts = declared.map(({ evidence, type }) =>
    evidence.readings.length > 0 && type !== 'text' ? evidence.witnesses : [],
  );
  // A comma inside a quoted number is as doubtful here as in a file of commas.
  const marks = decimalMarks(texts, ',', options.decimal);
  const orders = dateOrders(texts, options.dateOrder);
  const columns = declared.map(
    ({ cell, evidence, type: stated, unit, ucd, description }, i): Typed => {
      const name = unique.names[i];
      const type = forced.get(options.names?.[i] || name);
      const style = { ...GUESSING, decimal: marks.columns[i], dateOrder: orders.columns[i] };
      const shape = type
        ? { type }
        : stated === 'text'
          ? { type: stated }
          : typeOfEvidence(evidence, style);
      const field = { name, ...shape, ...labelsFrom((key) => ({ unit, ucd, description })[key]) };
      return { cell, evidence, field, style: type ? { ...style, origin: 'forced' } : style };
    },
  );
  const notices = [
    ...unique.notices,
    ...marks.notices,
    ...orders.notices,
    ...typingNotices(columns),
  ];
  for (const name of forced.keys()) {
    if (unique.names.includes(name) || options.names?.includes(name)) continue;
    notices.push({ message: `A type was given for "${name}", but there is no such column.` });
  }
  return { columns, notices, detected: orders.usual ? { dateOrder: orders.usual } : {} };
}
