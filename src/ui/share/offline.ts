import { useStore } from '../state/store';

/** The page must have been idle for this long before it fetches all that it needs offline. */
const IDLE_MS = 2000;
const TAKEOVER_MS = 2000;
/** Every tab holds this lock, which is how one knows that it is alone. */
const TAB_LOCK = 'skysift-tab';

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

async function takeOver(workers: ServiceWorkerContainer): Promise<boolean> {
  const name = `${TAB_LOCK} ${new URL('.', location.href).pathname}`;
  const { held = [] } = await navigator.locks.query();
  void navigator.locks.request(name, { mode: 'shared' }, () => new Promise(() => undefined));
  const waiting = workers.controller && (await workers.getRegistration())?.waiting;
  if (!waiting || held.some((lock) => lock.name === name)) return false;
  return new Promise((resolve) => {
    workers.addEventListener('controllerchange', () => resolve(true));
    setTimeout(resolve, TAKEOVER_MS, false);
    waiting.postMessage({ type: 'SKIP_WAITING' });
  });
}

/**
 * Lets a release that an earlier visit fetched take over, and says whether one did: the page must
 * then reload. Never while another tab is open, whose parts that load on demand would be gone.
 */
export async function adoptNewRelease(): Promise<boolean> {
  const workers = serviceWorkers();
  return workers ? takeOver(workers).catch(() => false) : false;
}
