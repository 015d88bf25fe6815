import { max, sum } from 'd3-array';
import { nowMs } from '../../workers/events';
import type { JobRecord, StageRecord, TaskRecord, Totals } from './job-log';

/** Jobs that the page runs on its own account, to count rows or to fill in a view. */
const ERRANDS = new Set([
  'detect',
  'preview',
  'profile',
  'info',
  'table',
  'row',
  'rows',
  'points',
  'pairs',
  'funnel',
]);

/** The newest job of the kind asked for or, failing that, the newest that did real work. */
export function usualJob(newestFirst: JobRecord[], kind?: string): JobRecord | undefined {
  const whole = newestFirst.filter(({ outcome = 'done' }) => outcome === 'done');
  return (
    whole.find((job) => job.kind === kind) ??
    whole.find((job) => !ERRANDS.has(job.kind)) ??
    newestFirst.at(0)
  );
}

export function durationMs({
  startMs,
  endMs = nowMs(),
}: {
  startMs: number;
  endMs?: number;
}): number {
  return endMs - startMs;
}

/** A stage that works on partial results, and reads no chunk. */
export function isCompute({ chunks, skipped }: StageRecord): boolean {
  return chunks + skipped === 0;
}

type JobTotals = Totals & Pick<StageRecord, 'chunks' | 'skipped'>;

/** Stages pass over the same rows and chunks, so those are of the widest stage. Work adds up. */
export function totalsOf({ stages }: JobRecord): JobTotals {
  const all = (name: keyof Totals): number => sum(stages, ({ totals }) => totals[name]);
  const most = (pick: (stage: StageRecord) => number): number => max(stages, pick) ?? 0;
  return {
    rows: most(({ totals }) => totals.rows),
    chunks: most(({ chunks }) => chunks),
    skipped: most(({ skipped }) => skipped),
    tasks: all('tasks'),
    bytesRead: all('bytesRead'),
    bytesSent: all('bytesSent'),
    cacheHits: all('cacheHits'),
    cacheMisses: all('cacheMisses'),
    recomputed: all('recomputed'),
  };
}

type TaskKind = 'decoded' | 'cached' | 'reduce' | 'recomputed';

export function kindOf({ recomputed, chunks, cacheMisses, bytesRead }: TaskRecord): TaskKind {
  if (recomputed) return 'recomputed';
  if (chunks.length === 0) return 'reduce';
  return cacheMisses + bytesRead > 0 ? 'decoded' : 'cached';
}

interface PlacedTask {
  task: TaskRecord;
  stage: string;
  /** A worker holds two tasks at once, to read ahead: 0 or 1. */
  slot: number;
}

export function tasksOfWorker({ stages }: JobRecord, worker: number): PlacedTask[] {
  const freeFromMs = [-Infinity, -Infinity];
  return stages
    .flatMap(({ name, tasks }) => tasks.map((task) => ({ task, stage: name })))
    .filter(({ task }) => task.worker === worker)
    .sort((a, b) => a.task.startMs - b.task.startMs)
    .map((placed) => {
      const slot = freeFromMs[0] <= placed.task.startMs ? 0 : 1;
      freeFromMs[slot] = placed.task.endMs;
      return { ...placed, slot };
    });
}
