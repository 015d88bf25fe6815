import { InputError, type Problem } from '../engine/errors';

const MAX_RETRIES = 5;
const FIRST_WAIT_MS = 500;
const MAX_WAIT_MS = 30_000;

/** A failure that may pass if the request is repeated. */
export class TransientError extends InputError {
  constructor(
    problem: Problem,
    readonly advice: { maxRetries?: number; waitMs?: number } = {},
  ) {
    super(problem);
  }
}

export interface RetryOptions {
  signal?: AbortSignal;
  /** Replaces the timer. */
  sleep?(ms: number, signal?: AbortSignal): Promise<void>;
}

/** Ends early when the signal aborts. */
function sleepOnTimer(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(wake, ms);
    function wake(): void {
      clearTimeout(timer);
      signal?.removeEventListener('abort', wake);
      resolve();
    }
    signal?.addEventListener('abort', wake);
  });
}

/** Repeats `attempt` after a `TransientError`, with waits that double, a bounded number of times. */
export async function withRetries<Result>(
  attempt: () => Promise<Result>,
  { signal, sleep = sleepOnTimer }: RetryOptions,
): Promise<Result> {
  for (let retries = 0; ; retries++) {
    try {
      return await attempt();
    } catch (error) {
      signal?.throwIfAborted();
      if (!(error instanceof TransientError)) throw error;
      const { maxRetries = MAX_RETRIES, waitMs = 0 } = error.advice;
      if (retries >= maxRetries) throw new InputError(error.problem);
      // The random part keeps workers that failed together from coming back together.
      const backOffMs = FIRST_WAIT_MS * 2 ** retries * (1 - Math.random() / 4);
      await sleep(Math.min(MAX_WAIT_MS, Math.max(waitMs, backOffMs)), signal);
      signal?.throwIfAborted();
    }
  }
}
