import type { Batch } from '../../table/batch';
import { textsOf } from '../../table/cell-text';
import { type Column, typeOf } from '../../table/column';
import { isNumeric } from '../../table/field';
import { numbersOf, validityOf } from '../../table/values';
import type { WritePlan, Writer } from '../writer';
import { looksLikeValue } from './detect/looks';
import { decodePiece } from './encoding';
import { LF } from './scan/ascii';
import { Output } from './write/output';
import { isPlainText, textCell } from './write/text-cell';

const COMMA = 0x2c;
/** Room for any number and the separator after it. */
const NUMBER_BYTES = 32;

/** Writes a row's cell, which is not null. */
type CellWriter = (row: number) => void;

function textWriter(column: Column, output: Output, verbatim: boolean): CellWriter {
  const bytes: Uint8Array = column.values;
  const offsets: Int32Array = column.valueOffsets;
  return (row) => {
    const [start, end] = [offsets[row], offsets[row + 1]];
    if (isPlainText(bytes, start, end)) output.copy(bytes, start, end);
    else output.text(textCell(decodePiece(bytes.subarray(start, end), 'utf-8'), verbatim));
  };
}

function int64Writer(column: Column, output: Output): CellWriter {
  const values: BigInt64Array | BigUint64Array = column.values;
  const halves = new Uint32Array(values.buffer, values.byteOffset, 2 * values.length);
  const numbers = numbersOf(column);
  return (row) => {
    if (Number.isSafeInteger(numbers[row])) output.number(numbers[row]);
    else if (numbers[row] > 0) output.wideDigits(halves[2 * row + 1], halves[2 * row]);
    else output.ascii(String(values[row]));
  };
}

function cellWriter(column: Column, output: Output, verbatim: boolean): CellWriter {
  const type = typeOf(column);
  if (type === 'text') return textWriter(column, output, verbatim);
  if (type === 'int64' || type === 'uint64') return int64Writer(column, output);
  if (isNumeric(type)) {
    const numbers = numbersOf(column);
    return (row) => output.number(numbers[row]);
  }
  const texts = textsOf(column) as string[];
  return (row) => output.text(type === 'list' ? textCell(texts[row], true) : texts[row]);
}

function encode({ columns, rows }: Batch, { verbatim = false }: WritePlan): Uint8Array {
  const output = new Output();
  const writers = columns.map((column) => cellWriter(column, output, verbatim));
  const validities = columns.map(validityOf);
  // Readers skip a row with nothing in it. Outside a column of text, "" is null too.
  const filler = Math.max(
    0,
    columns.findIndex((column) => typeOf(column) !== 'text'),
  );
  const emptyRow = `${columns.map((_, i) => (i === filler ? '""' : '')).join()}\n`;
  for (let row = 0; row < rows; row++) {
    const start = output.length;
    for (let i = 0; i < writers.length; i++) {
      output.makeRoom(NUMBER_BYTES);
      if (validities[i]?.[row] !== 0) writers[i](row);
      output.makeRoom(1);
      output.byte(i < writers.length - 1 ? COMMA : LF);
    }
    if (output.length - start === writers.length) {
      output.length = start;
      output.text(emptyRow);
    }
  }
  return output.bytes.slice(0, output.length);
}

/** CSV in UTF-8 with a header. */
/** What a column would be misread without. A frame that can be converted is kept in added columns. */
function losses({ fields }: WritePlan): string[] {
  return fields.flatMap(({ name, sky, time, healpix, shape }) => {
    const facts = [
      sky?.system && 'unsupported' in sky.system && `is given as ${sky.system.unsupported}`,
      time?.originMjd && `counts time from MJD ${time.originMjd}`,
      healpix && 'holds HEALPix pixels',
      shape && `holds arrays of ${shape.join(' by ')}`,
    ];
    return facts.flatMap((fact) =>
      fact ? `CSV cannot say that "${name}" ${fact}. The other formats can.` : [],
    );
  });
}

export const writer: Writer<Uint8Array> = {
  encode,
  losses,
  async *assemble(pieces, { fields, verbatim = false }) {
    // Quotes tell a header of numbers, such as years, from a row.
    const quoted = fields.some(({ name }) => looksLikeValue(name));
    const names = fields.map(({ name }) => textCell(name, verbatim, quoted));
    yield new TextEncoder().encode(`${names.join()}\n`);
    yield* pieces;
  },
};
