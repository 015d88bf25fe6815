import { Engine } from '../engine';
import { blobStore } from './store';

const MAX_WORKERS = 12;
const MAX_CACHE_BYTES = 2 ** 30;

/** An engine on Web Workers, sized to the machine. */
export function browserEngine(workers?: number): Engine {
  const { hardwareConcurrency = 2, deviceMemory = 8 } = navigator as {
    hardwareConcurrency?: number;
    deviceMemory?: number;
  };
  return new Engine({
    store: blobStore,
    workers: workers ?? Math.min(hardwareConcurrency, MAX_WORKERS),
    cacheBytes: Math.min(MAX_CACHE_BYTES, (deviceMemory * 2 ** 30) / 8),
    spawn(onDeath) {
      const worker = new Worker(new URL('./thread.ts', import.meta.url), { type: 'module' });
      worker.addEventListener('error', (event) => onDeath(event.message || 'it failed to load'));
      return { endpoint: worker, stop: () => worker.terminate() };
    },
  });
}
