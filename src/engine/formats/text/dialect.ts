import type { ColumnType } from '../../table/field';
import type { DateOrder } from '../../table/parse-time';
import type { Border } from '../reader';
import type { Encoding } from './encoding';

/** The bytes [start, end) of a line, counted from 0. */
export type Span = [start: number, end: number];

/** Which words of a space-separated row share a cell. */
export interface WordGroups {
  /** How many words each cell has. */
  sizes: number[];
  /** The cell of text that takes any further words of a row. */
  loose?: {
    cell: number;
    /** The cells that hold values. A row that would have a word in one is malformed. */
    valueCells: number[];
  };
}

/** How the bytes of a file divide into records and cells. LF, CRLF and CR all end a line. */
export interface Syntax {
  /**
   * One ASCII character, or:
   * - `whitespace`: runs of spaces and tabs; `spans`, if given, rescue a row with the wrong count;
   * - `aligned`: words belong to the one of `spans` that they touch;
   * - `fixed`: cells are exactly `spans`;
   * - `line`: each line is one cell, untrimmed, and blank lines count.
   */
  separator: string;
  spans?: Span[];
  /** With `whitespace`, where some cells have several words. */
  groups?: WordGroups;
  /** Opens a quoted cell when it comes first in the cell. Empty when nothing does. */
  quote: '"' | "'" | '';
  /** A doubled quote is always a quote; with `backslash`, so is any character after `\`. */
  escape: 'double' | 'backslash';
  /** Lines that start with this are passed over. Empty when none are. */
  comment: string;
  /** The header line, where it cannot be a row. It is passed over in files joined end to end. */
  headerLine?: string;
  /** True when each row is inside round brackets, as Spark writes tuples. */
  parentheses?: boolean;
  /** That of the original file. Byte positions in a converted file are those of its UTF-8 form. */
  encoding: Encoding;
  /** True when the rows were written anew from a layout that the scanner cannot split. */
  rewritten?: boolean;
}

/** All that another program needs to read the same rows. Spaces around cells are dropped. */
export interface Dialect extends Syntax {
  /** Where the first row starts, after any titles, header and units. */
  dataStart: Border;
  /** The byte after the last row: the end of the file unless another table follows. */
  dataEnd: number;
  /** How many cells a row has. Further cells are allowed when they are empty. */
  cells: number;
  /** True when a row may leave out empty cells at its end. */
  ragged: boolean;
  /** True when a cell in the first rows holds a line break. */
  multiline: boolean;
  /** True when even numbers are quoted, so that quotes do not keep a null word from being null. */
  quotesAll: boolean;
  /** Missing values in any column. An empty unquoted cell always is one. */
  nulls: string[];
  /** Missing values in every column that is not text. */
  valueNulls: string[];
  /** That of most columns; see `ColumnStyle`. */
  decimal: '.' | ',';
}

/** One part of an angle, such as its minutes, at a fixed place inside the cell of the whole. */
export interface AnglePart {
  span: Span;
  degreesPerUnit: number;
  nullText?: string;
}

/** How the text of one column becomes values. */
export interface ColumnStyle {
  /** Which cell of a row, from 0. */
  cell: number;
  /** The type when the file was opened. */
  firstType: ColumnType;
  /** Where that type came from. `empty`: the sample had no value. `forced`: the user's choice. */
  origin: 'sample' | 'empty' | 'declared' | 'forced';
  decimal: '.' | ',';
  dateOrder?: DateOrder;
  /** One more missing value, for this column alone. */
  nullText?: string;
  angle?: AnglePart[];
}

export interface TextPlan {
  dialect: Dialect;
  /** One for each field. */
  columns: ColumnStyle[];
}

/** A chunk has the records that start in the bytes [start, end). */
export interface TextPart {
  start: number;
  end: number;
}
