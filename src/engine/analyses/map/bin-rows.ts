import { defineFold, type Rows } from '../../job/pass';
import type { Frame } from '../../sky/frame-names';
import { FINE_ORDER, nestedPixels, OFF_SKY } from '../../sky/pixelate';
import type { Cone } from '../../sky/regions';
import { rowsNear } from '../shared/near';
import { addCounts } from '../shared/slot-counts';
import {
  addDense,
  addRun,
  compact,
  denseSums,
  joinRuns,
  type PixelSums,
  reduce,
  type Reduction,
  type SparseSums,
  sparseSums,
} from './pixel-sums';

export interface Binning {
  order: number;
  frame: Frame;
  /** The value to reduce in each pixel. Without it, rows are only counted. */
  of?: { value: string; reduction: Reduction };
  /** Bin only the rows in and around this cone. */
  near?: Cone;
}

/** Up to this order, a counter for every pixel is cheaper than sorting the rows' pixels. */
const MAX_DENSE_ORDER = 8;

export interface Binned {
  /** One dense set of sums, or sparse ones, each much shorter than the one before. */
  runs: PixelSums[];
  /** Rows that were given, and those of them without a position. */
  rows: number;
  offSky: number;
}

function countOffSky(pixels: Uint32Array): number {
  let offSky = 0;
  for (let i = 0; i < pixels.length; i++) if (pixels[i] === OFF_SKY) offSky++;
  return offSky;
}

function addDenseRows(
  rows: Rows,
  binning: Binning,
  { counts, values: reduced }: PixelSums,
): number {
  const shift = 2 * (FINE_ORDER - binning.order);
  // A row off the sky has a pixel past the last.
  if (!binning.of || !reduced)
    return addCounts(rows, rows.whole.pixels(binning.frame), shift, counts as Uint32Array);
  const pixels = rows.pixels(binning.frame);
  const values = rows.numbers(binning.of.value);
  for (let i = 0; i < pixels.length; i++) {
    if (pixels[i] === OFF_SKY || Number.isNaN(values[i])) continue;
    const pixel = pixels[i] >>> shift;
    counts[pixel]++;
    reduced[pixel] = reduce(binning.of.reduction, reduced[pixel], values[i]);
  }
  return countOffSky(pixels);
}

/** The NESTED pixel of each row, or NaN for one that is off the sky. */
export function pixelsAt(rows: Rows, { order, frame }: Binning): Float64Array {
  if (order > FINE_ORDER) return nestedPixels(rows.sky(frame), frame, frame, order);
  const fine = rows.pixels(frame);
  const pixels = new Float64Array(fine.length);
  const shift = 2 * (FINE_ORDER - order);
  for (let i = 0; i < fine.length; i++) pixels[i] = fine[i] === OFF_SKY ? NaN : fine[i] >>> shift;
  return pixels;
}

/** Bins rows by pixel, adding to `sofar` if it is given. */
export function binRows(given: Rows, binning: Binning, sofar?: Binned): Binned {
  const { order, frame, of, near } = binning;
  const rows = near ? rowsNear(given, frame, near) : given;
  if (order <= MAX_DENSE_ORDER) {
    const binned = sofar ?? { runs: [denseSums(order, of?.reduction)], rows: 0, offSky: 0 };
    binned.offSky += addDenseRows(rows, binning, binned.runs[0]);
    binned.rows += rows.count;
    return binned;
  }
  const run = sparseSums(pixelsAt(rows, binning), of && rows.numbers(of.value), of?.reduction);
  const binned = { runs: [run], rows: rows.count, offSky: countOffSky(rows.pixels(frame)) };
  return sofar ? mergeBinned(sofar, binned, binning) : binned;
}

export function mergeBinned(a: Binned, b: Binned, { order, of }: Binning): Binned {
  const totals = { rows: a.rows + b.rows, offSky: a.offSky + b.offSky };
  if (order <= MAX_DENSE_ORDER)
    return { ...totals, runs: [addDense(a.runs[0], b.runs[0], of?.reduction)] };
  const runs = a.runs as SparseSums[];
  for (const run of b.runs as SparseSums[]) addRun(runs, run, of?.reduction);
  return { ...totals, runs };
}

/** The non-empty pixels of what has been binned. */
export function sumsOf({ runs }: Binned, reduction?: Reduction): SparseSums {
  const sparse = runs.map((run) => (run.pixels ? (run as SparseSums) : compact(run)));
  return joinRuns(sparse, reduction);
}

export const pixelPass = defineFold<Binning, Binned>({
  id: 'bin by HEALPix pixel',
  reads: ({ of }) => ({ sky: true, values: of ? [of.value] : [] }),
  partial: binRows,
  merge: mergeBinned,
  anyOrder: ({ of }) => of?.reduction !== 'sum',
});
