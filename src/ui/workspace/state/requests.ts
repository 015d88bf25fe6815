/** Analyses that the page asks for. Equal requests share one job, and recent results are kept. */
import type { z } from 'zod';
import type { Analysis } from '../../../engine/job/job';
import type { RunOptions } from '../../../engine/views/shared/source';
import type { Finished } from '../../../workers/engine';
import type { Subject } from '../../../workers/prepare';
import type { Table } from '../../../workers/table';
import { track } from './activity';
import { catchUp } from './doc';
import { engine } from './engine';

export interface Request<Schema extends z.ZodObject = z.ZodObject, Result = unknown> extends Pick<
  RunOptions<Result>,
  'first' | 'lazy' | 'onPreview'
> {
  subject: Subject;
  analysis: Analysis<Schema, Result>;
  params: z.input<Schema>;
  other?: Subject;
}

interface Running {
  finished: Promise<Finished<unknown>>;
  control: AbortController;
  waiting: Set<Pick<Request, 'onPreview'>>;
  /** The newest partial result, for whoever asks later. */
  preview?: unknown;
}

const MAX_KEPT = 64;
/** A job that nobody waits for lives this long, in case the view that left it asks again. */
const LINGER_MS = 20;

const kept = new WeakMap<Table, Map<string, Finished<unknown>>>();
const running = new Map<string, Running>();

export function keyOf<Schema extends z.ZodObject, Result>(
  request: Request<Schema, Result>,
): string {
  const { subject, analysis, params, other } = request;
  // Only the notices of a job on two tables name them, so no other job is repeated on a rename.
  const preparation = other ? subject.preparation : { ...subject.preparation, name: undefined };
  const second = other && [other.table.key, other.preparation];
  return JSON.stringify([analysis.kind, subject.table.key, preparation, params, second]);
}

export function remembered<Result>(table: Table, key: string): Finished<Result> | undefined {
  return kept.get(table)?.get(key) as Finished<Result> | undefined;
}

function keep(table: Table, key: string, finished: Finished<unknown>): void {
  const results = kept.get(table) ?? new Map<string, Finished<unknown>>();
  kept.set(table, results);
  results.delete(key);
  results.set(key, finished);
  if (results.size > MAX_KEPT) results.delete(results.keys().next().value as string);
}

function start(key: string, request: Request): Running {
  const { subject, analysis, params, other, first, lazy } = request;
  const [control, waiting] = [new AbortController(), new Set<Pick<Request, 'onPreview'>>()];
  function show(result: unknown): void {
    job.preview = result;
    for (const asker of waiting) asker.onPreview?.(result);
  }
  const onPreview = request.onPreview && show;
  const options = { priority: first ? 0 : lazy ? 2 : 1, onPreview, other };
  const finished = track(
    undefined,
    (tracking) => engine.run(subject, analysis, params, { ...tracking, ...options }),
    control,
  )
    .then((done) => (keep(subject.table, key, done), done))
    .finally(() => {
      if (running.get(key)?.control === control) running.delete(key);
      catchUp(subject.table);
    });
  const job: Running = { finished, control, waiting };
  return job;
}

/** The result of an analysis. Its job stops once the signals of all who asked for it have fired. */
export async function ask<Schema extends z.ZodObject, Result>(
  request: Request<Schema, Result>,
  signal: AbortSignal,
): Promise<Finished<Result>> {
  signal.throwIfAborted();
  const [key, { table }] = [keyOf(request), request.subject];
  const known = remembered<Result>(table, key);
  if (known) return (keep(table, key, known), known);
  const underWay = running.get(key);
  const job =
    underWay && !underWay.control.signal.aborted ? underWay : start(key, request as Request);
  running.set(key, job);
  const asker = { onPreview: request.onPreview };
  job.waiting.add(asker);
  if (job.preview !== undefined) asker.onPreview?.(job.preview as Result);
  return new Promise((resolve, reject) => {
    function leave(): void {
      job.waiting.delete(asker);
      reject(signal.reason as Error);
      setTimeout(() => job.waiting.size === 0 && job.control.abort(), LINGER_MS);
    }
    signal.addEventListener('abort', leave);
    (job.finished as Promise<Finished<Result>>)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', leave));
  });
}
