import { z } from 'zod';

/** Where the page got a table. The command line takes its files as arguments. */
export const originSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('sample'),
    id: z.string(),
    /** The size of a simulated sample. */
    rows: z.int().min(1).max(1e9).optional(),
  }),
  z.strictObject({ kind: z.literal('url'), url: z.url({ protocol: /^https?$/ }) }),
  z.strictObject({ kind: z.literal('files'), name: z.string() }),
]);

export type Origin = z.infer<typeof originSchema>;
