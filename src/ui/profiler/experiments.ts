import { create } from 'zustand';
import type { Repeat } from '../../workers/events';
import { track } from '../workspace/state/activity';
import { engine } from '../workspace/state/engine';
import { attempt, useStore } from '../workspace/state/store';

export interface Timing {
  workers: number;
  ms: number;
}

interface Experiments {
  /** Stops the experiment that is under way. There is one at a time. */
  running: AbortController | null;
  speedUp: { kind: string; table: string; upTo: number; timings: Timing[] } | null;
}

const LOOK_EVERY_MS = 50;

export const useExperiments = create<Experiments>(() => ({ running: null, speedUp: null }));

/** Makes the next job start as a first one does: nothing in memory, and no chunk with an owner. */
function forgetChunks(): void {
  engine.pool.clearCaches();
  for (const { table } of useStore.getState().docs)
    for (const chunk of table.chunks) chunk.owner = undefined;
}

function resize(workers: number): void {
  engine.pool.resize(workers);
  engine.pool.warm();
  forgetChunks();
}

/** Other jobs would take a share of the workers, and fill their caches. */
async function othersDone(signal: AbortSignal): Promise<void> {
  while (useStore.getState().activities.size > 1) {
    await new Promise((resume) => setTimeout(resume, LOOK_EVERY_MS));
    signal.throwIfAborted();
  }
}

async function experiment(work: (signal: AbortSignal) => Promise<unknown>): Promise<void> {
  if (useExperiments.getState().running) return;
  const running = new AbortController();
  useExperiments.setState({ running });
  await attempt(() =>
    track(undefined, ({ signal }) => othersDone(signal).then(() => work(signal)), running),
  );
  useExperiments.setState({ running: null });
}

export function runAgain(repeat: Repeat, from: 'file' | 'cache'): Promise<void> {
  return experiment((signal) => {
    if (from === 'file') forgetChunks();
    return repeat(signal);
  });
}

/** Stops a worker during a run of the job, after one that makes sure it has something to lose. */
export function runAndLose(repeat: Repeat, worker: number): Promise<void> {
  return experiment(async (signal) => {
    await repeat(signal);
    await othersDone(signal);
    const again = repeat(signal);
    engine.pool.stopWorker(worker);
    await again;
  });
}

/** Times a job on 1 to `upTo` workers, each time from the file. */
export function measureSpeedUp(
  { kind, table, repeat }: { kind: string; table: string; repeat: Repeat },
  upTo: number,
): Promise<void> {
  const show = (timings: Timing[]): void =>
    useExperiments.setState({ speedUp: { kind, table, upTo, timings } });
  return experiment(async (signal) => {
    const usual = engine.pool.size;
    const timings: Timing[] = [];
    show([]);
    try {
      for (let workers = 1; workers <= upTo; workers++) {
        resize(workers);
        // New workers have yet to load and compile the job's code, so their first run is not timed.
        await repeat(signal);
        await othersDone(signal);
        forgetChunks();
        const startMs = performance.now();
        await repeat(signal);
        timings.push({ workers, ms: performance.now() - startMs });
        show([...timings]);
      }
    } finally {
      if (engine.pool.size !== usual) resize(usual);
    }
  });
}
