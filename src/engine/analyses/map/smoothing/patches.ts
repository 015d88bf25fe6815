/** How a map is cut into patches for the workers, and which way they smooth them. */
import { sum } from 'd3-array';
import { pixelCount } from '../../../sky/healpix';
import { concatNumbers } from '../../../table/reshape';
import type { Gaussian } from './gaussian';
import { countParents, eachNear, parentsOf, pixelReachRad } from './neighbours';

/** Pairs are summed one by one while a pixel has this few neighbours, or the map this few pairs. */
const FEW = { neighbours: 48, pairs: 4e6 };
const PATCH_PIXELS = 1 << 18;
/** A patch is made of cells, and takes whole cells from around it. */
const MOST_CELLS = 1 << 16;
const CELL_LEVELS = 4;

type Run = [start: number, end: number];

/** A patch as runs of the map's entries. */
export interface Cut {
  runs: Run[];
  own: Run;
}

export const widthRadOf = (order: number): number => Math.sqrt((4 * Math.PI) / pixelCount(order));

/** The finest order, up to `finest`, whose pixels are at least this wide. */
export function orderOfWidth(widthRad: number, finest: number): number {
  return Math.max(0, Math.min(finest, Math.floor(Math.log2(widthRadOf(0) / widthRad))));
}

function hasFewPairs(order: number, pixels: Float64Array, reachRad: number): boolean {
  const coarse = orderOfWidth(reachRad, order);
  const { starts } = parentsOf(pixels, order - coarse);
  const inSameCell = sum(starts.subarray(1), (end, cell) => (end - starts[cell]) ** 2);
  const pairs = inSameCell * Math.PI * (reachRad / widthRadOf(coarse)) ** 2;
  return pairs < Math.max(FEW.pairs, FEW.neighbours * pixels.length);
}

function finestCells(order: number, pixels: Float64Array): number {
  let cells = Math.min(order, 6);
  while (cells < order && countParents(pixels, order - cells - 1) <= MOST_CELLS) cells++;
  return cells;
}

export function planPatches(
  order: number,
  pixels: Float64Array,
  { reachRad }: Gaussian,
): { byPairs: boolean; cuts: Cut[] } {
  const byPairs = hasFewPairs(order, pixels, reachRad);
  // A grid covers one tile: wide beside the kernel, so that little is read twice, and not huge.
  const tileRad = Math.max(4 * reachRad, Math.min(32 * reachRad, 500 * widthRadOf(order)));
  const tileOrder = orderOfWidth(tileRad, order);
  const cellOrder = byPairs ? finestCells(order, pixels) : Math.min(order, tileOrder + CELL_LEVELS);
  const { pixels: cells, starts } = parentsOf(pixels, order - cellOrder);
  const tileOf = (cell: number): number => Math.floor(cells[cell] / 4 ** (cellOrder - tileOrder));

  const cuts: Cut[] = [];
  const around = new Set<number>();
  let [first, cell] = [0, 0];
  const radiusRad = reachRad + (cellOrder < order ? 2 * pixelReachRad(cellOrder) : 0);
  const own = { start: 0, end: cells.length };
  eachNear({ order: cellOrder, pixels: cells, radiusRad, own }, (_, { count, indexes }) => {
    for (let i = 0; i < count; i++) around.add(indexes[i]);
    cell++;
    const isFull = byPairs
      ? starts[cell] - starts[first] >= PATCH_PIXELS
      : tileOf(cell) !== tileOf(first);
    if (!isFull && cell < cells.length) return;
    const sorted = Uint32Array.from(around).sort();
    const runs = Array.from(sorted, (one): Run => [starts[one], starts[one + 1]]);
    cuts.push({ runs, own: [starts[first], starts[cell]] });
    around.clear();
    first = cell;
  });
  return { byPairs, cuts };
}

export const lengthOf = (runs: Run[]): number => sum(runs, ([start, end]) => end - start);

export function cutOut(numbers: Float64Array, { runs }: Cut): Float64Array {
  return concatNumbers(runs.map((run) => numbers.subarray(...run)));
}

/** Where the patch's own entries are among those that are cut out. */
export function ownIn({ runs, own }: Cut): { start: number; end: number } {
  const start = lengthOf(runs.filter(([first]) => first < own[0]));
  return { start, end: start + own[1] - own[0] };
}
