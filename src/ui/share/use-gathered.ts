import { useCallback, useState } from 'react';
import { type Gathered, gatherResults } from '../../engine/share/gather';
import { useDoc } from '../workspace/state/doc';
import { sourceOfDoc } from '../workspace/state/source';
import type { Doc } from '../workspace/state/store';
import type { AnalysisState } from '../workspace/state/use-analysis';
import { shownSize } from '../workspace/state/use-view';
import { useMade } from './use-made';

/** The current table, as the same object while only the title changes, since no result depends on that. */
export function useSharedDoc(): Doc {
  const doc = useDoc((whole) => whole);
  const key = JSON.stringify({ ...doc.sheet, title: undefined });
  const [held, setHeld] = useState({ key, doc });
  if (held.key !== key) setHeld({ key, doc });
  return held.doc;
}

/** What the views of a table show now. Results that came without their rows are passed on as they are. */
export async function gatherDoc(doc: Doc, signal: AbortSignal): Promise<Gathered> {
  const { stored, sheet, table } = doc;
  if (stored) return { results: { ...stored.results, sheet }, leftOut: [] };
  return gatherResults(sourceOfDoc(doc, signal), {
    sizeOf: (id) => shownSize(table, id),
    allRows: () => table.rows,
  });
}

export function useGathered(): AnalysisState<Gathered> {
  const doc = useSharedDoc();
  return useMade(useCallback((signal) => gatherDoc(doc, signal), [doc]));
}
