import { useMemo } from 'react';
import { MAP_ID } from '../../../engine/recipe/layout';
import { viewIn } from '../../../engine/recipe/sheet';
import { type Frame, FRAMES } from '../../../engine/sky/frame-names';
import { type Areas, areasOf } from '../../../engine/table/areas';
import { useDoc } from '../../workspace/state/doc';

/** How the rows lie on the sky, if they are the pixels of a map or the cells of a MOC. */
export function useAreas(): Areas | undefined {
  const { fields, position } = useDoc((doc) => doc.description);
  return useMemo(() => areasOf(fields, position), [fields, position]);
}

/** The frame that a sky is displayed in, or was before a custom one. */
export function useMapFrame(id = MAP_ID): Frame {
  const chosen = useDoc(({ sheet }) => viewIn(sheet, id)?.params.frame);
  const areas = useAreas();
  return FRAMES.find((frame) => frame === chosen) ?? areas?.frame ?? 'icrs';
}
