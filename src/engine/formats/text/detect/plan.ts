import type { Notice } from '../../../notice';
import type { Field } from '../../../table/field';
import { uniqueNames } from '../../../table/names';
import type { ReadOptions } from '../../read-options';
import type { OpenedFile } from '../../reader';
import { nullWords, USUAL_NULLS, USUAL_VALUE_NULLS } from '../cells/cell';
import type { ColumnStyle, Dialect, TextPlan } from '../dialect';
import type { DeclaredColumn, Layout } from '../layouts/layout';
import { holdsDottedAngles, strayWordNotices, typeColumn, type Typing } from './column-type';
import { dateOrders, decimalMarks } from './conventions';
import { withPackedAngles } from './packed-angles';
import { type DataSample, sampleData } from './sample';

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
  { first: rows, dataEnd, multiline }: DataSample,
  options: ReadOptions,
): Omit<Dialect, 'decimal'> {
  return {
    ...layout.syntax,
    dataStart: layout.dataStart,
    dataEnd,
    cells: layout.cells,
    ragged: layout.ragged ?? false,
    multiline,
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
  const sample = await sampleData(layout);
  const dialect = dialectOf(layout, sample, options);
  const rows = [...sample.first, ...sample.last];
  const declared = layout.columns.map((column): DeclaredColumn => {
    const cells = rows.map((row) => row.cells[column.cell] ?? '');
    return holdsDottedAngles(column.name, cells) ? { ...column, type: 'text' } : column;
  });
  const filled = declared.map((column) => {
    const words = nullWords(dialect, column, false);
    return column.angle
      ? []
      : rows.map((row) => row.cells[column.cell] ?? '').filter((text) => !words.has(text));
  });
  const texts = declared.map(({ type }, i) => (type === 'text' ? [] : filled[i]));
  const marks = decimalMarks(texts, dialect.separator, options.decimal ?? layout.decimal);
  const orders = dateOrders(texts, options.dateOrder);
  const { names, notices } = nameColumns(layout, options);
  const forced = new Map(Object.entries(options.types ?? {}));

  const columns = declared.map((column, i): ColumnStyle => {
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
  const fields = layout.columns.map(({ cell, nullText, angle, item, ...said }, i): Field => {
    const type = columns[i].firstType;
    const known = Object.entries({ ...said, name: '', type, item: type === 'list' && item });
    return { name: names[i], type, ...Object.fromEntries(known.filter(([, value]) => value)) };
  });
  const strays = columns.flatMap((style, i) => {
    const lineOf = (text: string): number | undefined =>
      sample.first.find((row) => row.cells[style.cell] === text)?.line;
    const spoiled = style.firstType === 'text' && style.origin !== 'forced';
    return spoiled ? strayWordNotices(names[i], texts[i], style, lineOf, options) : [];
  });
  return {
    fields: withPackedAngles(fields, filled),
    emptyFields: columns.flatMap(({ origin }, i) => (origin === 'empty' ? [i] : [])),
    plan: { dialect: { ...dialect, decimal: marks.usual }, columns },
    detected: { decimal: marks.usual, ...(orders.usual && { dateOrder: orders.usual }) },
    notices: [...notices, ...sample.notices, ...marks.notices, ...orders.notices, ...strays],
  };
}
