import { type Camera, MAX_ZOOM } from '../../../engine/figure/sky-view';
import { MAP_ID } from '../../../engine/recipe/layout';
import { lookOf, type Sheet, viewIn, withLook, withView } from '../../../engine/recipe/sheet';
import type { Frame } from '../../../engine/sky/frame-names';
import { convertPoint } from '../../../engine/sky/frames';
import type { LonLat } from '../../../engine/sky/vector';
import { skyLook } from '../../../engine/views/map/look';
import { editSheet } from '../../workspace/state/doc';

/** Undefined while a sky frames its data. */
export function cameraIn(sheet: Sheet, id: string): Camera | undefined {
  return skyLook.safeParse(lookOf(sheet, id) ?? {}).data?.camera;
}

/** Centres a sky on a position in the frame on display, with about `spanDeg` across. */
export function lookAt([lonDeg, latDeg]: Readonly<LonLat>, spanDeg: number, id = MAP_ID): void {
  const camera = { lonDeg, latDeg, zoom: Math.max(1, Math.min(MAX_ZOOM, 180 / spanDeg)) };
  void editSheet((sheet) => withLook(sheet, id, { camera }));
}

/** Shows a sky in another frame. A zoomed view stays on the same stars. */
export function changeFrame(id: string, from: Frame, to: Frame): void {
  void editSheet((sheet) => {
    const camera = cameraIn(sheet, id);
    const [lonDeg, latDeg] = convertPoint(camera?.lonDeg ?? 0, camera?.latDeg ?? 0, from, to);
    const kept = camera && camera.zoom > 1 ? { ...camera, lonDeg, latDeg } : undefined;
    const params = { ...viewIn(sheet, id)?.params, frame: to };
    return withLook(withView(sheet, { id, kind: 'map', params }), id, { camera: kept });
  });
}
