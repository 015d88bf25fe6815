import { skyViewOf } from '../../../engine/recipe/figure-parts';
import { useMemo } from 'react';
import { analysis as mapAnalysis } from '../../../engine/analyses/map';
import { analysis as pointsAnalysis, type Point } from '../../../engine/analyses/points';
import type { PointLayer } from '../../../engine/figure/layers';
import { convertPoint } from '../../../engine/sky/frames';
import { pixelAreaDeg2 } from '../../../engine/sky/healpix';
import { type HealpixMap, MAX_MAP_ORDER } from '../../../engine/sky/healpix-map';
import type { Cone } from '../../../engine/sky/regions';
import type { Viewport } from './map/props';
import { useDoc } from '../../workspace/state/doc';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { objectColumns, type ObjectsView, pointLayer } from './objects';
import { MAP_ID } from '../../../engine/recipe/layout';
import { type MainMap, type MapParams } from './use-map';

export const OBJECTS_LAYER = 'objects';
/** More dots than this hide each other, and are slow to draw without a GPU. */
const MAX_OBJECTS = { zoomed: 4000, always: 20_000 };
/** A table this small is shown as objects from the start: as a map it would be a few specks. */
const FEW_ROWS = 200;
const ROWS_PER_PIXEL = 6;
const MIN_SCREEN_PIXELS = { rows: 5, areas: 1.5 };

/** The cone that is in view, or undefined when most of the sky is. */
export function coneInView(viewport: Viewport | undefined): Cone | undefined {
  if (!viewport || viewport.radiusDeg >= 120) return undefined;
  return { lonDeg: viewport.lonDeg, latDeg: viewport.latDeg, radiusDeg: viewport.radiusDeg };
}

/** The finest order whose pixels are at least this large. */
function orderOfArea(pixelDeg2: number): number {
  return Math.min(MAX_MAP_ORDER, Math.floor(Math.log2(pixelAreaDeg2(0) / pixelDeg2) / 2));
}

/** The finest order at which the rows in view still fill their pixels, and pixels can be seen. */
function detailOrder(
  { radiusDeg, degPerPixel }: Viewport,
  rows: number,
  filledDeg2: number,
): number {
  const areaDeg2 = Math.min(filledDeg2, Math.PI * radiusDeg ** 2);
  const pixelDeg2 = Math.max(
    (areaDeg2 * ROWS_PER_PIXEL) / rows,
    (MIN_SCREEN_PIXELS.rows * degPerPixel) ** 2,
  );
  return orderOfArea(pixelDeg2);
}

interface Zoomed {
  detail?: HealpixMap;
  layer?: PointLayer;
  points?: Point[];
}

/** What zooming in adds to the map: finer pixels, and at last the objects themselves. */
export function useZoomed(
  { params, resolved, frame, areas, shown }: MainMap,
  viewport: Viewport | undefined,
  view: ObjectsView,
): Zoomed {
  const fields = useDoc((doc) => doc.description.fields);
  const zoomed = useDoc((doc) => (skyViewOf(doc.sheet).camera?.zoom ?? 1) > 1);
  const { objects: when, colour, size, label } = view;
  const columns = useMemo(
    () => objectColumns(fields, { colour, size, label }),
    [fields, colour, size, label],
  );
  const map = shown.result?.map;
  const few =
    (shown.result?.rows ?? Infinity) <= FEW_ROWS &&
    params.value === undefined &&
    params.nside === undefined;
  const wanted = !areas && viewport !== undefined && (zoomed || few || when === 'always');
  const near = coneInView(viewport);
  const limit = when === 'never' ? 1 : MAX_OBJECTS[when];
  const names = {
    colour: columns.colour?.name,
    size: columns.size?.name,
    label: columns.label?.name,
  };
  const found = useAnalysis(pointsAnalysis, wanted ? { frame, near, limit, ...names } : null, {
    id: MAP_ID,
    lazy: true,
  }).result;
  const drawn = when !== 'never' && found && found.count <= limit ? found : undefined;
  const layer = useMemo(() => drawn && pointLayer(OBJECTS_LAYER, drawn, columns), [drawn, columns]);

  function finerMap(): MapParams | null {
    if (!zoomed || !near || !viewport || !map) return null;
    const at = (order: number, cone: Cone): MapParams | null =>
      order > map.order ? { ...resolved, nside: 2 ** order, near: cone } : null;
    // Only cells of many sizes can have more detail than their map of the whole sky.
    if (areas?.ordering === 'nuniq') {
      const [lonDeg, latDeg] = convertPoint(near.lonDeg, near.latDeg, frame, areas.frame);
      const visible = orderOfArea((MIN_SCREEN_PIXELS.areas * viewport.degPerPixel) ** 2);
      const order = Math.min(visible, Math.log2(params.nside ?? Infinity));
      return at(order, { ...near, lonDeg, latDeg });
    }
    if (areas || !found || drawn || params.nside !== undefined) return null;
    const filledDeg2 = map.pixels.length * pixelAreaDeg2(map.order);
    return at(detailOrder(viewport, found.count, filledDeg2), near);
  }
  const detail = useAnalysis(mapAnalysis, finerMap(), { id: MAP_ID, lazy: true });
  return { detail: detail.current ? detail.result?.map : undefined, layer, points: drawn?.points };
}
