/** What a worker did for one task. Times are milliseconds since 1970, comparable across threads. */
export interface TaskReport {
  startMs: number;
  endMs: number;
  rows: number;
  bytesRead: number;
  /** The size of the partial result that was sent back to be merged. */
  bytesSent: number;
  /** Stored columns that were in memory, and that had to be decoded. */
  cacheHits: number;
  cacheMisses: number;
}

/** Runs the same job again, writing nothing. */
export type Repeat = (signal?: AbortSignal) => Promise<unknown>;

export type PoolEvent = { atMs: number } & (
  | {
      type: 'job-start';
      job: number;
      kind: string;
      table: string;
      /** Absent where the job only writes. */
      repeat?: Repeat;
    }
  | { type: 'job-end'; job: number; outcome: 'done' | 'cancelled' | 'failed' }
  | {
      type: 'stage-start';
      job: number;
      stage: number;
      name: string;
      /** Chunks to visit, and those that the filters rule out unread; both 0 for `compute`. */
      chunks: number;
      skipped: number;
    }
  | { type: 'stage-end'; job: number; stage: number }
  | ({
      type: 'task';
      job: number;
      stage: number;
      /** The worker's place in the pool, from 0. */
      worker: number;
      chunks: number[];
      /** True when the chunks had belonged to a worker that is gone. */
      recomputed: boolean;
    } & TaskReport)
  /** The job has taken in one partial result, which it was given at `startMs`. */
  | { type: 'merge'; job: number; stage: number; startMs: number }
  | { type: 'worker-lost'; worker: number; reason: string }
);

type Unstamped<Event> = Event extends unknown ? Omit<Event, 'atMs'> : never;

export function nowMs(): number {
  return performance.timeOrigin + performance.now();
}

export class Events {
  private readonly listeners = new Set<(event: PoolEvent) => void>();

  /** Returns the function that stops listening. */
  listen(listener: (event: PoolEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  emit(event: Unstamped<PoolEvent>): void {
    for (const listener of this.listeners) listener({ ...event, atMs: nowMs() });
  }
}
