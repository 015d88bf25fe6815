import type { Job } from '../../job/job';
import { definePass } from '../../job/pass';
import type { Frame } from '../../sky/frame-names';
import { FINEST_ORDER, nestedToRing64 } from '../../sky/healpix64';
import { healpix29 } from '../../sky/pixelate';
import { type Batch, batchOf } from '../../table/batch';
import { cellsOf } from '../../table/values';
import { reduce } from './pixel-sums';
import { pixelStatistics } from './statistic';
import { mapFields } from './table';
import { type MapValue, valuesOf } from './value';

const deepPass = definePass<
  { frame: Frame; value?: string },
  { pixels: BigInt64Array; values?: Float64Array }
>({
  id: 'bin by HEALPix pixel, in 64 bits',
  reads: ({ value }) => ({ sky: true, values: value === undefined ? [] : [value] }),
  partial: (rows, { frame, value }) => ({
    pixels: healpix29(rows.sky(frame)),
    values: value === undefined ? undefined : rows.numbers(value),
  }),
});

interface DeepMap {
  table: Batch;
  /** The rows in the map, those with no position, and all that were given. */
  counts: { rows: number; offSky: number; given: number };
}

interface DeepPixels extends Pick<DeepMap, 'counts'> {
  /** NESTED. */
  pixels: bigint[];
  values: Float64Array;
}

/** Pixels this small hold about one row each, so the workers have nothing to combine. */
async function reduced(
  job: Job,
  order: number,
  frame: Frame,
  value: MapValue,
): Promise<DeepPixels> {
  const sums = new Map<bigint, { count: number; reduced: number }>();
  const counts = { rows: 0, offSky: 0, given: 0 };
  const shift = BigInt(2 * (FINEST_ORDER - order));
  for await (const { pixels, values } of job.scan(deepPass, { frame, value: value.of?.value })) {
    counts.given += pixels.length;
    pixels.forEach((deepest, row) => {
      const one = values?.[row] ?? 0;
      if (deepest < 0n) counts.offSky++;
      if (deepest < 0n || Number.isNaN(one)) return;
      const pixel = deepest >> shift;
      const before = sums.get(pixel);
      const reduced = before ? reduce(value.of?.reduction, before.reduced, one) : one;
      sums.set(pixel, { count: (before?.count ?? 0) + 1, reduced });
      counts.rows++;
    });
  }
  const totals = {
    counts: Uint32Array.from(sums.values(), ({ count }) => count),
    values: value.of && Float64Array.from(sums.values(), (sum) => sum.reduced),
  };
  return { counts, pixels: [...sums.keys()], values: valuesOf(totals, order, value) };
}

async function deepPixels(
  job: Job,
  order: number,
  frame: Frame,
  value: MapValue,
): Promise<DeepPixels> {
  if (!value.measure) return reduced(job, order, frame, value);
  const found = await pixelStatistics(job, { order, frame, measure: value.measure });
  return { counts: found, pixels: cellsOf(found.pixels) as bigint[], values: found.values };
}

/** A map whose pixel numbers are too large for doubles, as `pixel,value`. */
export async function deepMap(
  job: Job,
  order: number,
  frame: Frame,
  value: MapValue,
  ordering: 'ring' | 'nested',
): Promise<DeepMap> {
  const { counts, pixels, values } = await deepPixels(job, order, frame, value);
  const numbered =
    ordering === 'ring' ? pixels.map((pixel) => nestedToRing64(order, pixel)) : pixels;
  const sorted = [...numbered.keys()].sort((a, b) => Number(numbered[a] - numbered[b]));
  const [pixelField, valueField] = mapFields({ ...value, order, frame }, ordering);
  return {
    counts,
    table: batchOf([
      [pixelField, sorted.map((row) => numbered[row])],
      [valueField, sorted.map((row) => values[row])],
    ]),
  };
}
