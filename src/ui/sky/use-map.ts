import { useEffect } from 'react';
import type { z } from 'zod';
import { analysis as mapAnalysis, type SkyMapResult } from '../../engine/analyses/map';
import type { Frame } from '../../engine/sky/frame-names';
import { nativeFrame } from '../../engine/table/read-positions';
import { useDoc } from '../state/doc';
import { changeDoc, type Doc } from '../state/store';
import { type AnalysisState, useAnalysis, useIsNarrowed } from '../state/use-analysis';
import { useParams } from '../state/use-params';

/** The id of the main map in the recipe, and so of what is selected on it. */
export const MAP_ID = 'map';

export type MapParams = z.input<typeof mapAnalysis.params>;

export interface MainMap {
  params: MapParams;
  setParams(change: Partial<MapParams>): void;
  frame: Frame;
  /** The rows that pass every filter but the map's own selection. */
  shown: AnalysisState<SkyMapResult>;
  /** The rows before any selection. The same as `shown` when no other view has one. */
  whole: AnalysisState<SkyMapResult>;
  /** The parameters of `shown`, with the resolution that was chosen filled in. */
  resolved: MapParams;
}

/** For a file that is itself a HEALPix map, the frame of its pixels. */
function storedFrame({ table, description: { position } }: Doc): Frame | undefined {
  return table.layout.healpix && position ? nativeFrame(position) : undefined;
}

/** The frame that the main map is displayed in. */
export function useMapFrame(): Frame {
  return useDoc((doc) => {
    const chosen = doc.recipe.analyses.find(({ id }) => id === MAP_ID)?.params.frame as
      Frame | undefined;
    return chosen ?? storedFrame(doc) ?? 'icrs';
  });
}

export function useMainMap(): MainMap {
  const [params, setParams] = useParams(MAP_ID, mapAnalysis, {});
  const [id, stored] = [useDoc((doc) => doc.id), useDoc(storedFrame)];
  // Binning the pixels of a HEALPix file in another frame would leave holes, so the view rotates it.
  const computed = stored ? { ...params, frame: stored } : params;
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
  return { params, setParams, frame: useMapFrame(), shown, whole, resolved };
}
