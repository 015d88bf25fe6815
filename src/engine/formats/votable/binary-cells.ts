import type { Cell } from '../../table/field';
import { decodePiece } from '../text/encoding';
import { type CellFormat, type ParsedCell, type Primitive, PRIMITIVES } from './cell-format';
import { nullCellOf, textParser } from './text-cells';

/** Reads the `count` primitives that start at byte `at`. */
export type BinaryParser = (view: DataView, at: number, count: number) => ParsedCell;

type Numeric = Exclude<Primitive, 'char' | 'unicodechar'>;

const LOGICALS: Partial<Record<string, boolean>> = {
  ...{ T: true, t: true, 1: true },
  ...{ F: false, f: false, 0: false },
};

/** Each reads primitive number `i` of the cell that starts at `at`. */
const READERS: Record<Numeric, (view: DataView, at: number, i: number) => Cell> = {
  boolean: (view, at, i) => LOGICALS[String.fromCharCode(view.getUint8(at + i))] ?? null,
  bit: (view, at, i) => ((view.getUint8(at + (i >> 3)) >> (7 - (i & 7))) & 1) === 1,
  unsignedbyte: (view, at, i) => view.getUint8(at + i),
  short: (view, at, i) => view.getInt16(at + 2 * i),
  int: (view, at, i) => view.getInt32(at + 4 * i),
  long: (view, at, i) => view.getBigInt64(at + 8 * i),
  float: (view, at, i) => view.getFloat32(at + 4 * i),
  double: (view, at, i) => view.getFloat64(at + 8 * i),
};

const utf16 = new TextDecoder('utf-16be');

export function streamBytes({ primitive = 'char' }: CellFormat, count: number): number {
  return Math.ceil(count * PRIMITIVES[primitive].bytes);
}

export function binaryParser(format: CellFormat): BinaryParser {
  const { primitive = 'char', list } = format;
  if (primitive === 'char' || primitive === 'unicodechar') {
    const parse = textParser(format);
    return (view, at, count) => {
      const bytes = new Uint8Array(view.buffer, view.byteOffset + at, streamBytes(format, count));
      const text = primitive === 'char' ? decodePiece(bytes, 'utf-8') : utf16.decode(bytes);
      return parse(list ? text : text.split('\0', 1)[0]);
    };
  }
  // astropy writes a lone bit as 0x08 where the standard has 0x80.
  if (primitive === 'bit' && !list) return (view, at) => view.getUint8(at) !== 0;
  const read = READERS[primitive];
  const nullCell = nullCellOf(format);
  const value: BinaryParser = (view, at, i) => {
    const cell = read(view, at, i);
    return cell === nullCell || Number.isNaN(cell) ? null : cell;
  };
  if (!list) return (view, at) => value(view, at, 0);
  return (view, at, count) =>
    count === 0 ? null : Array.from({ length: count }, (_, i) => value(view, at, i) as Cell);
}
