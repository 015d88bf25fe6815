import type { Frame } from './frame-names';
import { nestedToRing, pixelCount } from './healpix';

/** The finest order whose pixel numbers are all exact as doubles. */
export const MAX_MAP_ORDER = 24;

/** The whole sky at nside 512. Cells of many sizes are cut into no more pixels unless asked. */
export const USUAL_MOST_PIXELS = 3_145_728;

/** The non-empty pixels of a HEALPix map. */
export interface HealpixMap {
  /** nside is 2^order. */
  order: number;
  frame: Frame;
  /** NESTED pixel numbers, ascending. */
  pixels: Float64Array;
  values: Float64Array;
  /** What the values are, such as "count" or "mean(z)". */
  label: string;
  /** For a map that is another one rebinned: what that holds. It is shown in place of `label`. */
  title?: string;
  unit?: string;
  /** The values are the shares that a MOC covers, so an empty pixel is 0 and not unknown. */
  isCoverage?: true;
  /** Of the Gaussian that it was smoothed with. */
  fwhmDeg?: number;
}

type Pixels = Pick<HealpixMap, 'pixels' | 'values'>;

/** The map with only the pixels that pass a test. */
export function pixelsWhere(
  map: HealpixMap,
  keeps: (value: number, pixel: number) => boolean,
): HealpixMap {
  const kept = new Uint8Array(map.pixels.length);
  let count = 0;
  for (let i = 0; i < kept.length; i++) count += kept[i] = +keeps(map.values[i], map.pixels[i]);
  if (count === kept.length) return map;
  const [pixels, values] = [new Float64Array(count), new Float64Array(count)];
  for (let i = 0, at = 0; at < count; at += kept[i++]) {
    pixels[at] = map.pixels[i];
    values[at] = map.values[i];
  }
  return { ...map, pixels, values };
}

/** The map's value in each of these ascending pixels, or `empty` where it has none. */
export function valuesAt(map: Pixels, pixels: Float64Array, empty: number): Float64Array {
  const values = new Float64Array(pixels.length);
  for (let i = 0, at = 0; i < pixels.length; i++) {
    while (at < map.pixels.length && map.pixels[at] < pixels[i]) at++;
    values[i] = map.pixels[at] === pixels[i] ? map.values[at] : empty;
  }
  return values;
}

/** With this share of the sky, a slot for every pixel is quicker than sorting. */
const DENSE_SHARE = 1 / 16;

/** The map's pixels by their numbers in this ordering, ascending, with their values. */
export function inOrdering(map: HealpixMap, ordering: 'ring' | 'nested'): Pixels {
  if (ordering === 'nested') return map;
  const ring = map.pixels.map((pixel) => nestedToRing(map.order, pixel));
  const sorted = new Uint32Array(ring.length);
  if (ring.length < DENSE_SHARE * pixelCount(map.order)) {
    for (let i = 0; i < sorted.length; i++) sorted[i] = i;
    sorted.sort((a, b) => ring[a] - ring[b]);
  } else {
    const slots = new Uint32Array(pixelCount(map.order));
    for (let i = 0; i < ring.length; i++) slots[ring[i]] = i + 1;
    for (let i = 0, at = 0; i < slots.length; i++) if (slots[i] > 0) sorted[at++] = slots[i] - 1;
  }
  return {
    pixels: ring.map((_, i) => ring[sorted[i]]),
    values: ring.map((_, i) => map.values[sorted[i]]),
  };
}
