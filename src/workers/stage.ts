import type { Events } from './events';
import { fromOutcome, type Outcome } from './outcome';
import type { Pool, Reply, Request } from './pool';
import type { ChunkState } from './table';
import type { Done } from './worker';

export interface Progress {
  stage: string;
  /** From 0 to 1. */
  share: number;
}

/** What the stages of one job have in common. */
export interface JobContext {
  id: number;
  kind: string;
  maxWorkers: number;
  pool: Pool;
  events: Events;
  priority: number;
  signal: AbortSignal;
  onProgress?(progress: Progress): void;
  /** The files that were read and passed over by the stage that passed over most. */
  pruning: { files: number; skipped: number };
}

/** Made once, since every stage ends so and an exception is slow to make. */
const LEFT = new DOMException('The stage is over.', 'AbortError');
const AHEAD_PER_WORKER = 4;
let stages = 0;

/** One stage of a job: its tasks, its events, and the end of both when it is left. */
export class Stage {
  readonly id = ++stages;
  readonly key = `stage ${this.id}/`;
  private readonly left = new AbortController();
  private readonly signal: AbortSignal;

  constructor(
    private readonly job: JobContext,
    name: string,
    counts = { chunks: 0, skipped: 0 },
  ) {
    this.signal = AbortSignal.any([job.signal, this.left.signal]);
    job.events.emit({ type: 'stage-start', job: job.id, stage: this.id, name, ...counts });
  }

  get workers(): number {
    return Math.min(this.job.pool.size, this.job.maxWorkers);
  }

  /** Never rejects, so that a task which nobody awaits any more is harmless. */
  async submit<T>(
    request: Pick<Request<Outcome<Done<T>>>, 'call' | 'shares'> & { chunks?: ChunkState[] },
  ): Promise<() => T> {
    const { pool, priority, maxWorkers, events, id: job } = this.job;
    try {
      const reply: Reply<Outcome<Done<T>>> = await pool.submit({
        ...request,
        priority,
        maxWorkers,
        signal: this.signal,
      });
      const { result, report } = fromOutcome(reply.value);
      const { worker, recomputed } = reply;
      const chunks = request.chunks?.map(({ index }) => index) ?? [];
      events.emit({ type: 'task', job, stage: this.id, worker, chunks, recomputed, ...report });
      return () => result;
    } catch (error) {
      return () => {
        throw error;
      };
    }
  }

  /** Starts work on items a few ahead of the one that is given, and gives them in order. */
  async *inOrder<Item, T>(
    items: Iterable<Item>,
    start: (item: Item) => Promise<T>,
    ahead = AHEAD_PER_WORKER * this.workers,
  ): AsyncGenerator<[Item, T]> {
    const started: [Item, Promise<T>][] = [];
    const waiting = items[Symbol.iterator]();
    try {
      for (;;) {
        while (started.length < ahead) {
          const next = waiting.next();
          if (next.done) break;
          started.push([next.value, start(next.value)]);
        }
        const first = started.shift();
        if (!first) return;
        const done = await first[1];
        this.job.signal.throwIfAborted();
        yield [first[0], done];
      }
    } finally {
      this.left.abort(LEFT);
      this.job.pool.release(this.key);
      this.job.events.emit({ type: 'stage-end', job: this.job.id, stage: this.id });
    }
  }
}
