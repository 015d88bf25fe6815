import { useMemo } from 'react';
import { MAP_ID } from '../../../engine/recipe/layout';
import type { View } from '../../../engine/recipe/recipe';
import type { SkyData } from '../../../engine/views/map/data';
import type { SkyLook } from '../../../engine/views/map/look';
import { panelOf, panelView } from '../../../engine/views/map/panel';
import { specOf } from '../../../engine/views/shared/view-kind';
import { loadConstellations } from './constellations';
import { useDoc } from './doc';
import { storedView } from './store';
import { useWork } from './use-work';

/** The stored data of a view. A sky also gets what needs no rows: constellations, and the open panel's layers. */
export function useStoredData({ id, look }: { id: string; look: object }): unknown {
  const own = useDoc((doc) => storedView(doc, id));
  const sky = own?.spec.kind === 'map' ? (own.data as SkyData | undefined) : undefined;
  const isMain = sky !== undefined && id === MAP_ID;
  const panel = useDoc(({ sheet }) => (isMain ? JSON.stringify(panelView(sheet)) : undefined));
  const ofPanel = useDoc((doc) =>
    isMain ? storedView(doc, doc.sheet.layout.panel ?? '') : undefined,
  );
  const wanted = sky !== undefined && (look as SkyLook).overlays.constellations;
  const { result: loaded } = useWork(wanted && !sky.constellations ? id : null, loadConstellations);
  return useMemo(() => {
    if (!sky) return own?.data;
    const view = panel === undefined ? undefined : (JSON.parse(panel) as View);
    const { kind, data } = ofPanel ?? {};
    const kept = sky.panel?.id === view?.id ? sky.panel : undefined;
    return {
      ...sky,
      constellations: wanted ? (sky.constellations ?? loaded) : undefined,
      panel:
        view && kind && data !== undefined
          ? panelOf(kind, data, specOf(kind, { views: [], layout: { panels: {} } }, view))
          : kept,
    };
  }, [own, sky, panel, ofPanel, wanted, loaded]);
}
