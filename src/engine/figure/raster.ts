import { range } from 'd3-array';
import { rgb } from 'd3-color';
import { interpolateRgb } from 'd3-interpolate';
import { pixelCount } from '../sky/healpix';
import { MAX_MAP_ORDER, type HealpixMap } from '../sky/healpix-map';
import { clamp, type Projection } from '../sky/projection';
import { colourScale, type ColourScale } from './colour-scale';
import type { Tints } from './layers';
import type { Lookup } from './lookup';
import { MapIndex, pixelSizeDeg } from './map-index';
import { LEVELS, packColour, type ThemeColours } from './palette';
import { memoize } from './memoize';

/** A lone HEALPix pixel is drawn at least this many screen pixels wide, so that none vanishes. */
const LEAST_SPECK_PX = 1.5;

export interface Raster {
  columns: number;
  rows: number;
  rgba: Uint8ClampedArray<ArrayBuffer>;
}

/** A map ready to be painted. */
export interface RasterLayer {
  map: HealpixMap;
  scale: ColourScale;
  /** A packed colour for each level of the scale. */
  packed: Uint32Array;
  /** Where it is empty within a pixel of this order that it reaches into, it shows empty sky. */
  hidesOrder?: number;
}

const indexOf = memoize((map: HealpixMap) => new MapIndex(map));
const equalisedScale = memoize((map: HealpixMap) =>
  colourScale(map.values, { palette: 'viridis', scale: 'equalised' }),
);

const packedColours = memoize((colours: string[], empty: string, opacity: number) =>
  Uint32Array.from(colours, (colour) => packColour(interpolateRgb(empty, colour)(opacity))),
);

export function rasterLayerOf(
  map: HealpixMap,
  scale: ColourScale,
  themeColours: ThemeColours,
  opacity: number,
): RasterLayer {
  return { map, scale, packed: packedColours(scale.colours, themeColours.empty, opacity) };
}

const greys = memoize((themeColours: ThemeColours) => {
  const grey = interpolateRgb(themeColours.empty, themeColours.muted);
  return Uint32Array.from({ length: LEVELS }, (_, i) =>
    packColour(grey(0.1 + 0.22 * (i / LEVELS) ** 2)),
  );
});

/** Faint and grey, so that it cannot be read against the colour bar. */
export function backdropRasterLayer(map: HealpixMap, themeColours: ThemeColours): RasterLayer {
  return { map, scale: equalisedScale(map), packed: greys(themeColours) };
}

/** Grey, for the rows that are in no subset. */
export const neutralColours = memoize((themeColours: ThemeColours) => {
  const grey = interpolateRgb(themeColours.empty, themeColours.muted);
  return range(LEVELS).map((level) => rgb(grey(0.12 + (0.43 * level) / LEVELS)).formatHex());
});

/** How many strengths a tint has. */
const SHADES = 16;

/** The map's values become places in a table of colours, with `SHADES` for each class in turn. */
export const tintRasterLayer = memoize(
  ({ map, classes }: Tints, themeColours: ThemeColours): RasterLayer => {
    const strength = colourScale(map.values, { palette: 'viridis', scale: 'log' });
    const values = map.values.map(
      (rows, at) => classes.of[at] * SHADES + Math.floor((strength.level(rows) * SHADES) / LEVELS),
    );
    const colours = classes.list.flatMap(({ colour }) =>
      range(SHADES).map((shade) =>
        interpolateRgb(themeColours.empty, colour)(0.45 + (0.55 * shade) / (SHADES - 1)),
      ),
    );
    const scale = { ...strength, colours, level: (place: number) => place };
    return { map: { ...map, values }, scale, packed: Uint32Array.from(colours, packColour) };
  },
);

function speckOrder(view: Projection): number {
  const order = Math.log2(pixelSizeDeg(0) / (LEAST_SPECK_PX * view.degPerPixel));
  return clamp(Math.floor(order), 0, MAX_MAP_ORDER);
}

/** Which entry of a map is drawn at a pixel of `MAX_MAP_ORDER`, or -1. */
export function entryAt(map: HealpixMap, finePixel: number, view: Projection): number {
  const index = indexOf(map);
  return index.find(finePixel, index.spreadTo(speckOrder(view)));
}

/** Up to this order a colour for every pixel of the sky is quicker to make than to search for. */
const MAX_DENSE_ORDER = 8;

/** The pixel of `order` under each sample, plus 1; 0 off the sky. It outlasts any one map. */
const slotsOf = memoize((lookup: Lookup, order: number) => {
  const { finePixels } = lookup;
  const toPixel = 4 ** (order - MAX_MAP_ORDER);
  const slots = new Uint32Array(finePixels.length);
  for (let i = 0; i < slots.length; i++)
    slots[i] = finePixels[i] < 0 ? 0 : finePixels[i] * toPixel + 1;
  return slots;
});

/** Small counts repeat all over a map, so each is put through the scale only once. */
const SMALL_COUNTS = 4096;

/** A colour for each slot, 0 where the map is empty. A pixel also fills the gaps in its `speck`. */
const denseColours = memoize(
  (
    { order, pixels, values }: HealpixMap,
    scale: ColourScale,
    packed: Uint32Array,
    speck: number,
  ) => {
    const colours = new Uint32Array(pixelCount(order) + 1);
    const ofCount = new Uint32Array(SMALL_COUNTS);
    const span = 4 ** Math.max(0, order - speck);
    for (let i = 0, end = 0; i < pixels.length; i++) {
      const pixel = pixels[i] | 0;
      const value = values[i];
      const small = (value & (SMALL_COUNTS - 1)) === value;
      const colour = (small && ofCount[value]) || (packed[scale.level(value)] ?? 0);
      if (small) ofCount[value] = colour;
      if (pixel >= end) {
        end = (pixel | (span - 1)) + 1;
        for (let other = end - span; other < end; other++) colours[other + 1] = colour;
      }
      colours[pixel + 1] = colour;
    }
    return colours;
  },
);

/** What a moving brush repaints: one look-up for each sample. */
function paintDense(
  out: Uint32Array,
  lookup: Lookup,
  { map, scale, packed }: RasterLayer,
  speck: number,
): void {
  const [slots, colours] = [slotsOf(lookup, map.order), denseColours(map, scale, packed, speck)];
  for (let i = 0; i < slots.length; i++) out[i] = colours[slots[i]] || out[i];
}

function paintRasterLayer(
  out: Uint32Array,
  lookup: Lookup,
  layer: RasterLayer,
  order: number,
  empty: number,
): void {
  const { map, scale, packed, hidesOrder } = layer;
  if (map.order <= MAX_DENSE_ORDER && hidesOrder === undefined)
    return paintDense(out, lookup, layer, order);
  const { finePixels } = lookup;
  const index = indexOf(map);
  const spread = index.spreadTo(order);
  const hiding = hidesOrder === undefined ? 0 : index.spreadTo(hidesOrder);
  // Each entry is coloured when first met: a fine map has more of them than the screen has pixels.
  const colours = new Uint32Array(map.pixels.length);
  const span = 4 ** (MAX_MAP_ORDER - map.order);
  let [start, end, colour] = [-1, 0, 0];
  for (let i = 0; i < finePixels.length; i++) {
    const fine = finePixels[i];
    if (fine < 0) continue;
    if (fine < start || fine >= end) {
      start = Math.floor(fine / span) * span;
      end = start + span;
      const entry = index.find(fine, spread);
      if (entry < 0) colour = hiding && index.find(fine, hiding) >= 0 ? empty : 0;
      else colour = colours[entry] ||= packed[scale.level(map.values[entry])] ?? 0;
    }
    if (colour !== 0) out[i] = colour;
  }
}

/** Paints the layers in turn on empty sky. It is opaque: the caller cuts it to the sky's outline. */
export function paintRaster(
  view: Projection,
  lookupFor: (map: HealpixMap) => Lookup,
  rasterLayers: RasterLayer[],
  themeColours: ThemeColours,
): Raster {
  const { columns, rows } =
    rasterLayers.length > 0 ? lookupFor(rasterLayers[0].map) : { columns: 1, rows: 1 };
  const empty = packColour(themeColours.empty);
  const out = new Uint32Array(columns * rows).fill(empty);
  for (const layer of rasterLayers)
    paintRasterLayer(out, lookupFor(layer.map), layer, speckOrder(view), empty);
  return { columns, rows, rgba: new Uint8ClampedArray(out.buffer) };
}
