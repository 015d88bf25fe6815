import type { Frame } from '../sky/frame-names';
import type { HealpixMap } from '../sky/healpix-map';
import type { Projection, ScreenPoint } from '../sky/projection';
import { createClipper } from '../sky/projection-paths';
import { colourScale, type ColourScale, type Legend } from './colour-scale';
import { dotScale, dotsOf, fixedColour, type Dot } from './dots';
import { guideMarks, type Drawing, type Marks } from './guides';
import type { Constellation, PointLayer, Shape, ShapeLegend } from './layers';
import { withoutCollisions, type PathMark, type TextMark } from './marks';
import { THEME_COLOURS, type ThemeColours, type Theme } from './palette';
import { backdropRasterLayer, rasterLayerOf, type RasterLayer } from './raster';
import { memoize } from './memoize';
import { traceShape } from './shapes';
import type { PaletteName, ScaleName, SkyView } from './sky-view';

/** Objects are named on the map while no more than this many are in view. */
const MAX_NAMED_DOTS = 40;

/** Everything that a sky map shows, on the page or in a figure. */
export interface SkyContent {
  map: HealpixMap | null;
  /** The unfiltered map, shown faintly behind. */
  backdrop?: HealpixMap | null;
  /** A finer map of the region in view, drawn over `map`. The colour bar is then its own. */
  detail?: HealpixMap | null;
  /** The frame on display, which need not be that of the maps. */
  frame: Frame;
  view: SkyView;
  theme: Theme;
  /** A colour range shared between maps. */
  domain?: readonly [number, number];
  points?: PointLayer[];
  shapes?: Shape[];
  shapeLegend?: ShapeLegend;
  constellations?: Constellation[];
}

/** What is drawn over the raster, in screen pixels. */
export interface Overlay extends Marks {
  /** The edge of the sky, or of the screen where the sky fills it. */
  outline: ScreenPoint[][];
  dots: Dot[];
  areas: { shape: Shape; lines: ScreenPoint[][] }[];
}

/** Names a line or a dot of one colour. */
export interface Key {
  label: string;
  colour: string;
  mark: 'dot' | 'line' | 'dashes';
}

const scaleOf = memoize(
  (
    values: ArrayLike<number>,
    palette: PaletteName,
    scale?: ScaleName,
    low?: number,
    high?: number,
  ) =>
    colourScale(values, { palette, scale, domain: low === undefined ? low : [low, high ?? low] }),
);

function mapScale(map: HealpixMap, { view, domain }: SkyContent): ColourScale {
  return scaleOf(map.values, view.palette, view.scale, domain?.[0], domain?.[1]);
}

const shapeValues = memoize((shapes: Shape[]) => shapes.flatMap(({ value }) => value ?? []));

function shapeScale({ shapes, shapeLegend, view }: SkyContent): ColourScale | null {
  const values = shapes ? shapeValues(shapes) : [];
  if (values.length === 0) return null;
  const { palette = view.palette, scale = view.scale, domain } = shapeLegend ?? {};
  return scaleOf(values, palette, scale, domain?.[0], domain?.[1]);
}

/** The maps to paint, the lowest first. */
export function rasterLayersOf(content: SkyContent): RasterLayer[] {
  const { map, backdrop, detail, points = [] } = content;
  const themeColours = THEME_COLOURS[content.theme];
  // Objects would be lost in the map at full strength, unless they have a colour of their own.
  const strengths = points.map(({ lonDeg, colour }) =>
    lonDeg.length === 0 ? 1 : typeof colour === 'string' ? 0.7 : 0.3,
  );
  const opacity = Math.min(1, ...strengths);
  const layer = (of: HealpixMap): RasterLayer =>
    rasterLayerOf(of, mapScale(of, content), themeColours, opacity);
  return [
    ...(backdrop && backdrop !== map ? [backdropRasterLayer(backdrop, themeColours)] : []),
    ...(map ? [layer(map)] : []),
    ...(detail ? [{ ...layer(detail), hidesOrder: map?.order }] : []),
  ];
}

export function legendsOf(content: SkyContent): Legend[] {
  const { points = [], shapeLegend, view } = content;
  const map = content.detail?.pixels.length ? content.detail : content.map;
  const legends: Legend[] = [];
  if (map?.pixels.length) {
    legends.push({ label: map.label, unit: map.unit, scale: mapScale(map, content) });
  }
  const scale = shapeScale(content);
  if (scale) legends.push({ label: shapeLegend?.label ?? '', unit: shapeLegend?.unit, scale });
  for (const layer of points) {
    const scale = dotScale(layer, view.palette);
    if (scale && typeof layer.colour === 'object') {
      legends.push({ label: layer.colour.label, unit: layer.colour.unit, scale });
    }
  }
  return legends;
}

export function keysOf(
  { points = [], view, theme }: SkyContent,
  names: { galacticPlane: string; ecliptic: string },
): Key[] {
  const themeColours = THEME_COLOURS[theme];
  const keys = points.flatMap((layer): Key[] =>
    layer.name && typeof layer.colour !== 'object'
      ? [{ label: layer.name, colour: fixedColour(layer, themeColours), mark: 'dot' }]
      : [],
  );
  if (view.overlays.galacticPlane) {
    keys.push({ label: names.galacticPlane, colour: themeColours.galacticPlane, mark: 'line' });
  }
  if (view.overlays.ecliptic) {
    keys.push({ label: names.ecliptic, colour: themeColours.ecliptic, mark: 'dashes' });
  }
  return keys;
}

/** A line in the accent colour, cased so that it shows on any colour of a map. */
function selectionMarks(lines: ScreenPoint[][], themeColours: ThemeColours): PathMark[] {
  const fill = { colour: themeColours.accent, opacity: 0.08 };
  return [
    { lines, closed: true, fill, stroke: { colour: themeColours.empty, opacity: 0.7, width: 3.5 } },
    { lines, closed: true, stroke: { colour: themeColours.accent, opacity: 1, width: 1.5 } },
  ];
}

/** One mark per colour and one for all the borders, however many shapes there are. */
function filledMarks(
  areas: Overlay['areas'],
  scale: ColourScale,
  themeColours: ThemeColours,
): PathMark[] {
  const byColour = new Map<string, ScreenPoint[][]>();
  for (const { shape, lines } of areas) {
    const colour = scale.colours[scale.level(shape.value ?? NaN)] ?? themeColours.muted;
    if (!byColour.has(colour)) byColour.set(colour, []);
    byColour.get(colour)?.push(...lines);
  }
  const stroke = {
    colour: themeColours.empty,
    opacity: 0.55,
    width: areas.length > 1500 ? 0.4 : 0.8,
  };
  return [
    ...[...byColour].map(([colour, lines]) => ({
      lines,
      closed: true,
      fill: { colour, opacity: 0.92 },
    })),
    { lines: areas.flatMap(({ lines }) => lines), closed: true, stroke },
  ];
}

function dotLabels(dots: Dot[], { themeColours, fontPx }: Drawing): TextMark[] {
  const named = dots.filter(({ layer, index }) => layer.labels?.[index]);
  if (named.length > MAX_NAMED_DOTS) return [];
  return named.map(({ x, y, radius, layer, index }) => ({
    text: layer.labels?.[index] ?? '',
    x: x + radius + 4,
    y,
    anchor: 'start',
    size: fontPx,
    colour: themeColours.text,
    halo: themeColours.empty,
  }));
}

/** With a `fontPx` of 0 there are no labels. */
export function overlayOf(content: SkyContent, view: Projection, fontPx: number): Overlay {
  const { frame, points = [], shapes = [], constellations = [] } = content;
  const themeColours = THEME_COLOURS[content.theme];
  const clip = createClipper(view);
  const drawing = { view, frame, clip, themeColours, fontPx };
  const outline = clip({ type: 'Sphere' });
  const guides = guideMarks(drawing, content.view.overlays, constellations);
  const dots = points.flatMap((layer) =>
    dotsOf(view, frame, layer, content.view.palette, themeColours),
  );
  const areas = shapes
    .map((shape) => ({ shape, lines: traceShape(view, frame, clip, shape) }))
    .filter(({ lines }) => lines.length > 0);
  const scale = shapeScale(content);
  const filled = areas.filter(({ shape }) => shape.value !== undefined);
  const selected = areas.filter(({ shape }) => shape.value === undefined);
  const labels = [...guides.flatMap((marks) => marks.labels), ...dotLabels(dots, drawing)];
  return {
    outline,
    dots,
    areas,
    paths: [
      ...(scale ? filledMarks(filled, scale, themeColours) : []),
      ...guides.flatMap((marks) => marks.paths),
      {
        lines: outline,
        closed: true,
        stroke: { colour: themeColours.outline, opacity: 1, width: 1 },
      },
      ...selected.flatMap(({ lines }) => selectionMarks(lines, themeColours)),
    ],
    labels: fontPx > 0 ? withoutCollisions(labels, view.width, view.height) : [],
  };
}
