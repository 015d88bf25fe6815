import { InputError } from '../../errors';
import { countText, type Notice } from '../../notice';
import type { Batch } from '../../table/batch';
import { columnOf } from '../../table/column';
import type { Cell } from '../../table/field';
import { uniqueNames } from '../../table/names';
import { spoolTable } from '../spool';
import { reader as fitsReader } from '../fits/reader';
import type { OpenContext, OpenedFile } from '../reader';
import { decodeStream } from './base64';
import { type CellFormat, cellFormatOf, fieldOf } from './cell-format';
import type { Piece, TableElement, TextRow } from './declarations';
import { binaryCells, type CellColumns, tableDataCells } from './rows';

export interface Conversion {
  name: string;
  table: TableElement;
  pieces: AsyncIterable<Piece>;
  byAstropy?: boolean;
  /** Indexes of the fields to read as text, whatever they declare. */
  asText: ReadonlySet<number>;
  /** Receives the index of each field that holds a value outside its type. */
  misfits: Set<number>;
}

function damagedError({ name, table }: Conversion, cause: string): InputError {
  const remedy = 'Download or write the file again.';
  return new InputError({ file: name, place: `table ${table.number}`, cause, remedy });
}

async function openInlineFits(conversion: Conversion, context: OpenContext): Promise<OpenedFile> {
  const { name, table, pieces } = conversion;
  const bytes = decodeStream(pieces, (cause) => damagedError(conversion, cause));
  const options = { table: table.stream?.extnum ?? '1' };
  const opened = await fitsReader.open(await context.host.spool(name, bytes), {
    ...context,
    options,
  });
  const declared = table.fields.map((field) => fieldOf(field, cellFormatOf(field)));
  if (declared.length !== opened.fields.length) return { decoder: 'fits', ...opened };
  const { names } = uniqueNames(declared.map((field) => field.name));
  const fields = opened.fields.map(({ type, item, sky, time, shape }, index) => ({
    ...declared[index],
    sky,
    time,
    shape,
    name: names[index],
    type,
    item,
  }));
  return { decoder: 'fits', ...opened, fields };
}

function cellsOf(
  conversion: Conversion,
  formats: CellFormat[],
  onUneven: (row: TextRow) => void,
): AsyncIterable<CellColumns> {
  const { table, pieces } = conversion;
  if (!table.serialization?.startsWith('BINARY')) return tableDataCells(pieces, formats, onUneven);
  const damaged = (cause: string): InputError => damagedError(conversion, cause);
  const unknown = table.fields[formats.findIndex(({ primitive }) => !primitive)]?.attributes;
  if (unknown)
    throw damaged(`Column "${unknown.name}" has the unknown type "${unknown.datatype}".`);
  const flagged = table.serialization === 'BINARY2';
  return binaryCells(decodeStream(pieces, damaged), formats, { flagged, damaged });
}

function unevenNotice(count: number, lines: number[]): Notice {
  const rows = count === 1 ? '1 row is' : `${countText(count)} rows are`;
  const where = `line ${lines.join(', ')}${count > lines.length ? ', …' : ''}`;
  return { message: `${rows} left out for having more or fewer cells than fields (${where}).` };
}

/** Stores the rows of one table in a form that splits into chunks. */
export async function convertTable(
  conversion: Conversion,
  context: OpenContext,
): Promise<OpenedFile> {
  const { name, table, asText, misfits } = conversion;
  if (table.serialization === 'FITS') return openInlineFits(conversion, context);
  if (table.fields.length === 0) throw damagedError(conversion, 'The table declares no FIELD.');
  const formats = table.fields
    .map((field) => cellFormatOf(field, conversion.byAstropy))
    .map((one, i): CellFormat => (asText.has(i) ? { ...one, type: 'text', list: false } : one));
  const declared = table.fields.map((field, index) => fieldOf(field, formats[index]));
  const { names, notices } = uniqueNames(declared.map((field) => field.name));
  const fields = declared.map((field, index) => ({ ...field, name: names[index] }));
  const unevenLines: number[] = [];
  let uneven = 0;
  const onUneven = ({ line }: TextRow): void => {
    if (++uneven <= 5) unevenLines.push(line);
  };

  async function* batches(): AsyncGenerator<Batch> {
    for await (const cells of cellsOf(conversion, formats, onUneven)) {
      cells.forEach((column, index) => column.includes(undefined) && misfits.add(index));
      if (misfits.size > 0 || cells[0].length === 0) continue;
      const columns = fields.map((field, index) => columnOf(field, cells[index] as Cell[]));
      yield { fields, columns, rows: cells[0].length };
    }
  }

  const spooled = await spoolTable(name, fields, batches(), context);
  if (uneven > 0) notices.push(unevenNotice(uneven, unevenLines));
  for (const index of asText) {
    const message = `Column "${names[index]}" holds values outside its declared type, so it is read as text.`;
    notices.push({ message });
  }
  return { ...spooled, notices };
}
