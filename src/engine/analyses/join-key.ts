import { z } from 'zod';
import { defineAnalysis, type Job } from '../job/job';
import { proposeKey } from './join/propose';
import { bothTables } from './shared/both-tables';

/** The `on` that the page proposes for a join. It is empty where no columns look like a key. */
export const analysis = defineAnalysis({
  kind: 'join-key',
  params: z.strictObject({}),
  needsOther: true,
  run: (job: Job<string[]>) => proposeKey(...bothTables(job)),
});
