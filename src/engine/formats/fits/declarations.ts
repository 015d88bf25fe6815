/** Gathers all that the headers declare of a table's columns. */
import type { Notice } from '../../notice';
import type { DeclaredSystem } from '../../table/declared';
import type { Field } from '../../table/field';
import {
  type AstropyTable,
  composeColumns,
  mjdField,
  readAstropyTable,
  UNREAD_NOTICE,
} from '../astropy/columns';
import type { ComposedField } from '../composed';
import { type ColumnMetadata, labelsFrom, someNames } from '../fields';
import { equatorialSystem, headerSystem } from '../frame-keywords';
import { DAY_SECONDS } from '../named-system';
import { describeFields } from '../private-metadata';
import { type Header, textOf } from './header';
import { type ColumnLayout, dimensionsOf, type RowLayout } from './layout';
import { skyOfColumns } from './sky-keywords';
import { timeOfColumn } from './time-keywords';

/**
 * The stem of the cards with Skysift's records. Each holds a column's name, a `=` and its record:
 * a program that drops a column does not renumber cards that it does not know.
 */
export const RECORD_STEM = 'SKYSF';

function recordsOf({ values }: Header): Map<string, string> {
  const records = new Map<string, string>();
  for (const [keyword, value] of values) {
    const [, name, record] =
      (keyword.startsWith(RECORD_STEM) && /^(.*)=(\{[^=]*)$/.exec(value)) || [];
    if (record) records.set(name, record);
  }
  return records;
}

/** astropy cuts a long line of its YAML after 70 characters, and marks that with a backslash. */
function astropyYaml({ comments }: Header): string | undefined {
  const [start, end] = ['BEGIN', 'END'].map((word) =>
    comments.indexOf(`--${word}-ASTROPY-SERIALIZED-COLUMNS--`),
  );
  if (start < 0 || end < start) return undefined;
  const lines = comments.slice(start + 1, end);
  return lines
    .map((line) => (line.length === 71 && line.endsWith('\\') ? line.slice(0, -1) : `${line}\n`))
    .join('');
}

function shapeOf(header: Header, n: number, column: ColumnLayout): number[] | undefined {
  const axes = dimensionsOf(header, n)
    .slice(column.code === 'A' ? 1 : 0)
    .reverse();
  if (!column.list || column.heap || axes.length < 2) return undefined;
  const shape = /^\d*[CM]/i.test(textOf(header, `TFORM${n}`) ?? '') ? [...axes, 2] : axes;
  const items = (column.used ?? column.repeat) / (column.itemChars ?? 1);
  return shape.reduce((count, length) => count * length) === items ? shape : undefined;
}

/** What libraries write beside every name: "label for field 1", "Column name". */
const STOCK_REMARK =
  /^((the|label|name|title|type|heading|for|of|this|table|data|field|column|col|number|no|\d+(st|nd|rd|th)?)\b\W*)*$/i;

/** Files older than TCOMM describe a column in the comment of its TTYPE card. */
function remarkOnName(header: Header, n: number): string | undefined {
  const remark = header.remarks.get(`TTYPE${n}`) ?? '';
  return STOCK_REMARK.test(remark) || remark === textOf(header, `TTYPE${n}`) ? undefined : remark;
}

function metadataOf(
  headers: readonly Header[],
  fields: readonly Field[],
  { columns }: RowLayout,
  astropy?: AstropyTable,
): ColumnMetadata[] {
  const [header] = headers;
  const records = recordsOf(header);
  const skies = skyOfColumns(headers, fields);
  return fields.map((field, index) => {
    const n = index + 1;
    const serialized = astropy?.columns.get(field.name);
    const remark = remarkOnName(header, n);
    const sky = serialized?.sky ?? skies[index];
    const time = serialized?.time ?? timeOfColumn(headers, field, n);
    return {
      // TCUNI is the unit of the angles that pixels stand for, and not of the pixels.
      ...(sky?.projection && { unit: textOf(header, `TUNIT${n}`) }),
      ...(!field.description && remark && { description: remark }),
      ...labelsFrom((key) => (field[key] ? undefined : serialized?.[key])),
      ...(sky && { sky }),
      ...(time && { time }),
      shape: shapeOf(header, n, columns[index]),
      record: records.get(field.name) ?? serialized?.record,
    };
  });
}

/** The standard lets a time be two doubles whose sum is its value, and astropy writes it so. */
function joinDoublet(column: ComposedField, header: Header, { columns }: RowLayout): ComposedField {
  const { field, stored } = column;
  const { originMjd, unitSeconds, system } = field.time ?? {};
  const { code, repeat, heap } = columns[stored];
  const isDoublet = code === 'D' && repeat === 2 && !heap && textOf(header, `TCTYP${stored + 1}`);
  if (!isDoublet || originMjd === undefined || unitSeconds === undefined) return column;
  const sum = { originMjd, unitDays: unitSeconds / DAY_SECONDS };
  return {
    stored,
    sum,
    field: {
      ...mjdField(field.name, system),
      ...labelsFrom((key) => key !== 'unit' && field[key]),
    },
  };
}

/** The columns to show of a table whose stored ones are `fields`, and the system of its header. */
export async function declarationsOf(
  headers: readonly Header[],
  fields: readonly Field[],
  layout: RowLayout,
): Promise<{ shown: ComposedField[]; system?: DeclaredSystem; notices: Notice[] }> {
  const [header] = headers;
  const yaml = astropyYaml(header);
  const astropy = yaml === undefined ? undefined : await readAstropyTable(yaml);
  const names = fields.map(({ name }) => name);
  const metadata = metadataOf(headers, fields, layout, astropy);
  const own = describeFields(fields, metadata, equatorialSystem(headers));
  const shown = composeColumns(own.fields, astropy, names).map((one) =>
    joinDoublet(one, header, layout),
  );
  const joined = shown
    .filter(({ sum }) => sum && sum.second === undefined)
    .map(({ field }) => field.name);
  const { notices } = own;
  if (yaml !== undefined && !astropy) notices.push(UNREAD_NOTICE);
  if (joined.length > 0) {
    notices.push({
      message: `Times in two parts are joined into Modified Julian Dates, good to a microsecond: ${someNames(joined)}.`,
    });
  }
  return { shown, system: headerSystem(headers), notices };
}
