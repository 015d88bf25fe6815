import { rmSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { Engine } from '../engine';
import { endpointOf } from './endpoint';
import { diskStore } from './store';
import { SCRATCH, takeThread } from './threads';

const MAX_WORKERS = 16;
const MAX_CACHE_BYTES = 2 ** 30;

/** An engine on worker threads, sized to the machine. Its temporary files go when the process ends. */
export function nodeEngine(workers = Math.min(availableParallelism(), MAX_WORKERS)): Engine {
  process.once('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));
  return new Engine({
    store: diskStore(SCRATCH),
    workers,
    cacheBytes: Math.min(MAX_CACHE_BYTES, totalmem() / 8),
    spawn(onDeath) {
      const worker = takeThread();
      worker.on('error', (error) => onDeath(error.message));
      worker.on('exit', (code) => onDeath(`exit code ${code}`));
      return { endpoint: endpointOf(worker), stop: () => void worker.terminate() };
    },
  });
}
