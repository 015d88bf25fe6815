/** The pass that gathers rows which are areas, and the exact change of their resolution. */
import { bisectLeft, bisectRight } from 'd3-array';
import { defineFold, type Rows } from '../../job/pass';
import { ringToNested } from '../../sky/healpix';
import { MAX_MAP_ORDER } from '../../sky/healpix-map';
import { nestedCell } from '../../sky/healpix64';
import { type Cone, pixelsInCone } from '../../sky/regions';
import type { Areas } from '../../table/areas';
import type { Cell } from '../../table/field';
import { gather } from '../../table/reshape';
import { cellsOf } from '../../table/values';
import type { Binning } from './bin-rows';
import { addRun, coarsen, joinRuns, scale, type SparseSums, weightedSums } from './pixel-sums';

export interface Weighting extends Pick<Binning, 'of'> {
  /**
   * True for a count or a sum, where a cell's weight of 1 is shared out among the pixels that it
   * lies in. Otherwise its weight in a pixel is the share of that pixel that it covers.
   */
  isAmount: boolean;
}

/** Cells of one order. Their `counts` are weights. */
export interface Layer {
  order: number;
  sums: SparseSums;
}

/** A few hundred NESTED pixels, ascending, that hold a cone. */
export interface Window {
  order: number;
  pixels: number[];
}

/** A window's pixels are an eighth to a sixteenth of the radius wide, unless that passes `finest`. */
export function windowOf(cone: Cone, finest: number): Window {
  const order = Math.max(0, Math.min(finest, Math.ceil(Math.log2((8 * 58.6) / cone.radiusDeg))));
  return { order, pixels: pixelsInCone(cone, order) };
}

function touches({ order, pixels }: Window, cellOrder: number, cell: number): boolean {
  const span = 4 ** (order - cellOrder);
  const first = Math.floor(cell * span);
  return pixels[bisectLeft(pixels, first)] < first + Math.max(1, span);
}

export interface Gathering extends Weighting {
  areas: Areas;
  /** Finer cells are added to their parent of this order, which is at most `MAX_MAP_ORDER`. */
  finest: number;
  /** Gather only the cells that touch this. */
  window?: Window;
}

export interface Gathered {
  /** The runs of each order. */
  runs: Map<number, SparseSums[]>;
  /** The rows that were given, those with no valid pixel number, and those that were gathered. */
  given: number;
  offSky: number;
  rows: number;
}

const NO_CELL = 0xff;
/** The first NUNIQ number of each order, which is also a third of its count of pixels. */
const FIRST_UNIQ = Array.from({ length: MAX_MAP_ORDER + 2 }, (_, order) => 4 ** (order + 1));

/** -1 for a number that is no cell. Every order past `MAX_MAP_ORDER` gives the next one. */
const orderOfUniq = (uniq: number): number => bisectRight(FIRST_UNIQ, uniq) - 1;

/** The order of each row's cell, and its NESTED number at that order or else at `MAX_MAP_ORDER`. */
function readCells(
  rows: Rows,
  { pixel, ordering, order = 0 }: Areas,
): { orders: Uint8Array; cells: Float64Array } {
  const orders = new Uint8Array(rows.count).fill(NO_CELL);
  const cells = new Float64Array(rows.count);
  const numbers = rows.numbers(pixel);
  let exact: Cell[] | undefined;
  for (let row = 0; row < cells.length; row++) {
    const number = numbers[row];
    if (!Number.isInteger(number)) continue;
    const own = ordering === 'nuniq' ? orderOfUniq(number) : order;
    if (own > MAX_MAP_ORDER) {
      exact ??= cellsOf(rows.column(pixel));
      const cell = nestedCell(BigInt(exact[row] as bigint), { ordering, order });
      if (!cell) continue;
      orders[row] = cell.order;
      cells[row] = Number(cell.nested >> BigInt(2 * (cell.order - MAX_MAP_ORDER)));
      continue;
    }
    const cell = ordering === 'nuniq' ? number - FIRST_UNIQ[own] : number;
    if (own < 0 || cell < 0 || cell >= 3 * FIRST_UNIQ[own]) continue;
    orders[row] = own;
    cells[row] = ordering === 'ring' ? ringToNested(own, cell) : cell;
  }
  return { orders, cells };
}

function gatherCells(rows: Rows, { areas, finest, window, of, isAmount }: Gathering): Gathered {
  const { orders, cells } = readCells(rows, areas);
  const values = of && rows.numbers(of.value);
  const gathered: Gathered = { runs: new Map(), given: 0, offSky: 0, rows: 0 };
  const rowsByOrder: number[][] = [];
  for (let row = 0; row < orders.length; row++) {
    const order = orders[row];
    if (
      window &&
      (order === NO_CELL || !touches(window, Math.min(order, MAX_MAP_ORDER), cells[row]))
    )
      continue;
    gathered.given++;
    if (order === NO_CELL) gathered.offSky++;
    else if (!values || !Number.isNaN(values[row])) (rowsByOrder[order] ??= []).push(row);
  }
  rowsByOrder.forEach((listed, own) => {
    const [some, order] = [Uint32Array.from(listed), Math.min(own, finest)];
    const toParent = 4 ** (order - Math.min(own, MAX_MAP_ORDER));
    const pixels = gather(cells, some).map((cell) => Math.floor(cell * toParent));
    const sums = weightedSums(pixels, values && gather(values, some), of?.reduction);
    if (!isAmount) scale(sums, 4 ** (order - own), of?.reduction);
    gathered.runs.set(order, addRun(gathered.runs.get(order) ?? [], sums, of?.reduction));
    gathered.rows += some.length;
  });
  return gathered;
}

export const cellPass = defineFold<Gathering, Gathered>({
  id: 'gather HEALPix cells',
  reads: ({ areas, of }) => ({ values: of ? [areas.pixel, of.value] : [areas.pixel] }),
  partial: gatherCells,
  merge({ runs, ...a }, b, { of }) {
    for (const [order, some] of b.runs) {
      for (const run of some) runs.set(order, addRun(runs.get(order) ?? [], run, of?.reduction));
    }
    return { runs, given: a.given + b.given, offSky: a.offSky + b.offSky, rows: a.rows + b.rows };
  },
});

/** Coarsest first. */
export function layersOf({ runs }: Gathered, { of }: Weighting): Layer[] {
  const layers = Array.from(runs, ([order, some]) => ({
    order,
    sums: joinRuns(some, of?.reduction),
  }));
  return layers.sort((a, b) => a.order - b.order);
}

/** How many pixels of `order` have the area of the layers' cells. */
export function pixelsWorth(layers: readonly Layer[], order: number): number {
  return layers.reduce((sum, one) => sum + one.sums.pixels.length * 4 ** (order - one.order), 0);
}

/** The entries `parents` of coarser sums, as these pixels `levels` orders finer. */
function inherited(
  { counts, values }: SparseSums,
  [pixels, parents]: [Float64Array, Uint32Array],
  levels: number,
  { of, isAmount }: Weighting,
): SparseSums {
  const sums = {
    pixels,
    counts: gather(counts, parents),
    values: values && gather(values, parents),
  };
  return isAmount ? scale(sums, 4 ** -levels, of?.reduction) : sums;
}

/** The pixels `levels` orders finer that make up these, and the index of the parent of each. */
export function childrenOf(pixels: ArrayLike<number>, levels: number): [Float64Array, Uint32Array] {
  const span = 4 ** levels;
  const children = new Float64Array(pixels.length * span);
  const parents = new Uint32Array(children.length);
  for (let parent = 0, at = 0; parent < pixels.length; parent++) {
    parents.fill(parent, at, at + span);
    for (let child = 0; child < span; child++) children[at++] = pixels[parent] * span + child;
  }
  return [children, parents];
}

/** Cuts cells that are larger than the window's pixels down to those of its pixels that they hold. */
export function clipped(layer: Layer, window: Window, weighting: Weighting): Layer {
  const levels = window.order - layer.order;
  if (levels <= 0) return layer;
  const cells = layer.sums.pixels;
  const cellOf = (pixel: number): number => Math.floor(pixel / 4 ** levels);
  const parentOf = (pixel: number): number => bisectLeft(cells, cellOf(pixel));
  const held = window.pixels.filter((pixel) => cells[parentOf(pixel)] === cellOf(pixel));
  const parts: Parameters<typeof inherited>[1] = [
    Float64Array.from(held),
    Uint32Array.from(held, parentOf),
  ];
  return { order: window.order, sums: inherited(layer.sums, parts, levels, weighting) };
}

/** The layer, with cells that are finer than `order` joined. */
export function noFinerThan(layer: Layer, order: number, { of, isAmount }: Weighting): Layer {
  const levels = layer.order - order;
  if (levels <= 0) return layer;
  const sums = coarsen(layer.sums, levels, of?.reduction);
  return { order, sums: isAmount ? sums : scale(sums, 4 ** -levels, of?.reduction) };
}

/** All the layers as pixels of one order, in their own frame. */
export function flatten(layers: readonly Layer[], order: number, weighting: Weighting): SparseSums {
  const reduction = weighting.of?.reduction;
  const runs = layers.map((given) => {
    const layer = noFinerThan(given, order, weighting);
    const levels = order - layer.order;
    if (levels === 0) return layer.sums;
    return inherited(layer.sums, childrenOf(layer.sums.pixels, levels), levels, weighting);
  });
  const none = new Float64Array();
  return runs.length > 0 ? joinRuns(runs, reduction) : weightedSums(none, none, reduction);
}
