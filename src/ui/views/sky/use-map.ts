import { MAP_ID } from '../../../engine/recipe/layout';
import { useEffect, useMemo } from 'react';
import type { z } from 'zod';
import { analysis as mapAnalysis, type SkyMapResult } from '../../../engine/analyses/map';
import type { Frame } from '../../../engine/sky/frame-names';
import { type Areas, areasOf } from '../../../engine/table/areas';
import { useDoc } from '../../workspace/state/doc';
import { changeDoc } from '../../workspace/state/store';
import { type AnalysisState, useAnalysis, useIsNarrowed } from '../../workspace/state/use-analysis';
import { useParams } from '../../workspace/state/use-params';

export type MapParams = z.input<typeof mapAnalysis.params>;

export interface MainMap {
  params: MapParams;
  setParams(change: Partial<MapParams>): void;
  /** The frame on display. A map of areas stays in its own, and is rotated as it is drawn. */
  frame: Frame;
  areas?: Areas;
  /** The rows that pass every filter but the map's own selection. */
  shown: AnalysisState<SkyMapResult>;
  /** The rows before any selection. The same as `shown` when no other view has one. */
  whole: AnalysisState<SkyMapResult>;
  /** The parameters of `shown`, with the resolution that was chosen filled in. */
  resolved: MapParams;
}

function useAreas(): Areas | undefined {
  const { fields, position } = useDoc((doc) => doc.description);
  return useMemo(() => areasOf(fields, position), [fields, position]);
}

/** The frame that the main map is displayed in. */
export function useMapFrame(): Frame {
  const chosen = useDoc((doc) => doc.sheet.views.find(({ id }) => id === MAP_ID)?.params.frame);
  const areas = useAreas();
  return (chosen as Frame | undefined) ?? areas?.frame ?? 'icrs';
}

export function useMainMap(): MainMap {
  const [params, setParams] = useParams(MAP_ID, mapAnalysis, {});
  const [id, areas] = [useDoc((doc) => doc.id), useAreas()];
  const computed = areas ? { ...params, frame: areas.frame, forDisplay: true } : params;
  const whole = useAnalysis(mapAnalysis, computed, { whole: true, first: true });
  const resolved = {
    ...computed,
    nside: whole.result ? 2 ** whole.result.map.order : params.nside,
  };
  const narrowed = useIsNarrowed(MAP_ID);
  const selected = useAnalysis(mapAnalysis, narrowed && whole.current ? resolved : null, {
    id: MAP_ID,
  });
  const over = whole.current || whole.error !== undefined;
  useEffect(() => {
    if (over) changeDoc(id, () => ({ loaded: true }));
  }, [id, over]);
  const waiting = { ...whole, current: false };
  const shown = !narrowed
    ? whole
    : selected.result || selected.error || selected.resume
      ? selected
      : waiting;
  return { params, setParams, frame: useMapFrame(), areas, shown, whole, resolved };
}
