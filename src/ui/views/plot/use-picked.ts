import { useRef, useState } from 'react';
import { analysis as nearest } from '../../../engine/analyses/scatter-nearest';
import type { Area } from '../../../engine/figure/scene';
import type { PlotData } from '../../../engine/views/scatter/data';
import { cellAt, nearestParams, type PlotPoint, pointAt } from '../../../engine/views/scatter/pick';
import { currentDoc, useDoc, useHasRows } from '../../workspace/state/doc';
import { sourceOfDoc } from '../../workspace/state/source';
import { attempt } from '../../workspace/state/store';
import type { Gestures } from './gestures';
import type { Pair } from './pixels';

export type PlotRow = Omit<PlotPoint, 'at'>;

const CLOSE_PX = 4;

/** The point that is meant at a pixel. Over a cell of many rows, one far away is not. */
export function pointMeant(
  data: PlotData,
  area: Area,
  at: Pair,
  reachPx: number,
): PlotPoint | undefined {
  return pointAt(data, area, at, cellAt(data, area, at) ? Math.min(reachPx, CLOSE_PX) : reachPx);
}

/** The row whose card is open. Where rows are drawn as density, the table is searched for it. */
export function usePicked(
  id: string,
  data: PlotData,
  area: Area,
): Pick<Gestures, 'pick' | 'unpick'> & { picked?: PlotRow } {
  const [table, hasRows] = [useDoc((doc) => doc.table), useHasRows()];
  const [last, setLast] = useState<{ row: PlotRow; table: object }>();
  const search = useRef<AbortController>(undefined);
  const picked = last?.table === table ? last.row : undefined;

  function show(row?: PlotRow | null): void {
    search.current?.abort();
    setLast(row ? { row, table } : undefined);
  }

  function pick(at: Pair, reachPx: number): void {
    if (!hasRows) return;
    const point = pointMeant(data, area, at, reachPx);
    if (point || data.shown.cells.index.length === 0) return show(point);
    search.current?.abort();
    const { signal } = (search.current = new AbortController());
    const params = nearestParams(data, area, at, Math.min(reachPx, area.width));
    void attempt(async () => {
      const row = await sourceOfDoc(currentDoc(), signal).run(nearest, params, { id });
      if (!signal.aborted) show(row);
    });
  }

  return { picked, pick, unpick: () => (show(), picked !== undefined) };
}
