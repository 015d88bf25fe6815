import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';

// The build puts the thread's bundle beside the command's.
const THREAD_FILE = './thread.js';

/** The private folder for this process's temporary files. It is made when first needed. */
export const SCRATCH = join(tmpdir(), `skysift-${randomUUID()}`);

let spare: Worker | undefined;

/** Starts a thread before there is a pool, so that it loads its code while this one does. */
export function startSpareThread(): void {
  const worker = takeThread();
  // If it fails, the pool starts another and reports the fault.
  const drop = (): void => void (spare === worker && (spare = undefined));
  spare = worker.once('error', drop).once('exit', drop);
  worker.unref();
}

export function takeThread(): Worker {
  const worker =
    spare ?? new Worker(new URL(THREAD_FILE, import.meta.url), { workerData: SCRATCH });
  spare = undefined;
  worker.ref();
  return worker;
}
