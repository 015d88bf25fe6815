import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { definePass } from '../job/pass';
import { textsOf } from '../table/cell-text';
import type { Field } from '../table/field';

const rowPass = definePass<{ values: string[]; row: number }, (string | null)[]>({
  id: 'read one row',
  reads: ({ values }) => ({ values, everyChunk: true }),
  partial: (rows, { values, row }) =>
    rows
      .only(Uint32Array.of(row))
      .batch(values)
      .columns.map((column) => textsOf(column)[0]),
});

/** The cells of one row, found by its place in a chunk: all of them, or those of `select`. */
export const analysis = defineAnalysis({
  kind: 'row',
  params: z.strictObject({
    chunk: z.int().min(0),
    row: z.int().min(0),
    select: z.array(z.string()).optional(),
  }),
  async run(job, { chunk, row, select }): Promise<{ field: Field; text: string | null }[]> {
    const values = select ?? job.fields.map((field) => field.name);
    const fields = select?.map((value) => job.field(value)) ?? job.fields;
    for await (const texts of job.scan(rowPass, { values, row }, { chunks: [chunk] })) {
      return fields.map((field, index) => ({ field, text: texts[index] }));
    }
    return [];
  },
});
