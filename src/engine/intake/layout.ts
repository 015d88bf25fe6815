import type { InputFile, Source } from '../bytes';
import type { ChunkSpec, OpenedFile } from '../formats/reader';
import type { Cell, Field } from '../table/field';
import type { PositionChoice } from '../table/position';

/** The part of the sky that one file of a partitioned folder covers. */
export type Region =
  | { kind: 'pixel'; order: number; pixel: number }
  | { kind: 'box'; lonMinDeg: number; lonMaxDeg: number; latMinDeg: number; latMaxDeg: number };

export interface TableFile<File = Source> {
  name: string;
  decoder: string;
  file: File;
  plan: unknown;
  /** The file's own fields. */
  fields: Field[];
  guessedTypes: boolean;
  emptyFields?: number[];
  /** For each field of the table: its index in this file, or its value all through the file. */
  columns: (number | { value: Cell })[];
  region?: Region;
}

export interface TableChunk extends ChunkSpec {
  /** The index of its file. */
  file: number;
}

/** One table, of one or many files, as plain data. It says where the rows are, and holds none. */
export interface TableLayout<File = Source> extends Pick<
  OpenedFile,
  'format' | 'fields' | 'detected' | 'tables' | 'system' | 'metadata' | 'notices'
> {
  name: string;
  /** The position from which the files' regions were computed. */
  position?: PositionChoice;
  files: TableFile<File>[];
  chunks: TableChunk[];
}

/** A file that holds rows, with what its place in a folder says of them. */
export interface DataFile {
  file: InputFile;
  region?: Region;
  position?: PositionChoice;
  /** How an index says to read it, and the columns with their units. */
  read?: OpenedFile['detected'];
  fields?: Field[];
  /** Columns that are written in the path, as in `year=2020/`. */
  keys?: [name: string, value: string | null][];
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The folder of a path, with its closing `/`; empty for a file that is in none. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}
