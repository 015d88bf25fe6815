import type { PoolEvent, Repeat, TaskReport } from '../../workers/events';

type EventOf<Type> = Extract<PoolEvent, { type: Type }>;

export type TaskRecord = EventOf<'task'>;
export type Totals = Omit<TaskReport, 'startMs' | 'endMs'> & {
  tasks: number;
  /** Chunks that were done again because their worker was gone. */
  recomputed: number;
};

export interface StageRecord extends Pick<EventOf<'stage-start'>, 'name' | 'chunks' | 'skipped'> {
  id: number;
  startMs: number;
  endMs?: number;
  /** Of every task, also those that `tasks` has no room for. */
  totals: Totals;
  tasks: TaskRecord[];
  merges: { startMs: number; endMs: number }[];
}

export interface JobRecord {
  id: number;
  kind: string;
  table: string;
  workers: number;
  repeat?: Repeat;
  startMs: number;
  endMs?: number;
  outcome?: EventOf<'job-end'>['outcome'];
  stages: StageRecord[];
  losses: EventOf<'worker-lost'>[];
}

export const MAX_JOBS = 40;
export const MAX_TASKS = 2000;

const SUMMED = ['rows', 'bytesRead', 'bytesSent', 'cacheHits', 'cacheMisses'] as const;

function noTotals(): Totals {
  const report = { rows: 0, bytesRead: 0, bytesSent: 0, cacheHits: 0, cacheMisses: 0 };
  return { ...report, tasks: 0, recomputed: 0 };
}

function addTask({ totals, tasks }: StageRecord, task: TaskRecord): void {
  for (const name of SUMMED) totals[name] += task[name];
  totals.tasks++;
  if (task.recomputed) totals.recomputed += task.chunks.length;
  if (tasks.length < MAX_TASKS) tasks.push(task);
}

/** A brush makes many jobs of one kind, and must not push out the only job of another. */
function makeRoom(jobs: JobRecord[]): void {
  if (jobs.length < MAX_JOBS) return;
  const superseded = jobs.findIndex(
    ({ kind, table, outcome }, index) =>
      outcome &&
      jobs.some((later, at) => at > index && later.kind === kind && later.table === table),
  );
  jobs.splice(Math.max(0, superseded), 1);
}

function recordInJob(job: JobRecord, event: Extract<PoolEvent, { stage: number }>): void {
  if (event.type === 'stage-start') {
    const { stage: id, name, chunks, skipped, atMs: startMs } = event;
    job.stages.push({
      id,
      name,
      chunks,
      skipped,
      startMs,
      totals: noTotals(),
      tasks: [],
      merges: [],
    });
    return;
  }
  const stage = job.stages.findLast(({ id }) => id === event.stage);
  if (!stage) return;
  if (event.type === 'task') addTask(stage, event);
  else if (event.type === 'stage-end') stage.endMs = event.atMs;
  else if (stage.merges.length < MAX_TASKS)
    stage.merges.push({ startMs: event.startMs, endMs: event.atMs });
}

/** Takes an event into the recent jobs, which are oldest first and changed in place. */
export function record(jobs: JobRecord[], event: PoolEvent, workers: number): void {
  if (event.type === 'worker-lost') {
    for (const job of jobs) if (!job.outcome) job.losses.push(event);
    return;
  }
  if (event.type === 'job-start') {
    const { job: id, kind, table, repeat, atMs: startMs } = event;
    makeRoom(jobs);
    jobs.push({ id, kind, table, workers, repeat, startMs, stages: [], losses: [] });
    return;
  }
  const job = jobs.findLast(({ id }) => id === event.job);
  if (!job) return;
  if (event.type !== 'job-end') return recordInJob(job, event);
  Object.assign(job, { outcome: event.outcome, endMs: event.atMs });
  if (job.stages.every(({ tasks }) => tasks.length === 0)) jobs.splice(jobs.indexOf(job), 1);
}
