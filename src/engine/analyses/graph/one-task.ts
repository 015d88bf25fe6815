import type { Job } from '../../job/job';
import type { Task } from '../../job/pass';

/** Runs work that cannot be shared out on one worker, which keeps it off the page's thread. */
export async function computeOne<Args, Output>(
  job: Job,
  task: Task<Args, Output>,
  args: Args,
): Promise<Output> {
  const results: Output[] = [];
  for await (const result of job.compute(task, [args])) results.push(result);
  return results[0];
}
