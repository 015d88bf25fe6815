import { type Endpoint, type Remote, wrap } from 'comlink';
import { InputError } from '../engine/errors';
import type { Events } from './events';
import type { WorkerApi } from './worker';

/** Starts a thread. `onDeath` is called if it ends without being told to. */
export type Spawn = (onDeath: (reason: string) => void) => { endpoint: Endpoint; stop(): void };

/** Something that stays with the worker that first works on it. The pool fills in `owner`. */
export interface Owned {
  owner?: object;
}

export interface Request<T> {
  call(worker: Remote<WorkerApi>): Promise<T>;
  /** Values that the call refers to by key. A worker is sent each only once. */
  shares?: readonly { key: string; value: unknown }[];
  /** Chunks that share an owner, or have none yet. */
  chunks?: readonly Owned[];
  /** Unless its chunks have an owner, it goes to one of the first so many workers. */
  maxWorkers?: number;
  /** Lower goes first. */
  priority: number;
  signal: AbortSignal;
  /** For a long call: on abort, stop its worker rather than let it finish. */
  stopOnAbort?: boolean;
}

export interface Reply<T> {
  value: T;
  worker: number;
  recomputed: boolean;
}

interface Ticket extends Request<unknown> {
  losses: number;
  resolve(reply: Reply<unknown>): void;
  reject(error: unknown): void;
}

interface Thread {
  api: Remote<WorkerApi>;
  stop(): void;
  running: Set<Ticket>;
  known: Set<string>;
}

/** A worker takes a second task, so that it reads ahead from the disk while it decodes. */
const TASKS_AT_ONCE = 2;
const MAX_LOSSES = 3;

/** Hands tasks to worker threads, each chunk's to its owner, and repeats those of one that dies. */
export class Pool {
  private threads: (Thread | undefined)[];
  private queue: Ticket[] = [];
  private readonly watched = new WeakSet<AbortSignal>();

  constructor(
    private readonly spawn: Spawn,
    size: number,
    private readonly cacheBytes: number,
    private readonly events: Events,
  ) {
    this.threads = Array<undefined>(size).fill(undefined);
  }

  get size(): number {
    return this.threads.length;
  }

  /** Starts every thread now, rather than when it is first needed. */
  warm(): void {
    for (let place = 0; place < this.size; place++) this.threadAt(place);
  }

  /** Also has them load their usual code, for when there is time to spare. A real job reports any fault. */
  preload(): void {
    this.warm();
    for (const thread of this.threads) thread?.api.preload().catch(() => undefined);
  }

  submit<T>(request: Request<T>): Promise<Reply<T>> {
    const { signal } = request;
    return new Promise<Reply<T>>((resolve, reject) => {
      signal.throwIfAborted();
      if (!this.watched.has(signal)) signal.addEventListener('abort', () => this.abort(signal));
      this.watched.add(signal);
      this.enqueue({ ...request, losses: 0, resolve: resolve as Ticket['resolve'], reject });
      this.dispatch();
    });
  }

  /** Whether the chunk's owner is still there to hold its columns. */
  isOwned({ owner }: Owned): boolean {
    return owner !== undefined && this.threads.includes(owner as Thread);
  }

  /** Has every worker drop what was shared under this key, and any chunks kept under it. */
  release(key: string): void {
    for (const thread of this.threads) if (thread?.known.delete(key)) void thread.api.release(key);
  }

  clearCaches(): void {
    for (const thread of this.threads) void thread?.api.clearCache();
  }

  /** Starts over with another number of workers. Tasks under way are repeated. */
  resize(size: number): void {
    const old = this.threads;
    this.threads = Array<undefined>(size).fill(undefined);
    for (const thread of old) if (thread) this.retire(thread);
    this.dispatch();
  }

  /** Ends a worker at once. Another takes its place, and its chunks are read again. */
  stopWorker(place: number, reason = 'stopped'): void {
    const thread = this.threads[place];
    if (!thread) return;
    this.threads[place] = undefined;
    this.events.emit({ type: 'worker-lost', worker: place, reason });
    this.retire(thread);
    this.dispatch();
  }

  /** Frees the workers that are still busy with tasks that nobody waits for. */
  stopAbandoned(): void {
    this.threads.forEach((thread, place) => {
      const abandoned = [...(thread?.running ?? [])].some((ticket) => ticket.signal.aborted);
      if (abandoned) this.stopWorker(place, 'cancelled');
    });
  }

  close(): void {
    this.queue = [];
    for (const thread of this.threads) thread?.stop();
    this.threads = [];
  }

  private enqueue(ticket: Ticket, first = false): void {
    const after = this.queue.findLastIndex((other) =>
      first ? other.priority < ticket.priority : other.priority <= ticket.priority,
    );
    this.queue.splice(after + 1, 0, ticket);
  }

  private abort(signal: AbortSignal): void {
    const isAborted = (ticket: Ticket): boolean => ticket.signal === signal;
    for (const ticket of this.queue.filter(isAborted)) ticket.reject(signal.reason);
    this.queue = this.queue.filter((ticket) => !isAborted(ticket));
    this.threads.forEach((thread, place) => {
      const running = [...(thread?.running ?? [])].filter(isAborted);
      for (const ticket of running) ticket.reject(signal.reason);
      if (running.some(({ stopOnAbort }) => stopOnAbort)) this.stopWorker(place, 'cancelled');
    });
  }

  private retire(thread: Thread): void {
    thread.stop();
    for (const ticket of thread.running) if (!ticket.signal.aborted) this.enqueue(ticket, true);
    thread.running.clear();
  }

  private onDeath(thread: Thread, reason: string): void {
    for (const ticket of thread.running) {
      if (++ticket.losses < MAX_LOSSES) continue;
      thread.running.delete(ticket);
      ticket.reject(
        new InputError({
          cause: `A worker died ${MAX_LOSSES} times on the same task (${reason}).`,
          remedy: 'Close other programs to free memory, or use fewer workers, and try again.',
        }),
      );
    }
    this.stopWorker(this.threads.indexOf(thread), reason);
  }

  private threadAt(place: number): Thread {
    const existing = this.threads[place];
    if (existing) return existing;
    const { endpoint, stop } = this.spawn((reason) => this.onDeath(thread, reason));
    const thread: Thread = { api: wrap(endpoint), stop, running: new Set(), known: new Set() };
    void thread.api.setBudget(this.cacheBytes / this.size);
    return (this.threads[place] = thread);
  }

  private dispatch(): void {
    // Every worker gets a first task before any gets a second.
    for (let load = 0; load < TASKS_AT_ONCE; load++) {
      for (let place = 0; place < this.size; place++) {
        const thread = this.threads[place];
        if ((thread?.running.size ?? 0) !== load) continue;
        const next = this.queue.findIndex(({ chunks: [chunk] = [], maxWorkers = Infinity }) =>
          chunk && this.isOwned(chunk) ? chunk.owner === thread : place < maxWorkers,
        );
        if (next >= 0) this.start(place, this.queue.splice(next, 1)[0]);
      }
    }
  }

  private start(place: number, ticket: Ticket): void {
    const thread = this.threadAt(place);
    const { chunks = [], shares = [] } = ticket;
    const recomputed = chunks.some(({ owner }) => owner !== undefined && owner !== thread);
    for (const chunk of chunks) chunk.owner = thread;
    thread.running.add(ticket);
    const sent = shares.flatMap(({ key, value }) =>
      thread.known.has(key) ? [] : (thread.known.add(key), [thread.api.share(key, value)]),
    );
    const finish = (settle: () => void): void => {
      if (!thread.running.delete(ticket)) return;
      settle();
      this.dispatch();
    };
    Promise.all([ticket.call(thread.api), ...sent]).then(
      ([value]) => finish(() => ticket.resolve({ value, worker: place, recomputed })),
      (error: unknown) => finish(() => ticket.reject(error)),
    );
  }
}
