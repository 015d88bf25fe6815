import { bisectLeft } from 'd3-array';
import { pixelCount } from '../../sky/healpix';
import { gather } from '../../table/reshape';

export type Reduction = 'sum' | 'min' | 'max';

/** Rows per pixel, and their values reduced. Without `pixels`, the index is the pixel. */
export interface PixelSums {
  /** NESTED, ascending. */
  pixels?: Float64Array;
  /** Doubles when they are weights, as of rows that are areas. */
  counts: Uint32Array | Float64Array;
  values?: Float64Array;
}

export type SparseSums = PixelSums & { pixels: Float64Array };

const START = { sum: 0, min: Infinity, max: -Infinity };

function emptySums(length: number, reduction?: Reduction, like?: PixelSums): PixelSums {
  const values = reduction && new Float64Array(length).fill(START[reduction]);
  const isWeighted = like?.counts instanceof Float64Array;
  return { counts: isWeighted ? new Float64Array(length) : new Uint32Array(length), values };
}

export function denseSums(order: number, reduction?: Reduction): PixelSums {
  return emptySums(pixelCount(order), reduction);
}

export function reduce(reduction: Reduction | undefined, a: number, b: number): number {
  if (reduction === 'sum') return a + b;
  return reduction === 'min' ? Math.min(a, b) : Math.max(a, b);
}

/** Adds entry `from` of `source` to entry `to` of `sums`. */
function add(
  sums: PixelSums,
  to: number,
  source: PixelSums,
  from: number,
  reduction?: Reduction,
): void {
  sums.counts[to] += source.counts[from];
  if (sums.values && source.values) {
    sums.values[to] = reduce(reduction, sums.values[to], source.values[from]);
  }
}

function cut({ pixels, counts, values }: SparseSums, length: number): SparseSums {
  return {
    pixels: pixels.slice(0, length),
    counts: counts.slice(0, length),
    values: values?.slice(0, length),
  };
}

/** The sums of rows with these pixels and values. A row with NaN in either is left out. */
export function sparseSums(
  rowPixels: Float64Array,
  rowValues?: Float64Array,
  reduction?: Reduction,
): SparseSums {
  const kept = rowValues
    ? rowPixels.map((pixel, i) => (Number.isNaN(rowValues[i]) ? NaN : pixel))
    : rowPixels;
  const sorted = kept.toSorted();
  const counts = new Uint32Array(sorted.length);
  let length = 0;
  for (let i = 0; i < sorted.length && !Number.isNaN(sorted[i]); i++) {
    if (length === 0 || sorted[length - 1] !== sorted[i]) sorted[length++] = sorted[i];
    counts[length - 1]++;
  }
  const sums = {
    ...cut({ pixels: sorted, counts }, length),
    values: emptySums(length, reduction).values,
  };
  for (let i = 0; rowValues && sums.values && i < kept.length; i++) {
    if (Number.isNaN(kept[i])) continue;
    const at = bisectLeft(sums.pixels, kept[i]);
    sums.values[at] = reduce(reduction, sums.values[at], rowValues[i]);
  }
  return sums;
}

/** Each pixel once, ascending. */
export function distinct(pixels: Float64Array): Float64Array {
  const sorted = pixels.toSorted();
  let length = 0;
  for (let i = 0; i < sorted.length; i++)
    if (length === 0 || sorted[i] !== sorted[length - 1]) sorted[length++] = sorted[i];
  return sorted.slice(0, length);
}

/** As `sparseSums`, for entries with no NaN, and with weights for counts: 1 each unless given. */
export function weightedSums(
  pixels: Float64Array,
  values: Float64Array | undefined,
  reduction: Reduction | undefined,
  weights = new Float64Array(pixels.length).fill(1),
): SparseSums {
  const entries = { pixels, counts: weights, values };
  if (pixels.every((pixel, i) => i === 0 || pixel >= pixels[i - 1]))
    return coarsen(entries, 0, reduction);
  const sorted = distinct(pixels);
  const sums = { ...emptySums(sorted.length, reduction, entries), pixels: sorted };
  for (let i = 0; i < pixels.length; i++)
    add(sums, bisectLeft(sorted, pixels[i]), entries, i, reduction);
  return sums;
}

/** Multiplies weights in place, and with them the values that are sums. */
export function scale(sums: SparseSums, factor: number, reduction?: Reduction): SparseSums {
  const scaled = reduction === 'sum' && sums.values ? [sums.counts, sums.values] : [sums.counts];
  for (const numbers of scaled) for (let i = 0; i < numbers.length; i++) numbers[i] *= factor;
  return sums;
}

/** Adds dense `b` to dense `a`. */
export function addDense(a: PixelSums, b: PixelSums, reduction?: Reduction): PixelSums {
  if (a.values) for (let i = 0; i < b.counts.length; i++) add(a, i, b, i, reduction);
  else for (let i = 0; i < b.counts.length; i++) a.counts[i] += b.counts[i];
  return a;
}

export function mergeSparse(a: SparseSums, b: SparseSums, reduction?: Reduction): SparseSums {
  const room = a.pixels.length + b.pixels.length;
  const sums = { ...emptySums(room, reduction, a), pixels: new Float64Array(room) };
  let length = 0;
  for (let i = 0, j = 0; i < a.pixels.length || j < b.pixels.length; length++) {
    const inA = i < a.pixels.length ? a.pixels[i] : Infinity;
    const inB = j < b.pixels.length ? b.pixels[j] : Infinity;
    sums.pixels[length] = Math.min(inA, inB);
    if (inA <= inB) add(sums, length, a, i++, reduction);
    if (inB <= inA) add(sums, length, b, j++, reduction);
  }
  return cut(sums, length);
}

/** Adds `run` to `runs`. Joining only runs of like length keeps a whole merge at n log n. */
export function addRun(runs: SparseSums[], run: SparseSums, reduction?: Reduction): SparseSums[] {
  while (runs.length > 0 && (runs.at(-1) as SparseSums).pixels.length <= 2 * run.pixels.length) {
    run = mergeSparse(runs.pop() as SparseSums, run, reduction);
  }
  runs.push(run);
  return runs;
}

/** One or more runs as one. */
export function joinRuns(runs: readonly SparseSums[], reduction?: Reduction): SparseSums {
  return runs.reduceRight((later, earlier) => mergeSparse(earlier, later, reduction));
}

/** The same sums, `levels` orders coarser. */
export function coarsen(source: SparseSums, levels: number, reduction?: Reduction): SparseSums {
  const { pixels } = source;
  const sums = {
    ...emptySums(pixels.length, reduction, source),
    pixels: new Float64Array(pixels.length),
  };
  const factor = 4 ** -levels;
  let length = 0;
  for (let i = 0; i < pixels.length; i++) {
    const parent = Math.floor(pixels[i] * factor);
    if (length === 0 || sums.pixels[length - 1] !== parent) sums.pixels[length++] = parent;
    add(sums, length - 1, source, i, reduction);
  }
  return cut(sums, length);
}

/** The non-empty pixels of dense sums. */
export function compact({ counts, values }: PixelSums): SparseSums {
  const filled = new Uint32Array(counts.length + 1);
  let length = 0;
  for (let pixel = 0; pixel < counts.length; pixel++) {
    filled[length] = pixel;
    length += +(counts[pixel] > 0);
  }
  const pixels = filled.subarray(0, length);
  return {
    pixels: new Float64Array(pixels),
    counts: gather(counts, pixels),
    values: values && gather(values, pixels),
  };
}

export function totalOf({ counts }: PixelSums): number {
  let rows = 0;
  for (let i = 0; i < counts.length; i++) rows += counts[i];
  return rows;
}
