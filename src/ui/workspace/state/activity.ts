import type { Progress } from '../../../workers/stage';
import { type Activity, useStore } from './store';

export interface Tracking {
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

const PROGRESS_EVERY_MS = 200;

function setActivity(key: object, activity: Activity | undefined): void {
  const activities = new Map(useStore.getState().activities);
  if (activity) activities.set(key, activity);
  else activities.delete(key);
  useStore.setState({ activities });
}

/** Runs `work` under the page's progress bar and Cancel button. */
export async function track<T>(
  name: string | undefined,
  work: (tracking: Tracking) => Promise<T>,
  control = new AbortController(),
): Promise<T> {
  const activity = { name, startedMs: performance.now(), cancel: () => control.abort() };
  let shownMs = activity.startedMs;
  let ended = false;
  setActivity(control, activity);
  try {
    return await work({
      signal: control.signal,
      onProgress({ share }) {
        if (ended || performance.now() - shownMs < PROGRESS_EVERY_MS) return;
        shownMs = performance.now();
        setActivity(control, { ...activity, share });
      },
    });
  } finally {
    ended = true;
    setActivity(control, undefined);
  }
}
