import { InputError } from '../../errors';
import type { Job } from '../../job/job';

export function bothTables(job: Job): readonly [Job, Job] {
  if (job.other) return [job, job.other];
  throw new InputError({ cause: 'This needs a second table.', remedy: 'Open one, and choose it.' });
}
