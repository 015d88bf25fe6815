import { skyViewOf } from '../../../engine/recipe/figure-parts';
import { MAX_ZOOM, type SkyView } from '../../../engine/figure/sky-view';
import type { Frame } from '../../../engine/sky/frame-names';
import { convertPoint } from '../../../engine/sky/frames';
import { type EditOptions, editSheet } from '../../workspace/state/doc';
import { withLook, withView } from '../../../engine/recipe/sheet';
import { MAP_ID } from '../../../engine/recipe/layout';
import { type MapParams } from './use-map';

export function editSkyView(change: Partial<SkyView>, options?: EditOptions): void {
  void editSheet((sheet) => withLook(sheet, MAP_ID, change), options);
}

/** Centres the map on a position in the frame on display, with about `spanDeg` across. */
export function lookAt([lonDeg, latDeg]: readonly [number, number], spanDeg: number): void {
  editSkyView({ camera: { lonDeg, latDeg, zoom: Math.max(1, Math.min(MAX_ZOOM, 180 / spanDeg)) } });
}

/** Shows the sky in another frame. A zoomed view stays on the same stars. */
export function changeFrame(params: MapParams, from: Frame, to: Frame): void {
  void editSheet((sheet) => {
    const { camera } = skyViewOf(sheet);
    const [lonDeg, latDeg] = convertPoint(camera?.lonDeg ?? 0, camera?.latDeg ?? 0, from, to);
    const kept = camera && camera.zoom > 1 ? { ...camera, lonDeg, latDeg } : undefined;
    const framed = withView(sheet, { id: MAP_ID, kind: 'map', params: { ...params, frame: to } });
    return withLook(framed, MAP_ID, { camera: kept });
  });
}
