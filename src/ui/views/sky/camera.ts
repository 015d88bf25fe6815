import { type Camera, MAX_ZOOM } from '../../../engine/figure/sky-view';
import { MAP_ID } from '../../../engine/recipe/layout';
import { lookOf, type Sheet, viewIn, withLook, withView } from '../../../engine/recipe/sheet';
import { customOfName, isCustom } from '../../../engine/sky/custom-frame';
import { type DisplayFrame, FRAMES } from '../../../engine/sky/frame-names';
import { convertPoint } from '../../../engine/sky/frames';
import type { TypedPosition } from '../../../engine/sky/typed-position';
import { areasOf } from '../../../engine/table/areas';
import { displayFrame } from '../../../engine/views/map/display-frame';
import { type SkyLook, skyLook } from '../../../engine/views/map/look';
import { currentDoc, editSheet } from '../../workspace/state/doc';

export function skyLookIn(sheet: Sheet, id: string): Partial<SkyLook> {
  return skyLook.safeParse(lookOf(sheet, id) ?? {}).data ?? {};
}

function frameIn(sheet: Sheet, id: string): DisplayFrame {
  const { fields, position } = currentDoc().description;
  const chosen = FRAMES.find((frame) => frame === viewIn(sheet, id)?.params.frame);
  return displayFrame(skyLookIn(sheet, id), chosen ?? areasOf(fields, position)?.frame ?? 'icrs');
}

/** Centres a sky on a position in any frame, with about `spanDeg` across. */
export function lookAt(at: TypedPosition<DisplayFrame>, spanDeg: number, id = MAP_ID): void {
  void editSheet((sheet) => {
    const [lonDeg, latDeg] = convertPoint(at.lonDeg, at.latDeg, at.frame, frameIn(sheet, id));
    const camera: Camera = { lonDeg, latDeg, zoom: Math.max(1, Math.min(MAX_ZOOM, 180 / spanDeg)) };
    return withLook(sheet, id, { camera });
  });
}

/** The sheet with a sky shown in another frame. A zoomed view stays on the same stars. */
export function withFrame(
  sheet: Sheet,
  id: string,
  to: DisplayFrame,
  from = frameIn(sheet, id),
): Sheet {
  const { camera, customFrame } = skyLookIn(sheet, id);
  const [lonDeg, latDeg] = convertPoint(camera?.lonDeg ?? 0, camera?.latDeg ?? 0, from, to);
  const kept = camera && camera.zoom > 1 ? { ...camera, lonDeg, latDeg } : undefined;
  const params = { ...viewIn(sheet, id)?.params, ...(!isCustom(to) && { frame: to }) };
  const custom = isCustom(to)
    ? { customFrame: customOfName(to), hideCustomFrame: undefined }
    : { hideCustomFrame: customFrame && true };
  return withLook(withView(sheet, { id, kind: 'map', params }), id, { camera: kept, ...custom });
}
