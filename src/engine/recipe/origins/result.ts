import { z } from 'zod';
import { tableIdSchema } from '../table-settings';
import { defineOrigin } from './kind';

export const MAX_INPUTS = 100;

/** What an analysis makes of other tables: a join, a crossmatch, a map, the rows of a subset. */
export const result = defineOrigin({
  schema: z.strictObject({
    kind: z.literal('result'),
    name: z.string().min(1).optional(),
    analysis: z.string(),
    /** Checked against the schema of that analysis. */
    params: z.record(z.string(), z.unknown()).default({}),
    /** The tables that it works on, in order. */
    of: z.array(tableIdSchema).min(1).max(MAX_INPUTS),
  }),
  name: ({ name, analysis }) => name ?? analysis,
});
