import { z } from 'zod';
import { SCALAR_TYPES } from '../table/field';

/** By their labels in the Encoding Standard. */
export const ENCODING_NAMES = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16LE',
  'utf-16be': 'UTF-16BE',
  'windows-1252': 'Windows-1252',
  'windows-1250': 'Windows-1250',
  'iso-8859-2': 'ISO-8859-2',
  'windows-1251': 'Windows-1251',
  'koi8-r': 'KOI8-R',
  'iso-8859-5': 'ISO-8859-5',
  ibm866: 'IBM866',
  'windows-1253': 'Windows-1253',
  gb18030: 'GB18030 (GBK)',
  big5: 'Big5',
  shift_jis: 'Shift JIS',
  'euc-jp': 'EUC-JP',
  'iso-2022-jp': 'ISO-2022-JP',
  'euc-kr': 'EUC-KR',
};

export const ENCODINGS = Object.keys(ENCODING_NAMES) as (keyof typeof ENCODING_NAMES)[];

/** How to read a file. Whatever is left out is detected. */
export const readOptionsSchema = z.strictObject({
  /** `lines` reads any text as one column called `line`. */
  format: z.enum(['lines']).optional(),
  /** An HDU number (the primary is 0), a table or sheet number (from 1), or a name. */
  table: z.string().optional(),
  /** The text of a CREATE TABLE statement that names and types the columns. */
  schema: z.string().optional(),
  /** One character, or `whitespace` for any run of spaces and tabs. */
  separator: z.union([z.string().length(1), z.literal('whitespace')]).optional(),
  header: z.boolean().optional(),
  /** Lines to pass over before the header or the first row. */
  skipLines: z.int().min(0).optional(),
  encoding: z.enum(ENCODINGS).optional(),
  decimal: z.enum(['.', ',']).optional(),
  dateOrder: z.enum(['dmy', 'mdy']).optional(),
  /** The texts that stand for a missing value, in place of the usual ones. */
  nulls: z.array(z.string()).optional(),
  /** Names for the columns, in order. An empty one keeps the name from the file. */
  names: z.array(z.string()).optional(),
  types: z.record(z.string(), z.enum(SCALAR_TYPES)).optional(),
});

export type ReadOptions = z.infer<typeof readOptionsSchema>;
