import { useCallback, useState } from 'react';
import { type Gathered, gatherResults } from '../../engine/share/gather';
import { checkedResults } from '../../engine/share/open-views';
import { holdingRows, withoutSingleRows } from '../../engine/share/single-rows';
import { useDoc } from '../workspace/state/doc';
import { sourceOfDoc } from '../workspace/state/source';
import type { Doc } from '../workspace/state/store';
import { shownSize } from '../workspace/state/use-view';

export interface Shared extends Gathered {
  /** Whether any view draws single rows, even if those are left out here. */
  drawsRows: boolean;
}

/** The current table, as the same object while only the title changes, since no result depends on that. */
export function useSharedDoc(): Doc {
  const doc = useDoc((whole) => whole);
  const key = JSON.stringify({ ...doc.sheet, title: undefined });
  const [held, setHeld] = useState({ key, doc });
  if (held.key !== key) setHeld({ key, doc });
  return held.doc;
}

async function gatherDoc(doc: Doc, signal: AbortSignal): Promise<Gathered> {
  const { stored, sheet, table } = doc;
  if (stored) return { results: await checkedResults({ ...stored.results, sheet }), leftOut: [] };
  return gatherResults(sourceOfDoc(doc, signal), {
    sizeOf: (id) => shownSize(table, id),
    allRows: () => table.rows,
  });
}

/** Gathers what the current table's views show. It is a new function only when that may have changed. */
export function useGather(withSingleRows: boolean): (signal: AbortSignal) => Promise<Shared> {
  const doc = useSharedDoc();
  return useCallback(
    async (signal) => {
      const { results, leftOut } = await gatherDoc(doc, signal);
      const drawsRows = (await holdingRows(results.results)).length > 0;
      const kept = withSingleRows ? results : await withoutSingleRows(results);
      return { results: kept, leftOut, drawsRows };
    },
    [doc, withSingleRows],
  );
}
