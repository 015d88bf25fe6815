import type { Notice } from '../../../notice';
import type { ColumnType, Field } from '../../../table/field';
import { uniqueNames } from '../../../table/names';
import type { ReadOptions } from '../../read-options';
import type { OpenedFile } from '../../reader';
import { nullWords, USUAL_NULLS, USUAL_VALUE_NULLS } from '../cells/cell';
import { narrowestType, parseValue, type ValueStyle, widerTypes } from '../cells/values';
import type { ColumnStyle, Dialect, TextPlan } from '../dialect';
import type { DeclaredColumn, Layout } from '../layouts/layout';
import { afterLineEnd, lineEnd } from '../scan/ascii';
import { dateOrders, decimalMarks } from './conventions';
import { type SampleRow, sampleRows } from './head';
import { countOf } from './looks';

const TAIL_BYTES = 1 << 13;
const GUESSES: ColumnType[] = ['int64', 'uint64', 'float64', 'bool', 'date', 'timestamp'];

type Spelling = Pick<ValueStyle, 'decimal' | 'dateOrder'>;
type Typing = Pick<ValueStyle, 'firstType' | 'origin'>;

/** The last rows often differ from the first in a sorted table. They are safe to find in most files. */
async function tailRows({ head, syntax, dataEnd = head.file.size }: Layout): Promise<SampleRow[]> {
  const offset = Math.max(head.offset + head.bytes.length, dataEnd - TAIL_BYTES);
  const bytes = await head.file.read(offset, dataEnd);
  const from = { byte: offset + afterLineEnd(bytes, lineEnd(bytes, 0)), line: 0 };
  const { rows, openQuoteLine } = sampleRows({ bytes, offset }, syntax, from);
  return openQuoteLine === undefined && !rows.some(isMultiline) ? rows : [];
}

function isMultiline(row: SampleRow): boolean {
  return row.after.line > row.line + 1;
}

function guessType(texts: string[], spelling: Spelling): Typing {
  if (texts.length === 0) return { firstType: 'int64', origin: 'empty' };
  const strict: ValueStyle = { ...spelling, firstType: 'int64', origin: 'sample' };
  const type = narrowestType(texts, GUESSES, strict);
  if (type !== 'text') return { firstType: type, origin: 'sample' };
  // A few long or zero-padded whole numbers among fractions are measurements too, not ids.
  const loose = narrowestType(texts, ['float64'], { ...strict, firstType: 'float64' });
  const isFraction = (text: string): boolean =>
    parseValue(text, { type: 'float64' }, strict) !== undefined && /\d\D/.test(text);
  const measured = loose === 'float64' && 2 * countOf(texts, isFraction) >= texts.length;
  return { firstType: measured ? 'float64' : 'text', origin: 'sample' };
}

function typeColumn({ type }: DeclaredColumn, texts: string[], spelling: Spelling): Typing {
  if (!type) return guessType(texts, spelling);
  const style: ValueStyle = { ...spelling, firstType: type, origin: 'declared' };
  const types = [
    type,
    ...(type === 'int64' ? ['uint64' as const] : []),
    ...widerTypes(type, style),
  ];
  return {
    firstType: type === 'list' ? type : narrowestType(texts, types, style),
    origin: 'declared',
  };
}

function nameColumns(
  layout: Layout,
  { names = [], types = {} }: ReadOptions,
): ReturnType<typeof uniqueNames> {
  const unique = uniqueNames(layout.columns.map(({ name }, i) => names[i] || name));
  const notices: Notice[] = [...unique.notices];
  if (names.length > layout.columns.length) {
    notices.push({
      message: `${names.length} names were given for ${layout.columns.length} columns.`,
    });
  }
  for (const name of Object.keys(types).filter((one) => !unique.names.includes(one))) {
    notices.push({ message: `A type was given for "${name}", but there is no such column.` });
  }
  return { names: unique.names, notices };
}

function dialectOf(
  layout: Layout,
  rows: SampleRow[],
  options: ReadOptions,
): Omit<Dialect, 'decimal'> {
  return {
    ...layout.syntax,
    dataStart: layout.dataStart,
    dataEnd: layout.dataEnd ?? layout.head.file.size,
    cells: layout.cells,
    ragged: layout.ragged ?? false,
    multiline: rows.some(isMultiline),
    quotesAll:
      layout.quotesAll ||
      (layout.syntax.quote !== '' &&
        rows.every((row) => row.quoted === row.count) &&
        rows.some((row) => row.cells.some((cell) => /^-?[\d.]+$/.test(cell)))),
    nulls: options.nulls ?? layout.nulls ?? USUAL_NULLS,
    valueNulls: options.nulls ? [] : [...USUAL_NULLS, ...USUAL_VALUE_NULLS],
  };
}

type Planned = Pick<
  OpenedFile<TextPlan>,
  'fields' | 'emptyFields' | 'plan' | 'detected' | 'notices'
>;

/** Finds from a sample how numbers and dates are spelled, and the type of each column. */
export async function planColumns(layout: Layout, options: ReadOptions): Promise<Planned> {
  const first = sampleRows(layout.head, layout.syntax, layout.dataStart).rows;
  const dialect = dialectOf(layout, first, options);
  const rows = [...first, ...(dialect.multiline ? [] : await tailRows(layout))].filter(
    ({ count, cells }) =>
      (count >= layout.cells || layout.ragged) && !cells.slice(layout.cells).some(Boolean),
  );
  const texts = layout.columns.map((column) => {
    const words = nullWords(dialect, column, false);
    const skipped = column.type === 'text' || column.angle;
    return skipped
      ? []
      : rows.map((row) => row.cells[column.cell] ?? '').filter((text) => !words.has(text));
  });
  const marks = decimalMarks(texts, dialect.separator, options.decimal ?? layout.decimal);
  const orders = dateOrders(texts, options.dateOrder);
  const { names, notices } = nameColumns(layout, options);
  const forced = new Map(Object.entries(options.types ?? {}));

  const columns = layout.columns.map((column, i): ColumnStyle => {
    const spelling = { decimal: marks.columns[i], dateOrder: orders.columns[i] };
    const type = column.angle ? undefined : forced.get(names[i]);
    const typing: Typing = type
      ? { firstType: type, origin: 'forced' }
      : typeColumn(column, texts[i], spelling);
    return {
      cell: column.cell,
      nullText: column.nullText,
      angle: column.angle,
      ...spelling,
      ...typing,
    };
  });
  const fields = layout.columns.map(({ item, unit, ucd, description }, i): Field => {
    const type = columns[i].firstType;
    const known = Object.entries({ item: type === 'list' && item, unit, ucd, description });
    return { name: names[i], type, ...Object.fromEntries(known.filter(([, value]) => value)) };
  });
  return {
    fields,
    emptyFields: columns.flatMap(({ origin }, i) => (origin === 'empty' ? [i] : [])),
    plan: { dialect: { ...dialect, decimal: marks.usual }, columns },
    detected: { decimal: marks.usual, ...(orders.usual && { dateOrder: orders.usual }) },
    notices: [...notices, ...marks.notices, ...orders.notices],
  };
}
