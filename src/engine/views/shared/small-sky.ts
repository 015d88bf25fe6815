/** Skies in the pictures of analyses. They follow the look of the main sky, but frame their own data. */
import type { z } from 'zod';
import { frameData } from '../../figure/camera';
import type { Labels } from '../../figure/labels';
import type { Shape, ShapeLegend } from '../../figure/layers';
import { memoize } from '../../figure/memoize';
import type { Box, Canvas, Scene } from '../../figure/scene';
import { legendsOf, type SkyContent } from '../../figure/sky-content';
import { skyMarks } from '../../figure/sky-marks';
import { type Camera, skyViewSchema } from '../../figure/sky-view';
import { MAP_ID } from '../../recipe/layout';
import { lookOf, type Sheet } from '../../recipe/sheet';
import type { Frame } from '../../sky/frame-names';
import { nestedPixel, pixelBoundary } from '../../sky/healpix';
import type { LonLat } from '../../sky/vector';
import { mapMessages } from '../map/messages';
import { colourBarBeside } from './parts';

export const skyStyleSchema = skyViewSchema.omit({ camera: true });

export type SkyStyle = z.output<typeof skyStyleSchema>;

export const USUAL_SKY = skyStyleSchema.parse({});

export function skyStyleOf(sheet: Sheet): SkyStyle {
  return skyStyleSchema.safeParse(lookOf(sheet, MAP_ID) ?? {}).data ?? USUAL_SKY;
}

const FINE_ORDER = 20;

function cornersOf(shape: Shape): LonLat[] {
  if (shape.kind === 'cell') return pixelBoundary(shape.order, shape.pixel, 1);
  if (shape.kind !== 'box') return [];
  const { lonMinDeg, lonMaxDeg, latMinDeg, latMaxDeg } = shape;
  return [lonMinDeg, (lonMinDeg + lonMaxDeg) / 2, lonMaxDeg].flatMap((lonDeg): LonLat[] => [
    [lonDeg, latMinDeg],
    [lonDeg, latMaxDeg],
  ]);
}

const cameraOn = memoize((shapes: Shape[], frame: Frame): Camera => {
  const pixels = Float64Array.from(shapes.flatMap(cornersOf), (at) =>
    nestedPixel(FINE_ORDER, ...at),
  );
  return frameData({ order: FINE_ORDER, frame, pixels: pixels.sort(), values: pixels, label: '' });
});

export interface Tiling {
  /** Boxes or HEALPix cells, in `frame`. */
  shapes: Shape[];
  shapeLegend: ShapeLegend;
  frame: Frame;
}

/** Filled shapes on a sky, with their colour bar unless the labels hide it. */
export function tilingScene(
  tiling: Tiling,
  style: SkyStyle,
  labels: Labels,
  canvas: Canvas,
): Scene {
  const view = { ...style, camera: cameraOn(tiling.shapes, tiling.frame) };
  const content: SkyContent = { ...tiling, map: null, view, theme: canvas.theme };
  const { width, height } = canvas;
  const [bar] = legendsOf(content, mapMessages[canvas.language]).map((legend) =>
    colourBarBeside(legend, labels, canvas),
  );
  const box: Box = { x: 0, y: 0, width: Math.max(1, width - (bar?.width ?? 0)), height };
  return { width, height, marks: [skyMarks(content, box, canvas), ...(bar?.marks ?? [])] };
}
