import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../../engine/errors';
import { isAbort } from './store';

/** Work that newer work replaces gets this long to finish, so a moving brush shows results. */
const GRACE_MS = 150;

export interface WorkState<Result> {
  /** The newest there is: partial, or of earlier work, unless `current` is true. */
  result?: Result;
  current: boolean;
  error?: string;
  /** Set when the user cancelled the work. It starts it again. */
  resume?(): void;
}

interface Shown<Result> {
  result?: Result;
  /** Of the work that ended so. A partial result has none. */
  key?: string;
  error?: string;
  cancelled?: boolean;
}

/** Does `work` whenever `key` changes, and nothing while it is null. One runs at a time, and only the newest waits. */
export function useWork<Result>(
  key: string | null,
  work: (signal: AbortSignal, show: (partial: Result) => void) => Promise<Result>,
): WorkState<Result> {
  const [shown, setShown] = useState<Shown<Result>>({});
  const [tries, setTries] = useState(0);
  const queue = useRef<Promise<void>>(Promise.resolve());
  const latest = useRef(work);
  latest.current = work;

  useEffect(() => {
    if (key === null) return undefined;
    const [control, given] = [new AbortController(), latest.current];
    let replaced = false;
    let startedMs: number | undefined;
    const run = async (): Promise<void> => {
      if (replaced) return;
      startedMs = performance.now();
      try {
        const show = (result: Result): void =>
          void (control.signal.aborted || setShown({ result }));
        setShown({ key, result: await given(control.signal, show) });
      } catch (error) {
        if (!replaced)
          setShown(isAbort(error) ? { key, cancelled: true } : { key, error: messageOf(error) });
      }
    };
    queue.current = queue.current.then(run);
    return () => {
      replaced = true;
      if (startedMs !== undefined)
        setTimeout(() => control.abort(), startedMs + GRACE_MS - performance.now());
    };
  }, [key, tries]);

  if (key === null) return { current: false };
  const mine = shown.key === key;
  return {
    result: shown.result,
    current: mine && shown.result !== undefined,
    error: mine ? shown.error : undefined,
    resume: mine && shown.cancelled ? () => (setShown({}), setTries(tries + 1)) : undefined,
  };
}
