import { describe, expect, it } from 'vitest';
import type { PoolEvent } from '../../workers/events';
import { type JobRecord, MAX_JOBS, MAX_TASKS, record } from './job-log';
import { tasksOfWorker, totalsOf, usualJob } from './summary';

/** Records a finished job with one stage, whose tasks on worker 0 span these times. */
function run(jobs: JobRecord[], job: number, kind: string, spans = [[0, 1]]): void {
  const at = { job, stage: job, atMs: 0 };
  const report = { rows: 10, bytesRead: 100, bytesSent: 8, cacheHits: 1, cacheMisses: 2 };
  const task = { ...at, ...report, type: 'task', worker: 0, recomputed: false } as const;
  const events: PoolEvent[] = [
    { ...at, type: 'job-start', kind, table: 'a' },
    { ...at, type: 'stage-start', name: 'pass', chunks: spans.length, skipped: 0 },
    ...spans.map(([startMs, endMs], chunk) => ({ ...task, chunks: [chunk], startMs, endMs })),
    { ...at, type: 'job-end', outcome: 'done' },
  ];
  for (const event of events) record(jobs, event, 2);
}

describe('the log of jobs', () => {
  it('stays bounded under a brush, and keeps the only job of another kind', () => {
    const jobs: JobRecord[] = [];
    run(jobs, 1, 'map');
    for (let job = 2; job < 200; job++) run(jobs, job, 'hist');
    expect(jobs).toHaveLength(MAX_JOBS);
    expect([jobs[0].kind, jobs.at(-1)?.id]).toEqual(['map', 199]);
  });

  it('counts the tasks that it has no room to keep', () => {
    const jobs: JobRecord[] = [];
    run(jobs, 1, 'map', Array<number[]>(MAX_TASKS + 5).fill([0, 1]));
    expect(jobs[0].stages[0].tasks).toHaveLength(MAX_TASKS);
    expect(totalsOf(jobs[0])).toMatchObject({ tasks: MAX_TASKS + 5, rows: 10 * (MAX_TASKS + 5) });
  });

  it('shows real work before a row count, and drops a job that ran no task', () => {
    const jobs: JobRecord[] = [];
    run(jobs, 1, 'map');
    run(jobs, 2, 'table');
    run(jobs, 3, 'hist', []);
    expect(usualJob(jobs.toReversed())?.id).toBe(1);
    expect(usualJob(jobs.toReversed(), 'table')?.id).toBe(2);
  });

  it('puts tasks that overlap in different slots', () => {
    const jobs: JobRecord[] = [];
    run(jobs, 1, 'map', [
      [0, 5],
      [1, 8],
      [5, 9],
      [8, 12],
    ]);
    expect(tasksOfWorker(jobs[0], 0).map(({ slot }) => slot)).toEqual([0, 1, 0, 1]);
  });
});
