import { proxy } from 'comlink';
import { sum } from 'd3-array';
import type { z } from 'zod';
import type { Source, Store, Stream } from '../engine/bytes';
import { InputError } from '../engine/errors';
import type { ReadOptions } from '../engine/formats/read-options';
import { TypeMismatch } from '../engine/formats/reader';
import type { TableLayout } from '../engine/intake/layout';
import type { Analysis, Job, Target } from '../engine/job/job';
import { writeBatch } from '../engine/job/write';
import { distinctNotices, type Notice } from '../engine/notice';
import { Events, nowMs, type Repeat } from './events';
import type { Surroundings } from './job';
import { fromOutcome, type Outcome } from './outcome';
import { Pool, type Spawn } from './pool';
import {
  atEpochOf,
  verifyTypes,
  mayBeAboutTypes,
  prepareJob,
  prepareOther,
  type Subject,
} from './prepare';
import type { JobContext, Progress } from './stage';
import { Table } from './table';

/** What differs between the page and the command line. */
export interface Platform {
  spawn: Spawn;
  store: Store;
  workers: number;
  /** For the columns that all workers together keep in memory. */
  cacheBytes: number;
  chunkBytes?: number;
}

export interface JobOptions<Result = unknown> {
  signal?: AbortSignal;
  /** Lower goes first; 0 when left out. */
  priority?: number;
  onProgress?(progress: Progress): void;
  onPreview?(result: Result): void;
  /** Gets what had been noticed when the job failed. */
  onRefusal?(notices: Notice[]): void;
  other?: Subject;
  further?: Subject[];
  folder?: Job['folder'];
}

export interface Finished<Result> {
  result: Result;
  /** Those of the table, its position and this job. */
  notices: Notice[];
  /** How many of the table's files the filters ruled out unread. */
  pruning: JobContext['pruning'];
}

const CHUNK_BYTES = 8 << 20;
const PREVIEW_EVERY_MS = 600;
const never = (): AbortSignal => new AbortController().signal;

/** Opens tables and runs analyses on a pool of workers. The page and the command line each have one. */
export class Engine {
  readonly events = new Events();
  readonly pool: Pool;
  readonly store: Store;
  private readonly chunkBytes: number;
  private jobs = 0;

  constructor({ spawn, store, workers, cacheBytes, chunkBytes = CHUNK_BYTES }: Platform) {
    this.pool = new Pool(spawn, workers, cacheBytes, this.events);
    this.store = store;
    this.chunkBytes = chunkBytes;
  }

  /** One table for each set of column names among the sources. */
  async open(
    sources: Source[],
    options: ReadOptions,
    { signal = never(), onProgress }: Pick<JobOptions, 'signal' | 'onProgress'> = {},
  ): Promise<Table[]> {
    // While one worker opens a large input, the others start.
    if (sum(sources, ({ size }) => size) > 2 * this.chunkBytes) this.pool.warm();
    const report = (share: number): void => onProgress?.({ stage: 'open', share });
    const { value } = await this.pool.submit<Outcome<TableLayout[]>>({
      call: (worker) =>
        worker.open(sources, { options, chunkBytes: this.chunkBytes }, proxy(report)),
      priority: -Infinity,
      signal,
      stopOnAbort: true,
    });
    return fromOutcome(value).map((layout) => new Table(layout));
  }

  /** Frees the memory that workers hold for a table. */
  close(table: Table): void {
    this.pool.release(table.key);
  }

  run<Schema extends z.ZodObject, Result>(
    subject: Subject,
    analysis: Analysis<Schema, Result>,
    params: z.input<Schema>,
    options: JobOptions<Result> = {},
  ): Promise<Finished<Result>> {
    const { other, further } = options;
    const repeat: Repeat = (signal) =>
      this.run(subject, analysis, params, { other, further, signal });
    const { kind, maxWorkers } = analysis;
    return this.withJob(subject, { kind, maxWorkers, params, repeat }, options, (job) =>
      analysis.run(job, checked(analysis, params)),
    );
  }

  /** Writes the result of an analysis to `sink`, which is called once, when the types are sure. */
  save<Schema extends z.ZodObject, Result, Saved>(
    subject: Subject,
    analysis: Analysis<Schema, Result>,
    params: z.input<Schema>,
    target: Target,
    sink: (bytes: Stream) => Promise<Saved>,
    options: JobOptions<Result> = {},
  ): Promise<Finished<Saved>> {
    const { kind, maxWorkers } = analysis;
    return this.withJob(subject, { kind, maxWorkers, params }, options, async (job) => {
      const given = checked(analysis, params);
      if (analysis.save) return sink(await analysis.save(job, given, target));
      if (!analysis.tabulate) throw new Error(`The result of ${analysis.kind} cannot be saved.`);
      const batch = analysis.tabulate(await analysis.run(job, given), given);
      return sink(await writeBatch(job, batch, target));
    });
  }

  /** Runs `work` on the prepared table, and again whenever a guessed type proves too narrow. */
  async withJob<Result, Preview = unknown>(
    subject: Subject,
    about: { kind: string; maxWorkers?: number; params?: unknown; repeat?: Repeat },
    options: JobOptions<Preview>,
    work: (job: Job<Preview>) => Promise<Result>,
  ): Promise<Finished<Result>> {
    const { signal = never(), priority = 0, onProgress, other, further = [] } = options;
    const { pool, events } = this;
    const { kind, repeat, maxWorkers = Infinity } = about;
    const pruning = { files: 0, skipped: 0 };
    const context = {
      id: ++this.jobs,
      kind,
      maxWorkers,
      pool,
      events,
      priority,
      signal,
      onProgress,
      pruning,
    };
    events.emit({ type: 'job-start', job: context.id, kind, table: subject.table.name, repeat });
    const others = [...(other ? [other] : []), ...further];
    const tables = [subject, ...others].map(({ table }) => table);
    let outcome: 'done' | 'failed' = 'failed';
    try {
      for (;;) {
        const notices: Notice[] = [];
        const around = this.surroundings(options, notices);
        const types = tables.map(({ fields }) => fields);
        const changed = (): boolean => tables.some(({ fields }, i) => fields !== types[i]);
        const noticed = (): Notice[] =>
          distinctNotices([...tables.flatMap((table) => table.notices()), ...notices]);
        try {
          const job = await prepareJob(context, subject, around);
          const more: Job[] = [];
          for (const one of others)
            more.push(await prepareOther(context, atEpochOf(subject, one), around));
          [job.other, ...job.further] = more;
          const result = await work(job);
          outcome = 'done';
          return { result, notices: noticed(), pruning: context.pruning };
        } catch (error) {
          await verifyTypes(context, subject, about.params, error, around).catch(
            (found: unknown) => {
              if (!(found instanceof TypeMismatch)) throw found;
            },
          );
          if (!signal.aborted && changed() && mayBeAboutTypes(error)) continue;
          options.onRefusal?.(noticed());
          throw error;
        }
      }
    } finally {
      events.emit({
        type: 'job-end',
        job: context.id,
        outcome: signal.aborted ? 'cancelled' : outcome,
      });
    }
  }

  private surroundings<Preview>(options: JobOptions<Preview>, notices: Notice[]): Surroundings {
    let shownMs = -Infinity;
    return {
      store: this.store,
      folder: options.folder,
      notice: (notice) => void notices.push(notice),
      preview(make) {
        if (!options.onPreview || nowMs() - shownMs < PREVIEW_EVERY_MS) return;
        options.onPreview(make() as Preview);
        shownMs = nowMs();
      },
    };
  }
}

/** The parameters with their defaults, or an error that names the one at fault. */
function checked<Schema extends z.ZodObject, Result>(
  { kind, params: schema }: Analysis<Schema, Result>,
  params: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(params);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const place = `${kind} ${path.join('.')}`;
  throw new InputError({ place, cause: `${message}.`, remedy: 'Correct that setting.' });
}
