import { useEffect, useState } from 'react';
import { messageOf } from '../../engine/errors';
import type { AnalysisState } from '../workspace/state/use-analysis';

/** The outcome of `make`, which is memoised, and is run again when it changes. For `<Outcome>`. */
export function useMade<Made>(make: (signal: AbortSignal) => Promise<Made>): AnalysisState<Made> {
  const [last, setLast] = useState<{ make?: unknown; result?: Made; error?: string }>({});
  useEffect(() => {
    const control = new AbortController();
    const { signal } = control;
    make(signal).then(
      (result) => signal.aborted || setLast({ make, result }),
      (error: unknown) => signal.aborted || setLast({ make, error: messageOf(error) }),
    );
    return () => control.abort();
  }, [make]);
  const current = last.make === make;
  // What was made before must not be shared in the belief that it is what is now asked for.
  const { result, error } = current ? last : {};
  return { result, error, current, notices: [] };
}
