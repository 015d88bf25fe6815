import { MAX_ZOOM, type SkyView } from '../../../engine/figure/sky-view';
import type { Frame } from '../../../engine/sky/frame-names';
import { convertPoint } from '../../../engine/sky/frames';
import { currentDoc, type EditOptions, editRecipe, editView } from '../../workspace/state/doc';
import { withSpec } from '../../workspace/state/use-params';
import { MAP_ID, type MapParams } from './use-map';

export function editSkyView(change: Partial<SkyView>, options?: EditOptions): void {
  editView({ sky: { ...currentDoc().recipe.view.sky, ...change } }, options);
}

/** Centres the map on a position in the frame on display, with about `spanDeg` across. */
export function lookAt([lonDeg, latDeg]: readonly [number, number], spanDeg: number): void {
  editSkyView({ camera: { lonDeg, latDeg, zoom: Math.max(1, Math.min(MAX_ZOOM, 180 / spanDeg)) } });
}

/** Shows the sky in another frame. A zoomed view stays on the same stars. */
export function changeFrame(params: MapParams, from: Frame, to: Frame): void {
  void editRecipe((recipe) => {
    const { camera, ...sky } = recipe.view.sky;
    const [lonDeg, latDeg] = convertPoint(camera?.lonDeg ?? 0, camera?.latDeg ?? 0, from, to);
    const kept = camera && camera.zoom > 1 ? { camera: { ...camera, lonDeg, latDeg } } : {};
    const framed = withSpec(recipe, { id: MAP_ID, kind: 'map', params: { ...params, frame: to } });
    return { ...framed, view: { ...recipe.view, sky: { ...sky, ...kept } } };
  });
}
