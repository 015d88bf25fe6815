import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { availableParallelism, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Engine } from '../engine';
import { endpointOf } from './endpoint';
import { diskStore } from './store';

const MAX_WORKERS = 16;
const MAX_CACHE_BYTES = 2 ** 30;
// The build puts the thread's bundle beside the command's.
const THREAD_FILE = './thread.js';

/** An engine on worker threads, sized to the machine. Its temporary files go when the process ends. */
export function nodeEngine(workers = Math.min(availableParallelism(), MAX_WORKERS)): Engine {
  const scratch = join(tmpdir(), `skysift-${randomUUID()}`);
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  return new Engine({
    store: diskStore(scratch),
    workers,
    cacheBytes: Math.min(MAX_CACHE_BYTES, totalmem() / 8),
    spawn(onDeath) {
      const worker = new Worker(new URL(THREAD_FILE, import.meta.url), { workerData: scratch });
      worker.on('error', (error) => onDeath(error.message));
      worker.on('exit', (code) => onDeath(`exit code ${code}`));
      return { endpoint: endpointOf(worker), stop: () => void worker.terminate() };
    },
  });
}
