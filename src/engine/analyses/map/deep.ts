import type { Job } from '../../job/job';
import { definePass } from '../../job/pass';
import type { Frame } from '../../sky/frame-names';
import { FINEST_ORDER, nestedToRing64 } from '../../sky/healpix64';
import { healpix29 } from '../../sky/pixelate';
import { type Batch, batchOf } from '../../table/batch';
import { reduce } from './pixel-sums';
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

/**
 * A map whose pixel numbers are too large for doubles, as `pixel,value`. Pixels this small hold
 * about one row each, so the workers have nothing to combine.
 */
export async function deepMap(
  job: Job,
  order: number,
  frame: Frame,
  value: MapValue,
  ordering: 'ring' | 'nested',
): Promise<DeepMap> {
  const sums = new Map<bigint, { count: number; reduced: number }>();
  const counts = { rows: 0, offSky: 0, given: 0 };
  const shift = BigInt(2 * (FINEST_ORDER - order));
  for await (const { pixels, values } of job.scan(deepPass, { frame, value: value.of?.value })) {
    counts.given += pixels.length;
    pixels.forEach((deepest, row) => {
      const one = values?.[row] ?? 0;
      if (deepest < 0n) counts.offSky++;
      if (deepest < 0n || Number.isNaN(one)) return;
      const pixel =
        ordering === 'ring' ? nestedToRing64(order, deepest >> shift) : deepest >> shift;
      const before = sums.get(pixel);
      const reduced = before ? reduce(value.of?.reduction, before.reduced, one) : one;
      sums.set(pixel, { count: (before?.count ?? 0) + 1, reduced });
      counts.rows++;
    });
  }
  const sorted = [...sums].sort(([a], [b]) => Number(a - b));
  const shown = valuesOf(
    {
      counts: Uint32Array.from(sorted, ([, { count }]) => count),
      values: value.of && Float64Array.from(sorted, ([, { reduced }]) => reduced),
    },
    order,
    value,
  );
  const [pixelField, valueField] = mapFields({ ...value, order, frame }, ordering);
  return {
    counts,
    table: batchOf([
      [pixelField, sorted.map(([pixel]) => pixel)],
      [valueField, [...shown]],
    ]),
  };
}
