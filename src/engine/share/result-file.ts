import { z } from 'zod';
import { storedRecipeSchema } from './stored-recipe';

/** The key, among a Parquet file's key-value metadata, that marks the file as a result. */
export const RESULT_KEY = 'skysift.result';
export const RESULT_VERSION = 2;

/** What a result file says of itself. Its columns are those that the command would print. */
export const resultFileSchema = z.strictObject({
  version: z.literal([1, RESULT_VERSION]),
  /** A map's `nside`, `frame` and `order` are filled in. */
  recipe: storedRecipeSchema,
  /** The id, in the recipe, of the analysis whose result this is. */
  analysis: z.string(),
  /** The name of the table that was analysed. */
  table: z.string(),
  /** How many of its rows the result was made from. */
  rows: z.int().min(0),
});

export type ResultFile = z.infer<typeof resultFileSchema>;
