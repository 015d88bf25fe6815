import { useSyncExternalStore } from 'react';
import { engine } from '../workspace/state/engine';
import { useStore } from '../workspace/state/store';
import { type JobRecord, record } from './job-log';

const REDRAW_EVERY_MS = 150;

let jobs: JobRecord[] = [];
let version = 0;
let pending = false;
const watchers = new Set<() => void>();

function redraw(): void {
  pending = false;
  version++;
  for (const watcher of watchers) watcher();
}

/** Keeps the pool's recent jobs from now on. While no panel watches, React is told nothing. */
export function recordJobs(): void {
  engine.events.listen((event) => {
    record(jobs, event, engine.pool.size);
    if (pending || watchers.size === 0) return;
    pending = true;
    setTimeout(redraw, REDRAW_EVERY_MS);
  });
  // A job holds on to its table in order to be repeated, so it goes when the table is closed.
  useStore.subscribe(({ docs }, before) => {
    if (docs.length < before.docs.length)
      jobs = jobs.filter((job) => docs.some(({ table }) => table.name === job.table));
  });
}

function watch(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

/** The recent jobs on one table, newest first. */
export function useRecentJobs(table: string): JobRecord[] {
  useSyncExternalStore(watch, () => version);
  return jobs.filter((job) => job.table === table && job.stages.length > 0).reverse();
}
