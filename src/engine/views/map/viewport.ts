import type { Size } from '../../figure/scene';
import type { Frame } from '../../sky/frame-names';
import { convertPoint } from '../../sky/frames';
import { pixelAreaDeg2 } from '../../sky/healpix';
import { MAX_MAP_ORDER } from '../../sky/healpix-map';
import { createProjection, visibleRadiusDeg } from '../../sky/projection';
import type { Cone } from '../../sky/regions';
import { displayFrame } from './display-frame';
import type { SkyLook } from './look';

/** Legends take a part of the room, which changes the shape of the rest and so how far it reaches. */
const SLACK = 1.15;
const ROWS_PER_PIXEL = 6;
const MIN_SCREEN_PIXELS = { rows: 5, areas: 1.5 };

export interface Viewport {
  /** In the sky's `frame`, even while a custom one is on display. It holds all that is in view. */
  near: Cone;
  degPerPixel: number;
}

/** Undefined when most of the sky is in view, or the view frames the data. */
export function viewportOf(
  look: SkyLook,
  { width, height }: Size,
  frame: Frame,
): Viewport | undefined {
  const { camera, projection } = look;
  if (!camera || camera.zoom <= 1) return undefined;
  const view = createProjection({ ...camera, name: projection, width, height });
  const radiusDeg = visibleRadiusDeg(view);
  if (radiusDeg >= 120) return undefined;
  const [lonDeg, latDeg] = convertPoint(
    camera.lonDeg,
    camera.latDeg,
    displayFrame(look, frame),
    frame,
  );
  const near = { lonDeg, latDeg, radiusDeg: SLACK * radiusDeg };
  return { near, degPerPixel: view.degPerPixel };
}

/** The finest order whose pixels are at least this large. */
function orderOfArea(pixelDeg2: number): number {
  return Math.min(MAX_MAP_ORDER, Math.floor(Math.log2(pixelAreaDeg2(0) / pixelDeg2) / 2));
}

/** The finest order at which the rows in view still fill their pixels, and pixels can be seen. */
export function orderForRows(
  { near, degPerPixel }: Viewport,
  rows: number,
  filledDeg2: number,
): number {
  const areaDeg2 = Math.min(filledDeg2, Math.PI * near.radiusDeg ** 2);
  const visibleDeg2 = (MIN_SCREEN_PIXELS.rows * degPerPixel) ** 2;
  return orderOfArea(Math.max((areaDeg2 * ROWS_PER_PIXEL) / rows, visibleDeg2));
}

/** The finest order worth drawing for rows that are areas. */
export function orderForAreas({ degPerPixel }: Viewport): number {
  return orderOfArea((MIN_SCREEN_PIXELS.areas * degPerPixel) ** 2);
}
