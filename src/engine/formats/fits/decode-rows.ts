import type { InputFile } from '../../bytes';
import { InputError } from '../../errors';
import type { Notice } from '../../notice';
import { boolColumn, type Column, listColumn } from '../../table/column';
import { decodeAscii, decodeFixedStrings, decodeStrings } from './decode-text';
import { decodeValues, type Run } from './decode-values';
import { type Arrays, readHeapArrays } from './heap';
import { cellBytes, type ColumnLayout, type RowLayout, VALUE_BYTES } from './layout';

export interface RowRange {
  firstRow: number;
  rows: number;
}

/** The bytes in [start, start + length) of a table's data, all of them. */
async function readData(
  file: InputFile,
  { hdu, dataOffset }: RowLayout,
  start: number,
  length: number,
): Promise<Uint8Array> {
  const bytes = await file.read(dataOffset + start, dataOffset + start + length);
  if (bytes.length === length) return bytes;
  throw new InputError({
    file: file.name,
    place: `HDU ${hdu}`,
    cause: `The file is truncated: it ends before byte ${dataOffset + start + length}.`,
    remedy: 'Download or copy it again.',
  });
}

/** The cells of a vector column, taken out of their rows. */
function fixedArrays({ bytes, start, stride, count }: Run, column: ColumnLayout): Arrays {
  const repeat = column.used ?? column.repeat;
  const size = cellBytes({ ...column, repeat });
  const packed = new Uint8Array(count * size);
  const offsets = new Int32Array(count + 1);
  for (let row = 0, to = 0; row < count; row++) {
    for (let at = start + row * stride, end = at + size; at < end; at++) packed[to++] = bytes[at];
    offsets[row + 1] = offsets[row] + repeat / (column.itemChars ?? 1);
  }
  return { bytes: packed, offsets };
}

function bitsOf({ bytes, offsets }: Arrays): Column {
  const flags = new Uint8Array(offsets[offsets.length - 1]);
  for (let row = 0, at = 0; row < offsets.length - 1; row++) {
    const count = offsets[row + 1] - offsets[row];
    for (let bit = 0; bit < count; bit++) {
      flags[offsets[row] + bit] = (bytes[at + (bit >> 3)] >> (7 - (bit & 7))) & 1;
    }
    at += Math.ceil(count / 8);
  }
  return boolColumn(flags);
}

function itemsOf(arrays: Arrays, column: ColumnLayout): Column {
  if (column.code === 'X') return bitsOf(arrays);
  const stride = column.itemChars ?? VALUE_BYTES[column.code];
  const run = { bytes: arrays.bytes, start: 0, stride, count: arrays.bytes.length / stride };
  return column.code === 'A' ? decodeFixedStrings(run, stride) : decodeValues(run, column);
}

function fromArrays(arrays: Arrays, column: ColumnLayout): Column {
  const { bytes, offsets } = arrays;
  if (column.list) return listColumn(offsets, itemsOf(arrays, column));
  if (column.code === 'X') return bitsOf(arrays);
  return decodeStrings(
    bytes,
    { count: offsets.length - 1, capacity: bytes.length },
    (row) => offsets[row],
    (row) => offsets[row + 1] - offsets[row],
  );
}

/** The wanted columns of some rows, by their index in the layout. */
export async function decodeRows(
  file: InputFile,
  layout: RowLayout,
  { firstRow, rows }: RowRange,
  wanted: readonly { index: number; name: string }[],
): Promise<{ columns: Column[]; notices: Notice[] }> {
  const columns: Column[] = [];
  const notices: Notice[] = [];
  if (wanted.length === 0) return { columns, notices };
  const stride = layout.rowBytes;
  const bytes = await readData(file, layout, firstRow * stride, rows * stride);
  for (const { index, name } of wanted) {
    const column = layout.columns[index];
    const run = { bytes, start: column.offset, stride, count: rows };
    if (column.heap) {
      const arrays = await readHeapArrays(file, layout, column, { run, firstRow, name });
      columns.push(fromArrays(arrays, column));
    } else if (column.list || column.code === 'X') {
      columns.push(fromArrays(fixedArrays(run, column), column));
    } else if (column.code !== 'A') {
      columns.push(decodeValues(run, column));
    } else if (column.type === 'text' && column.nullValue === undefined) {
      columns.push(decodeFixedStrings(run, column.repeat));
    } else {
      columns.push(decodeAscii(run, column, name, notices));
    }
  }
  return { columns, notices };
}
