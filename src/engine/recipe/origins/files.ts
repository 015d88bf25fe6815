import { z } from 'zod';
import { defineOrigin } from './kind';

/** Files on the user's machine. `name` is the name that the table has from them. */
export const files = defineOrigin({
  schema: z.strictObject({ kind: z.literal('files'), name: z.string() }),
  name: ({ name }) => name,
});
