import { z } from 'zod';
import { InputError } from '../../errors';
import { SAMPLES, simulationFile } from '../../samples';
import { defineOrigin } from './kind';

/** One of the samples that come with the page. */
export const sample = defineOrigin({
  schema: z.strictObject({
    kind: z.literal('sample'),
    id: z.string(),
    /** The size of a simulated sample. */
    rows: z.int().min(1).max(1e9).optional(),
  }),
  name: ({ id }) => id,
  credit: ({ id }) => SAMPLES.find((one) => one.id === id)?.source,
  fetch({ id, rows }, { download, fromText }) {
    const found = SAMPLES.find((one) => one.id === id);
    if (!found) {
      throw new InputError({
        cause: `There is no sample "${id}".`,
        remedy: 'Pick one on the first screen.',
      });
    }
    if (!found.simulation) return download(`samples/${found.file}`);
    const { name, text } = simulationFile(found.simulation, rows ?? found.rows);
    return fromText(name, text);
  },
});
