/** A sky as marks, for scenes. The page's own renderer paints the same raster and overlay. */
import type { Frame } from '../sky/frame-names';
import { createProjection, type Projection, type ScreenPoint } from '../sky/projection';
import { createLookup, type Lookup } from './lookup';
import type { PathMark } from './marks';
import { THEME_COLOURS } from './palette';
import { paintRaster, type Raster } from './raster';
import { type Box, type Canvas, corners, type Mark, type Size } from './scene';
import { cameraOf, overlayOf, rasterLayersOf, type SkyContent } from './sky-content';

/** The lines and dots of a sky are made for text of this size, and then scaled to that of the canvas. */
const SCREEN_FONT_PX = 12;
/** More samples than this would cost memory and show nothing new. */
const MAX_SAMPLES = 8_000_000;
/** A lookup up to this size is kept for the next sky, as small multiples all share one. */
const KEPT_SAMPLES = 500_000;

/** The view of a sky that fills this much of a canvas. One of its pixels is `unit` long there. */
export function skyProjection(
  content: SkyContent,
  { width, height }: Size,
  { fontPx }: Pick<Canvas, 'fontPx'>,
): { view: Projection; unit: number } {
  const unit = fontPx / SCREEN_FONT_PX;
  const size = { width: Math.max(1, width / unit), height: Math.max(1, height / unit) };
  const name = content.view.projection;
  return { view: createProjection({ ...cameraOf(content), name, ...size, marginPx: 1 }), unit };
}

let last: { key: string; lookup: Lookup } | undefined;

function rasterOf(content: SkyContent, view: Projection, wanted: number): Raster {
  const density = Math.min(wanted, Math.sqrt(MAX_SAMPLES / (view.width * view.height)));
  const lookups = new Map<Frame, Lookup>();
  const lookupFor = ({ frame }: { frame: Frame }): Lookup => {
    const key = JSON.stringify([view, content.frame, frame, density]);
    const known = lookups.get(frame) ?? (last?.key === key ? last.lookup : undefined);
    const lookup = known ?? createLookup(view, content.frame, frame, density);
    lookup.fill(lookup.rows);
    lookups.set(frame, lookup);
    if (lookup.finePixels.length <= KEPT_SAMPLES) last = { key, lookup };
    return lookup;
  };
  return paintRaster(view, lookupFor, rasterLayersOf(content), THEME_COLOURS[content.theme]);
}

/** A sky in a box, with no labels of coordinates. Objects and constellations are named if `isNamed`. */
export function skyMarks(
  content: SkyContent,
  box: Box,
  canvas: Pick<Canvas, 'fontPx' | 'density'>,
  isNamed = false,
): Mark {
  const { view, unit } = skyProjection(content, box, canvas);
  const overlay = overlayOf(content, view, isNamed ? SCREEN_FONT_PX : 0, true);
  const scaled = (lines: ScreenPoint[][]): ScreenPoint[][] =>
    lines.map((line) => line.map(([x, y]) => [x * unit, y * unit]));
  const path = ({ lines, stroke, ...rest }: PathMark): Mark => ({
    kind: 'path',
    ...rest,
    lines: scaled(lines),
    stroke: stroke && {
      ...stroke,
      width: stroke.width * unit,
      dash: stroke.dash?.map((length) => length * unit),
    },
  });
  const inside = { x: 0, y: 0, width: view.width * unit, height: view.height * unit };
  const raster = rasterOf(content, view, (canvas.density ?? 1) * unit);
  const dots = overlay.dots.map(({ x, y, radius, colour }) => {
    return { x: x * unit, y: y * unit, radius: radius * unit, colour };
  });
  const data: Mark[] = [
    { kind: 'image', ...inside, raster },
    { kind: 'dots', dots },
  ];
  const marks: Mark[] = [
    { kind: 'group', clip: scaled(overlay.outline), marks: data },
    ...overlay.paths.map(path),
    ...overlay.labels.map(({ x, y, size, ...label }): Mark => {
      return { kind: 'text', ...label, x: x * unit, y: y * unit, size: size * unit };
    }),
  ];
  return { kind: 'group', x: box.x, y: box.y, clip: [corners(inside)], marks };
}
