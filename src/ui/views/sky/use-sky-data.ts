import { useEffect, useMemo, useRef } from 'react';
import type { Size } from '../../../engine/figure/scene';
import { MAP_ID } from '../../../engine/recipe/layout';
import { view as skyKind } from '../../../engine/views/map';
import type { SkyData } from '../../../engine/views/map/data';
import type { SkySpec } from '../../../engine/views/map/look';
import { useDoc } from '../../workspace/state/doc';
import { useSky } from '../../workspace/state/sky';
import { changeDoc } from '../../workspace/state/store';
import type { AnalysisState } from '../../workspace/state/use-analysis';
import { useViewData } from '../../workspace/state/use-view';
import { steadyData } from './steady-data';

/** Only a zoomed sky depends on its room. Any other need not wait to be measured, nor gather again when resized. */
const ANY_SIZE: Size = { width: 1000, height: 600 };

/** The data of a sky. Those of the main one are the first pass over the file, which all else waits for. */
export function useSkyData(view: SkySpec, size: Size): AnalysisState<SkyData> {
  const isMain = view.id === MAP_ID;
  const isZoomed = (view.look.camera?.zoom ?? 1) > 1 && size.width > 0 && size.height > 0;
  const state = useViewData(skyKind, view, isZoomed ? size : ANY_SIZE, { first: isMain });
  const { result, current } = state;
  const drawn = useRef<SkyData>(undefined);
  const data = useMemo(
    () => result && steadyData(drawn.current, result, current),
    [result, current],
  );
  useEffect(() => {
    drawn.current = data;
  }, [data]);

  const docId = useDoc((doc) => doc.id);
  const isRead =
    isMain && (state.error !== undefined || (data !== undefined && data.pending !== 'map'));
  useEffect(() => {
    if (isRead) changeDoc(docId, () => ({ loaded: true }));
  }, [docId, isRead]);
  const offSky = data?.offSky ?? 0;
  useEffect(() => {
    if (!isMain) return undefined;
    useSky.setState({ offSky });
    return () => useSky.setState({ offSky: 0 });
  }, [isMain, offSky]);
  return { ...state, result: data };
}
