import type { Batch } from '../../table/batch';
import { textsOf } from '../../table/cell-text';
import { type Column, typeOf } from '../../table/column';
import { isNumeric } from '../../table/field';
import { numbersOf, validityOf } from '../../table/values';
import type { WritePlan, Writer } from '../writer';
import { looksLikeValue } from './detect/looks';
import { LF } from './scan/ascii';
import { Output } from './write/output';
import { textCell } from './write/text-cell';

const COMMA = 0x2c;
/** Room for any number and the separator after it. */
const NUMBER_BYTES = 32;

/** Writes a row's cell, which is not null. */
type CellWriter = (row: number) => void;

function cellWriter(column: Column, output: Output, verbatim: boolean): CellWriter {
  const type = typeOf(column);
  if (!isNumeric(type)) {
    const texts = textsOf(column) as string[];
    return (row) => output.text(textCell(texts[row], verbatim || type !== 'text'));
  }
  const numbers = numbersOf(column);
  if (type !== 'int64' && type !== 'uint64') return (row) => output.number(numbers[row]);
  return (row) =>
    Number.isSafeInteger(numbers[row])
      ? output.number(numbers[row])
      : output.ascii(String(column.values[row]));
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
export const writer: Writer<Uint8Array> = {
  encode,
  async *assemble(pieces, { fields, verbatim = false }) {
    // Quotes tell a header of numbers, such as years, from a row.
    const quoted = fields.some(({ name }) => looksLikeValue(name));
    const names = fields.map(({ name }) => textCell(name, verbatim, quoted));
    yield new TextEncoder().encode(`${names.join()}\n`);
    yield* pieces;
  },
};
