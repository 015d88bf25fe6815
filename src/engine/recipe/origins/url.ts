import { z } from 'zod';
import { defineOrigin } from './kind';

export const url = defineOrigin({
  schema: z.strictObject({ kind: z.literal('url'), url: z.url({ protocol: /^https?$/ }) }),
  name: (origin) => origin.url,
  credit: (origin, tableName) => `${tableName} (${new URL(origin.url).host})`,
  address: (origin) => origin.url,
  fetch: (origin, { download }) => download(origin.url),
});
