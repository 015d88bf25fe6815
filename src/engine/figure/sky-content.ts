import { group } from 'd3-array';
import type { DisplayFrame } from '../sky/frame-names';
import type { HealpixMap } from '../sky/healpix-map';
import type { Projection, ScreenPoint } from '../sky/projection';
import { createClipper } from '../sky/projection-paths';
import { type Border, borderMarks } from './borders';
import { frameData, WHOLE_SKY } from './camera';
import { colourScale, type ColourScale, type Legend, type ScaleOptions } from './colour-scale';
import { dotsOf, fixedColour, type Dot } from './dots';
import { guideMarks, type Drawing, type Marks } from './guides';
import type { Constellation, PointLayer, Shape, ShapeLegend, Tints } from './layers';
import type { Key } from './legend';
import { withoutCollisions, type PathMark, type TextMark } from './marks';
import { PAIR_RING_PX, type PairLayer, pairMarks } from './pair-marks';
import { THEME_COLOURS, type ThemeColours, type Theme } from './palette';
import {
  backdropRasterLayer,
  neutralColours,
  rasterLayerOf,
  tintRasterLayer,
  type RasterLayer,
} from './raster';
import { memoize } from './memoize';
import { traceShape } from './shapes';
import type { Camera, SkyView } from './sky-view';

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
  frame: DisplayFrame;
  view: SkyView;
  theme: Theme;
  /** A colour range shared between maps. */
  domain?: readonly [number, number];
  /** The ends of the colour scale: that of objects with values if there are any, else the map's. */
  limits?: { min?: number; max?: number };
  /** The map is grey, since colours stand for subsets. */
  isNeutral?: boolean;
  /** Drawn over the maps. */
  tints?: Tints;
  /** The map that a view without a camera frames, if that is not the backdrop or `map`. */
  extent?: HealpixMap | null;
  /** Keys for what does not name itself, such as classes. */
  keys?: Key[];
  points?: PointLayer[];
  pairs?: PairLayer;
  shapes?: Shape[];
  borders?: Border[];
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

const framing = memoize((map: HealpixMap, frame: DisplayFrame) => frameData(map, frame));

/** The camera of the view, or else one that frames the data. */
export function cameraOf({ view, extent, backdrop, map, frame }: SkyContent): Camera {
  const whole = extent ?? backdrop ?? map;
  return view.camera ?? (whole ? framing(whole, frame) : WHOLE_SKY);
}

const scaleOf = memoize((values: ArrayLike<number>, options: string) =>
  colourScale(values, JSON.parse(options) as ScaleOptions),
);

/** The same object for as long as the values and the options stay the same. */
function scaleFor(values: ArrayLike<number>, options: ScaleOptions): ColourScale {
  return scaleOf(values, JSON.stringify(options));
}

const inGrey = memoize((scale: ColourScale, themeColours: ThemeColours) => ({
  ...scale,
  colours: neutralColours(themeColours),
}));

const dotsWithValues = ({ points = [] }: SkyContent): PointLayer[] =>
  points.filter(({ colour, lonDeg }) => typeof colour === 'object' && lonDeg.length > 0);

function mapScale(map: HealpixMap, content: SkyContent): ColourScale {
  const { view, domain, limits, isNeutral, theme } = content;
  const own = dotsWithValues(content).length === 0 && limits;
  const scale = scaleFor(map.values, { palette: view.palette, scale: view.scale, domain, ...own });
  return isNeutral ? inGrey(scale, THEME_COLOURS[theme]) : scale;
}

/** Null for a layer of one colour. */
function dotScale({ colour }: PointLayer, { view, limits }: SkyContent): ColourScale | null {
  if (typeof colour !== 'object') return null;
  return scaleFor(colour.sample ?? colour.values, {
    palette: view.palette,
    scale: view.scale,
    ofDots: true,
    ...limits,
  });
}

const shapeValues = memoize((shapes: Shape[]) => shapes.flatMap(({ value }) => value ?? []));

function shapeScale({ shapes, shapeLegend, view }: SkyContent): ColourScale | null {
  const values = shapes ? shapeValues(shapes) : [];
  if (values.length === 0) return null;
  const { palette = view.palette, scale = view.scale, domain } = shapeLegend ?? {};
  return scaleFor(values, { palette, scale, domain });
}

/** The maps to paint, the lowest first. */
export function rasterLayersOf(content: SkyContent): RasterLayer[] {
  const { map, backdrop, detail, tints, points = [] } = content;
  const themeColours = THEME_COLOURS[content.theme];
  // Objects would be lost in the map at full strength, unless they have a colour of their own.
  const strengths = points.map(({ lonDeg, colour }) =>
    lonDeg.length === 0 ? 1 : typeof colour === 'string' ? 0.7 : 0.3,
  );
  const opacity = content.isNeutral ? 1 : Math.min(1, ...strengths);
  const layer = (of: HealpixMap): RasterLayer =>
    rasterLayerOf(of, mapScale(of, content), themeColours, opacity);
  return [
    ...(backdrop && backdrop !== map ? [backdropRasterLayer(backdrop, themeColours)] : []),
    ...(map ? [layer(map)] : []),
    ...(detail ? [{ ...layer(detail), hidesOrder: map?.order }] : []),
    ...(tints ? [tintRasterLayer(tints, themeColours)] : []),
  ];
}

/** What two values of a map are called. Any other is an expression, and so in no language. */
export type MeasureNames = Record<'count' | 'density', string>;

export function measureName(label: string, names: MeasureNames): string {
  return label === 'count' || label === 'density' ? names[label] : label;
}

export function legendsOf(content: SkyContent, names: MeasureNames): Legend[] {
  const { points = [], shapeLegend } = content;
  const map = content.detail?.pixels.length ? content.detail : content.map;
  const legends: Legend[] = [];
  // A map that tints cover has no colour of its own left to explain.
  if (map && map.pixels.length > (content.tints?.map.pixels.length ?? 0)) {
    const label = measureName(map.title ?? map.label, names);
    legends.push({ label, unit: map.unit, scale: mapScale(map, content) });
  }
  const scale = shapeScale(content);
  const label = measureName(shapeLegend?.label ?? '', names);
  if (scale) legends.push({ label, unit: shapeLegend?.unit, scale });
  for (const layer of points) {
    const scale = dotScale(layer, content);
    if (scale && typeof layer.colour === 'object') {
      legends.push({ label: layer.colour.label, unit: layer.colour.unit, scale });
    }
  }
  return legends;
}

export function keysOf(
  { points = [], keys: given = [], view, theme }: SkyContent,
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
  return [...given, ...keys];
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

function dotLabels(dots: Dot[], { themeColours, fontPx }: Drawing, clearPx: number): TextMark[] {
  const named = dots.filter(({ layer, index, isRing }) => !isRing && layer.labels?.[index]);
  // The crowd of one layer does not keep a few marked objects of another from being named.
  const few = [...group(named, ({ layer }) => layer).values()].filter(
    ({ length }) => length <= MAX_NAMED_DOTS,
  );
  return few
    .reverse()
    .flat()
    .map(({ x, y, radius, layer, index }) => ({
      text: layer.labels?.[index] ?? '',
      x: x + Math.max(radius, clearPx) + 4,
      y,
      anchor: 'start',
      size: fontPx,
      colour: themeColours.text,
      halo: themeColours.empty,
    }));
}

/** With a `fontPx` of 0 there are no labels. With `hasAxes`, the caller labels the graticule. */
export function overlayOf(
  content: SkyContent,
  view: Projection,
  fontPx: number,
  hasAxes = false,
): Overlay {
  const { frame, points = [], shapes = [], constellations = [] } = content;
  const themeColours = THEME_COLOURS[content.theme];
  const clip = createClipper(view);
  const drawing = { view, frame, clip, themeColours, fontPx, hasAxes };
  const outline = clip({ type: 'Sphere' });
  const guides = guideMarks(drawing, content.view.overlays, constellations);
  const dots = points.flatMap((layer) =>
    dotsOf(view, frame, layer, dotScale(layer, content), themeColours),
  );
  const areas = shapes
    .map((shape) => ({ shape, lines: traceShape(view, frame, clip, shape) }))
    .filter(({ lines }) => lines.length > 0);
  const scale = shapeScale(content);
  const filled = areas.filter(({ shape }) => shape.value !== undefined);
  const selected = areas.filter(({ shape }) => shape.value === undefined);
  const labels = [
    ...guides.flatMap((marks) => marks.labels),
    ...dotLabels(dots, drawing, content.pairs ? PAIR_RING_PX : 0),
  ];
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
      ...(content.borders ? borderMarks(content.borders, drawing) : []),
      ...(content.pairs ? pairMarks(drawing, content.pairs) : []),
      ...selected.flatMap(({ lines }) => selectionMarks(lines, themeColours)),
    ],
    labels: fontPx > 0 ? withoutCollisions(labels, view.width, view.height) : [],
  };
}
