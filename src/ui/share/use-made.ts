import { useEffect, useState } from 'react';
import { messageOf } from '../../engine/errors';
import { areasOf } from '../../engine/table/areas';
import { currentDoc } from '../workspace/state/doc';
import { engine } from '../workspace/state/engine';
import { useSky } from '../workspace/state/sky';
import type { Doc } from '../workspace/state/store';
import type { AnalysisState } from '../workspace/state/use-analysis';
import type { Gathering } from './gather';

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

export function gatheringOf(
  { table, sheet }: Pick<Doc, 'table' | 'sheet'>,
  signal?: AbortSignal,
): Gathering {
  const { map, backdrop } = useSky.getState().shown ?? {};
  const order = (map ?? backdrop)?.order;
  const { fields, position } = currentDoc().description;
  const nside = order === undefined ? undefined : 2 ** order;
  return { engine, table, sheet, signal, nside, areas: areasOf(fields, position) };
}
