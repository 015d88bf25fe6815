import type { Job } from '../../job/job';
import type { Task } from '../../job/pass';

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Runs work that cannot be shared out on one worker, which keeps it off the page's thread. */
export async function computeOne<Args, Output>(
  job: Job,
  task: Task<Args, Output>,
  args: Args,
): Promise<Output> {
  return (await collect(job.compute(task, [args])))[0];
}
