import type { Host, InputFile } from '../bytes';
import type { Notice } from '../notice';
import type { Column } from '../table/column';
import type { DeclaredSystem } from '../table/declared';
import type { ColumnType, Field } from '../table/field';
import type { ReadOptions } from './read-options';

export interface OpenContext {
  options: ReadOptions;
  host: Host;
  /** About how many bytes of the file a chunk should cover. It changes no result. */
  chunkBytes: number;
}

/** A part of a file that decodes on its own. */
export interface ChunkSpec<Part = unknown> {
  part: Part;
  /** How many bytes it covers, for progress. */
  bytes: number;
  /** Left out when only decoding can tell. */
  rows?: number;
  /** Bounds on numeric columns, by field index, where the file records them. */
  ranges?: Record<number, { min: number; max: number }>;
}

export interface TableChoice {
  /** The value for the `table` read option. */
  id: string;
  label: string;
}

/** One table of one file. Apart from `file`, it must survive a structured clone. */
export interface OpenedFile<Plan = unknown, Part = unknown> {
  /** The format's name for people, such as "FITS binary table". */
  format: string;
  /** It is a whole in itself, as a map is, and so never one part of a table. */
  standsAlone?: boolean;
  /** The reader whose `decode` serves the chunks, if not the one that opened the file. */
  decoder?: string;
  /** The bytes that `decode` is given: the file itself, or a spooled form of it. */
  file: InputFile;
  fields: Field[];
  /** True when the types come from a sample, so that `decode` may throw `TypeMismatch`. */
  guessedTypes?: boolean;
  /** Indexes of fields that were empty all through that sample, and so have no type of their own. */
  emptyFields?: number[];
  /** Whatever `decode` needs to know about the whole file. */
  plan: Plan;
  chunks: ChunkSpec<Part>[];
  /** The read options in force, detected ones included. */
  detected: ReadOptions;
  /** Every table in the file, when it has several. */
  tables?: TableChoice[];
  /** The system that the header gives for all the coordinates that state none of their own. */
  system?: DeclaredSystem;
  /** Keys and values that Skysift itself stored in the file. */
  metadata?: Record<string, string>;
  notices: Notice[];
}

/**
 * Where a chunk of text really starts. A reader cannot know whether a line break near a chunk's
 * border is inside quotes, so it guesses and reports the `span` that it read. The pool checks each
 * span against the one before, and repeats a wrong guess, or a failure, with the border given.
 */
export interface Border {
  byte: number;
  /** The number, from 1, of the line that starts at `byte`. */
  line: number;
}

export interface DecodeRequest<Plan, Part> {
  file: InputFile;
  plan: Plan;
  part: Part;
  /** The columns to decode, as indexes into `OpenedFile.fields`, each with its field as it now is. */
  wanted: { index: number; field: Field }[];
  border?: Border;
}

export interface MalformedRow {
  /** Lines from the start of the chunk's span, which is 0. */
  line: number;
  reason: string;
  text: string;
}

export interface Decoded {
  rows: number;
  /**
   * One for each wanted field. A reader with `guessedTypes` gives the wanted type; any other
   * gives the type that it declared.
   */
  columns: Column[];
  /**
   * For text: the bytes and the count of lines read. `firstLine` is the number of the line at
   * `start`, which only the first chunk of a file knows.
   */
  span?: { start: number; end: number; lines: number; firstLine?: number };
  /** Rows that were left out, whatever columns are wanted: how many, and the first few. */
  malformed?: { count: number; examples: MalformedRow[] };
  /** What was assumed or changed in these rows. The pool shows equal messages once. */
  notices?: Notice[];
}

/** A column holds a value outside its guessed type. The pool widens it and starts the job again. */
export class TypeMismatch extends Error {
  override readonly name = 'TypeMismatch';

  /** `place` and `value` are those of the first value that did not fit. */
  constructor(
    readonly columns: { index: number; type: ColumnType; place: string; value: string }[],
  ) {
    super('A column needs a wider type.');
  }
}

export interface Reader<Plan = unknown, Part = unknown> {
  /** Reads no more than it takes to list the fields and chunks. Bad input is an `InputError`. */
  open(file: InputFile, context: OpenContext): Promise<OpenedFile<Plan, Part>>;
  decode(request: DecodeRequest<Plan, Part>): Promise<Decoded>;
}
