import { LIMITS } from '../../limits';
import { countText } from '../../notice';
import type { Field, ScalarType } from '../../table/field';
import type { Hdu } from './hdus';
import { countOf, type Header, hduError, numberOf, textOf } from './header';

/** The bytes in one value of each binary TFORM letter. */
export const VALUE_BYTES = { L: 1, X: 1 / 8, B: 1, I: 2, J: 4, K: 8, A: 1, E: 4, D: 8 } as const;

export type ValueCode = keyof typeof VALUE_BYTES;

export interface ColumnLayout {
  /** Bytes from the start of the row. */
  offset: number;
  /** How a value is stored. A complex number is two of E or D; in an ASCII table all is A. */
  code: ValueCode;
  /** Values in a cell (characters for A). With `heap`: values for each one that a descriptor counts. */
  repeat: number;
  /** The cell is a descriptor of 32 (P) or 64 (Q) bits: a length and an offset into the heap. */
  heap?: 'P' | 'Q';
  /** What a value is read as. */
  type: ScalarType;
  list: boolean;
  /** Set when TDIM gives a vector fewer values than `repeat`; the rest of the cell is fill. */
  used?: number;
  /** For a list of text: the characters in each item. */
  itemChars?: number;
  /** For a number in an ASCII table: the digits after a decimal point that is not written. */
  impliedDecimals?: number;
  /** The value is `zero + scale * stored`. */
  scale: number;
  zero: number;
  /** The stored integer, or the text in an ASCII table, that stands for null. */
  nullValue?: string;
}

/** Where every cell of a table lies in its file. Plain JSON; all numbers are big-endian. */
export interface RowLayout {
  hdu: number;
  dataOffset: number;
  rowBytes: number;
  rows: number;
  /** From the start of the file. */
  heapOffset: number;
  heapBytes: number;
  columns: ColumnLayout[];
}

type Scaling = Pick<ColumnLayout, 'scale' | 'zero'>;

function integerType(bits: number, { scale, zero }: Scaling): ScalarType {
  if (scale !== 1) return 'float64';
  if (bits === 64 && zero === 2 ** 63) return 'uint64';
  if (!Number.isInteger(zero) || Math.abs(zero) > 2 ** 52) return 'float64';
  return Math.abs(zero) + 2 ** (bits - 1) <= 2 ** 31 ? 'int32' : 'int64';
}

function binaryType(code: ValueCode, scaling: Scaling): ScalarType {
  if (code === 'A') return 'text';
  if (code === 'L' || code === 'X') return 'bool';
  if (code === 'E' && scaling.scale === 1 && scaling.zero === 0) return 'float32';
  if (code === 'E' || code === 'D') return 'float64';
  // B alone is unsigned, so it needs one more bit.
  return integerType(code === 'B' ? 9 : 8 * VALUE_BYTES[code], scaling);
}

function scalingOf(header: Header, n: number): Scaling {
  return { scale: numberOf(header, `TSCAL${n}`, 1), zero: numberOf(header, `TZERO${n}`, 0) };
}

function formOf(header: Header, n: number, pattern: RegExp): string[] {
  const form = textOf(header, `TFORM${n}`);
  const parts = pattern.exec(form?.toUpperCase() ?? '');
  if (parts) return parts.slice(1);
  const cause = form ? `TFORM${n} is "${form}", which is no FITS column format.` : undefined;
  throw hduError(header, cause ?? `The header has no TFORM${n}.`);
}

/** The axes in TDIM, the fastest first. */
export function dimensionsOf(header: Header, n: number): number[] {
  return textOf(header, `TDIM${n}`)?.match(/\d+/g)?.map(Number) ?? [];
}

function binaryColumn(header: Header, n: number, offset: number): ColumnLayout {
  const [digits, descriptor, letter, rest] = formOf(header, n, /^(\d*)([PQ]?)([LXBIJKAEDCM])(.*)/);
  const code = ({ C: 'E', M: 'D' }[letter] ?? letter) as ValueCode;
  const count = digits ? Number(digits) : 1;
  const heap = descriptor && count > 0 ? (descriptor as 'P' | 'Q') : undefined;
  const repeat = (heap ? 1 : count) * (code === letter ? 1 : 2);
  const scaling = scalingOf(header, n);
  const marker = textOf(header, `TNULL${n}`) ?? '';
  const nullValue = 'BIJK'.includes(code) && /^[+-]?\d+$/.test(marker) ? marker : undefined;
  const column = { offset, code, repeat, heap, type: binaryType(code, scaling), ...scaling };
  const axes = dimensionsOf(header, n);
  const shaped = axes.reduce((count, length) => count * length, code === letter ? 1 : 2);
  const fill = axes.length > 0 && !heap && shaped < repeat && { used: shaped };
  if (code !== 'A') {
    return { ...column, ...fill, nullValue, list: !!heap || repeat !== 1 || axes.length === 1 };
  }
  // An array of strings is declared by TDIM or, by an older convention, as rAw.
  const itemChars = axes.length > 1 ? axes[0] : Number(rest);
  const list = !heap && itemChars > 0 && (fill ? shaped : repeat) % itemChars === 0;
  return list ? { ...column, ...fill, list, itemChars } : { ...column, list };
}

function asciiColumn(header: Header, n: number): ColumnLayout {
  const [letter, width, decimals] = formOf(header, n, /^([AIFED])(\d+)(?:\.(\d+))?/);
  const scaling = scalingOf(header, n);
  const integer = integerType(Number(width) < 10 ? 31 : 63, scaling);
  return {
    offset: countOf(header, `TBCOL${n}`) - 1,
    code: 'A',
    repeat: Number(width),
    type: letter === 'A' ? 'text' : letter === 'I' ? integer : 'float64',
    list: false,
    impliedDecimals: 'AI'.includes(letter) ? undefined : Number(decimals ?? 0),
    ...scaling,
    nullValue: textOf(header, `TNULL${n}`),
  };
}

export function cellBytes({ code, repeat, heap }: ColumnLayout): number {
  if (heap) return heap === 'P' ? 8 : 16;
  return Math.ceil(repeat * VALUE_BYTES[code]);
}

function columnsOf(header: Header, rowBytes: number): ColumnLayout[] {
  const count = countOf(header, 'TFIELDS');
  if (count > LIMITS.columns) {
    throw hduError(
      header,
      `The table claims ${countText(count)} columns; the limit is ${countText(LIMITS.columns)}.`,
    );
  }
  const ascii = textOf(header, 'XTENSION') === 'TABLE';
  let end = 0;
  return Array.from({ length: count }, (_, index) => {
    const column = ascii ? asciiColumn(header, index + 1) : binaryColumn(header, index + 1, end);
    end = column.offset + cellBytes(column);
    if (column.offset >= 0 && end <= rowBytes) return column;
    throw hduError(header, `Column ${index + 1} lies outside the ${rowBytes} bytes of a row.`);
  });
}

export function layoutOf({ header, dataOffset }: Hdu): RowLayout {
  if (textOf(header, 'ZTABLE') === 'T') {
    throw hduError(header, 'This table is tile-compressed.', 'Unpack it with funpack first.');
  }
  if (countOf(header, 'NAXIS') !== 2) throw hduError(header, 'A table must have NAXIS = 2.');
  const rowBytes = countOf(header, 'NAXIS1');
  const rows = countOf(header, 'NAXIS2');
  const columns = columnsOf(header, rowBytes);
  if (columns.length === 0 || (rowBytes === 0 && rows > 0)) {
    throw hduError(header, 'The table has no columns of data.', 'Choose another table or file.');
  }
  const heapStart = countOf(header, 'THEAP', 0) || rows * rowBytes;
  const heapBytes = Math.max(0, rows * rowBytes + countOf(header, 'PCOUNT', 0) - heapStart);
  const heapOffset = dataOffset + heapStart;
  return { hdu: header.hdu, dataOffset, rowBytes, rows, heapOffset, heapBytes, columns };
}

/** The names are as in the file: they may be empty or repeated. */
export function fieldsOf(header: Header, { columns }: RowLayout): Field[] {
  return columns.map(({ type, list }, index) => {
    const text = (stem: string): string | undefined => textOf(header, `${stem}${index + 1}`);
    return {
      name: text('TTYPE') ?? '',
      ...(list ? { type: 'list', item: type } : { type }),
      unit: text('TUNIT') ?? text('TCUNI'),
      ucd: text('TUCD') ?? text('TBUCD'),
      description: text('TCOMM'),
    };
  });
}
