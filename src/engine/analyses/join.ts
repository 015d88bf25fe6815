import { z } from 'zod';
import { InputError } from '../errors';
import { defineAnalysis, type Job } from '../job/job';
import { type Key, keyField, keysOf, keyValues } from './join/keys';
import { SIZES } from './join/matches';
import { noteKeys } from './join/notices';
import { proposeKey } from './join/propose';
import { type JoinReport, reportJoin } from './join/report';
import { bothTables } from './shared/both-tables';
import { writeJoin } from './join/write';
import { keepSchema } from './shared/keep';

export async function noKey(first: Job, second: Job): Promise<InputError> {
  const proposed = (await proposeKey(first, second)).join(',');
  const quoted = /^[\w=,.-]*$/.test(proposed) ? proposed : `'${proposed.replaceAll("'", `'\\''`)}'`;
  return new InputError({
    cause: 'A join needs a key.',
    remedy: proposed
      ? `By the names and values of the columns, try --on ${quoted}`
      : 'No columns look like one. Name them with --on a=b, or pair the rows by position with "match".',
  });
}

/** The keys, once their types are sure: a column that is empty at first may hold anything later. */
async function settledKeys(jobs: readonly [Job, Job], on: string[]): Promise<Key[]> {
  if (on.length === 0) throw await noKey(...jobs);
  for (const [side, job] of jobs.entries()) {
    const values = on.map((text) => keyValues(text)[side]);
    for (const value of values) keyField(job, value);
    await job.settle({ values, streams: true });
  }
  return keysOf(on, ...jobs);
}

export const analysis = defineAnalysis({
  kind: 'join',
  summary: 'the rows of two tables side by side, where their keys are equal',
  params: z.strictObject({
    on: z
      .array(z.string())
      .default([])
      .describe("the key: a column of both tables, or 'a=b'; one or more (propose one)"),
    keep: keepSchema,
  }),
  needsOther: true,
  async run(job, { on }): Promise<JoinReport> {
    const jobs = bothTables(job);
    const keys = await settledKeys(jobs, on);
    const report = await reportJoin(jobs, keys, SIZES.bucketRows);
    noteKeys(jobs, keys, report.sides);
    return report;
  },
  async save(job, { on, keep }, target) {
    const jobs = bothTables(job);
    return writeJoin(jobs, { keys: await settledKeys(jobs, on), keep, sizes: SIZES }, target);
  },
});
