import { z } from 'zod';
import { SCALAR_TYPES } from '../table/field';

export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'] as const;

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
