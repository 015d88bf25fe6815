import { useStore } from '../workspace/state/store';

/** The page must have been idle for this long before it fetches all that it needs offline. */
const IDLE_MS = 2000;

// There is none on plain http, and a browser may forbid it. The page then needs the network, and no more.
function serviceWorkers(): ServiceWorkerContainer | undefined {
  try {
    return import.meta.env.PROD ? navigator.serviceWorker : undefined;
  } catch {
    return undefined;
  }
}

/** Installs the service worker once nothing is loading. */
export function installWhenIdle(): void {
  const workers = serviceWorkers();
  if (!workers) return;
  let timer = 0;
  const wait = (): void => {
    clearTimeout(timer);
    if (useStore.getState().activities.size > 0) return;
    timer = window.setTimeout(() => {
      stop();
      workers.register('sw.js').catch(() => undefined);
    }, IDLE_MS);
  };
  const stop = useStore.subscribe((now, before) => now.activities !== before.activities && wait());
  wait();
}
