import { MAX_MAP_ORDER, type HealpixMap } from '../sky/healpix-map';

/** The finest order that gets a table entry for each of its pixels. */
const MAX_TABLE_ORDER = 8;

/** The side of a HEALPix pixel. */
export function pixelSizeDeg(order: number): number {
  return 58.6323 / 2 ** order;
}

/** Where each coarse pixel's run starts in `map.pixels`, so that a search is a step or two. */
function startsOf(map: HealpixMap, order: number): Uint32Array {
  const starts = new Uint32Array(12 * 4 ** order + 1);
  const toCoarse = 4 ** (order - map.order);
  for (let i = 0; i < map.pixels.length; i++) starts[Math.floor(map.pixels[i] * toCoarse) + 1]++;
  for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
  return starts;
}

/** Finds the entries of a sparse map from NESTED pixel numbers at `MAX_MAP_ORDER`. */
export class MapIndex {
  private readonly pixels: Float64Array;
  private readonly starts: Uint32Array;
  private readonly toPixel: number;
  private readonly toTable: number;

  constructor(private readonly map: HealpixMap) {
    const tableOrder = Math.min(map.order, MAX_TABLE_ORDER);
    this.pixels = map.pixels;
    this.starts = startsOf(map, tableOrder);
    this.toPixel = 4 ** (map.order - MAX_MAP_ORDER);
    this.toTable = 4 ** (tableOrder - MAX_MAP_ORDER);
  }

  /** The factor for `find` that lets any entry within the same pixel of `order` stand in. */
  spreadTo(order: number): number {
    return 4 ** Math.min(0, order - this.map.order);
  }

  /** The index of the entry at `finePixel`, or of one that stands in for it, or -1. */
  find(finePixel: number, spread: number): number {
    const { pixels, starts } = this;
    const pixel = Math.floor(finePixel * this.toPixel);
    const slot = (finePixel * this.toTable) | 0;
    let low = starts[slot];
    let high = starts[slot + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (pixels[middle] < pixel) low = middle + 1;
      else high = middle;
    }
    const cell = Math.floor(pixel * spread);
    if (low < pixels.length && Math.floor(pixels[low] * spread) === cell) return low;
    return low > 0 && Math.floor(pixels[low - 1] * spread) === cell ? low - 1 : -1;
  }
}
