import { z } from 'zod';
import { readOptionsSchema } from '../formats/read-options';
import { chosenPositionSchema } from '../table/position';
import { stepSchema } from './steps';
import { MAX_SUBSETS, subsetSchema } from './subsets';

/** It starts with a letter, since JSON objects put keys that are numbers first. */
export const tableIdSchema = z.string().regex(/^[a-z][a-z0-9-]{0,63}$/);
export const stepsSchema = z.array(stepSchema).max(1000);
export const subsetsSchema = z.array(subsetSchema).max(MAX_SUBSETS);

/** All that a recipe says of a table, but where it comes from. */
export const tableSettingsSchema = z.strictObject({
  /** What the user calls the table, in place of the name that it has from its files. */
  name: z.string().min(1).optional(),
  read: readOptionsSchema.default({}),
  /** What is left out is detected; null means that the table has no position. */
  position: chosenPositionSchema.nullable().default({}),
  steps: stepsSchema.default([]),
  subsets: subsetsSchema.default([]),
  /** For `random()`, `gaussian()` and samples. */
  seed: z.int().default(0),
});

export type TableSettings = z.infer<typeof tableSettingsSchema>;
