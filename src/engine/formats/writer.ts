import type { Batch } from '../table/batch';
import type { Field } from '../table/field';

/** What a whole column holds, for formats that must say so before the first row. */
export interface ColumnExtent {
  nulls: number;
  /** The longest text in UTF-8 bytes, or the longest list in items; else 0. */
  maxLength: number;
  /** The shortest text or list that is not null; Infinity when there is none. */
  minLength: number;
  /** The longest item of a list of text, in UTF-8 bytes; else 0. */
  maxItemLength: number;
  /** Whether any text has a character past ASCII. */
  nonAscii?: boolean;
  /** Of integers, or the integer items of lists: the extremes, from which to pick a null marker. */
  min?: bigint;
  max?: bigint;
}

export interface WritePlan {
  /** The table's name. */
  name: string;
  fields: Field[];
  /** Given to a writer that sets `needsExtents`. */
  extents?: { rows: number; columns: ColumnExtent[] };
  /** Write text as it is, even where a spreadsheet would run it as a formula. */
  verbatim?: boolean;
  /** Keys and values for formats with a place for them. */
  metadata?: Record<string, string>;
}

/** Workers encode batches side by side; one thread then joins the pieces in order. */
export interface Writer<Piece = unknown> {
  needsExtents?: boolean;
  /** The piece must survive a structured clone. `batch` has at least one row. */
  encode(batch: Batch, plan: WritePlan): Piece | Promise<Piece>;
  /** The bytes of the file. There may be no pieces at all. */
  assemble(pieces: AsyncIterable<Piece>, plan: WritePlan): AsyncIterable<Uint8Array>;
  /** What this format cannot keep of these fields, in sentences for the user. */
  losses?(plan: WritePlan): string[];
}
