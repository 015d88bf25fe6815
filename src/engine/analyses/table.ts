import { z } from 'zod';
import { countPass } from '../job/count';
import { defineAnalysis, type Job } from '../job/job';
import { keepingPosition } from '../job/keep-position';
import { definePass } from '../job/pass';
import { writeBatches, writeRows } from '../job/write';
import { FRAMES } from '../sky/frame-names';
import { type Batch, type PackedBatch, packBatch, takeRows, unpackBatch } from '../table/batch';
import { findField } from '../table/names';
import { rowRange } from '../table/reshape';
import {
  type Output,
  outputBatch,
  outputOf,
  outputPass,
  outputReads,
  skyOnlyFields,
} from './table/output';
import { sortKeyOf } from './table/sort-keys';
import { writeSorted } from './table/write-sorted';

const headPass = definePass<{ output: Output; limit: number }, PackedBatch>({
  id: 'take the first rows',
  reads: ({ output }) => outputReads(output),
  partial(rows, { output, limit }) {
    const first = rows.selection?.slice(0, limit) ?? rowRange(0, Math.min(limit, rows.count));
    return packBatch(outputBatch(rows.only(first), output));
  },
});

async function* firstRows(job: Job, output: Output, limit: number): AsyncGenerator<Batch> {
  let left = limit;
  for await (const batch of job.scan(headPass, { output, limit })) {
    yield takeRows(unpackBatch(batch), rowRange(0, Math.min(left, batch.rows)));
    if ((left -= batch.rows) <= 0) return;
  }
}

export const analysis = defineAnalysis({
  kind: 'table',
  summary: 'the rows, filtered and converted',
  params: z.strictObject({
    select: z.array(z.string()).optional().describe('the columns to keep (all)'),
    frame: z.enum(FRAMES).optional().describe('add sky_lon and sky_lat in this frame'),
    sort: z
      .array(z.string())
      .optional()
      .describe("sort by these keys: 'a', or '-a' or 'a desc' for the largest first (file order)"),
    limit: z.int().min(0).optional().describe('at most this many rows'),
  }),
  run: (job: Job<number>) => job.fold(countPass, {}),
  async save(given, { select, frame, sort = [], limit }, target) {
    const sky = skyOnlyFields(given, frame);
    const job = await keepingPosition(
      given,
      target,
      select?.filter((value) => !findField(sky, value)),
    );
    const output = outputOf(job, select, frame);
    const { fields } = output;
    const keys = sort.map((text) => {
      const key = sortKeyOf(text, [...job.fields, ...sky]);
      // Each added column has a function of its name.
      const added = findField(sky, key.value);
      return added ? { ...key, value: `${added.name}('${frame}')` } : key;
    });
    if (keys.length > 0) return writeSorted(job, { keys, output, limit }, target);
    if (limit === undefined)
      return writeRows(job, { pass: outputPass, args: output, fields }, target);
    await job.settle(outputReads(output));
    return writeBatches(job, () => firstRows(job, output, limit), fields, target);
  },
});
