import type { Source, Store } from '../engine/bytes';
import { InputError, messageOf } from '../engine/errors';
import type { ReadOptions } from '../engine/formats/read-options';
import type { TableLayout } from '../engine/intake/layout';
import { ANALYSIS_KINDS, loadAnalysis } from '../engine/job/analyses';
import { chunkRows } from '../engine/job/chunk-rows';
import '../engine/job/count';
import { definedAs, type Pass, type Task } from '../engine/job/pass';
import '../engine/job/move-epoch';
import '../engine/job/probe';
import type { Query } from '../engine/job/query';
import { buffersOf } from './cache';
import { type ChunkFacts, type ChunkOrder, ChunkStore } from './chunk-store';
import { nowMs, type TaskReport } from './events';
import { openSources } from './open-sources';
import { type Outcome, toOutcome } from './outcome';

/** What all tasks of a stage have in common. A worker is sent it once. */
export interface StageOrder {
  /** The analysis whose module defines the pass. */
  kind: string;
  pass: string;
  args: unknown;
  query: Query;
}

export interface Done<T> {
  result: T;
  report: TaskReport;
}

/** What a worker thread offers the pool, on either platform. */
export interface WorkerApi {
  share(key: string, value: unknown): void;
  release(key: string): void;
  /** Loads and warms the code that nearly every table needs, before there is a table. */
  preload(): Promise<void>;
  clearCache(): void;
  setBudget(cacheBytes: number): void;
  open(
    sources: Source[],
    how: { options: ReadOptions; chunkBytes: number },
    onProgress: (share: number) => void,
  ): Promise<Outcome<TableLayout[]>>;
  scan(
    table: string,
    stage: string,
    chunks: ChunkOrder[],
  ): Promise<Outcome<Done<{ partial: unknown; facts: ChunkFacts[] }>>>;
  compute(kind: string, task: string, args: unknown): Promise<Outcome<Done<unknown>>>;
}

function isOutOfMemory(error: unknown): boolean {
  return /allocation failed|out of memory|could not allocate/i.test(messageOf(error));
}

export function createWorker(store: Store): WorkerApi {
  const shared = new Map<string, unknown>();
  const chunks = new ChunkStore(store);

  async function withinMemory<T>(work: () => Promise<T>, triesLeft = 2): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (!isOutOfMemory(error)) throw error;
      chunks.shrink();
      if (triesLeft > 0) return withinMemory(work, triesLeft - 1);
      throw new InputError({
        cause: 'There is not enough memory for this job.',
        remedy: 'Close other tables or programs, or ask for fewer columns or a coarser result.',
      });
    }
  }

  function task<T>(
    kind: string,
    work: (report: TaskReport) => Promise<T>,
  ): Promise<Outcome<Done<T>>> {
    return toOutcome(async () => {
      if (ANALYSIS_KINDS.includes(kind)) await loadAnalysis(kind);
      const counts = { rows: 0, bytesRead: 0, bytesSent: 0, cacheHits: 0, cacheMisses: 0 };
      const report = { startMs: nowMs(), endMs: 0, ...counts };
      const result = await withinMemory(() => work(report));
      for (const buffer of buffersOf(result)) report.bytesSent += buffer.byteLength;
      return { result, report: { ...report, endMs: nowMs() } };
    });
  }

  return {
    share: (key, value) => void shared.set(key, value),
    release(key) {
      shared.delete(key);
      chunks.forget(key);
    },
    preload: async () => (await import('./warm-up')).warmUp(store),
    clearCache: () => chunks.forget(),
    setBudget: (cacheBytes) => chunks.setBudget(cacheBytes),
    open: (sources, how, onProgress) =>
      toOutcome(() => withinMemory(() => openSources(store, sources, how, onProgress))),
    scan(tableKey, stageKey, orders) {
      const table = { key: tableKey, layout: shared.get(tableKey) as TableLayout };
      const { kind, pass, args, query } = shared.get(stageKey) as StageOrder;
      return task(kind, async (report) => {
        const facts: ChunkFacts[] = [];
        let partial: unknown;
        for (const order of orders) {
          const loaded = await chunks.load(table, order, query, report);
          const rows = chunkRows(loaded.chunk, query);
          partial = await definedAs<Pass<unknown, unknown>>(pass).partial(
            rows,
            order.args ?? args,
            partial,
          );
          report.rows += loaded.facts.rows;
          facts.push(loaded.facts);
        }
        return { partial, facts };
      });
    },
    compute: (kind, id, args) =>
      task(kind, async () => definedAs<Task<unknown, unknown>>(id).run(args, store)),
  };
}
