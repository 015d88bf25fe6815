/** Areas in another frame. Each new pixel is sampled on a grid, so none is left out. */
import { bisectLeft } from 'd3-array';
import type { Job } from '../../job/job';
import { defineTask } from '../../job/pass';
import type { Frame } from '../../sky/frame-names';
import { pixelCount, pointsInPixels } from '../../sky/healpix';
import { nestedPixels } from '../../sky/pixelate';
import { concatNumbers, gather, rowRange } from '../../table/reshape';
import { childrenOf, type Layer, type Weighting, type Window } from './area-cells';
import {
  coarsen,
  distinct,
  mergeSparse,
  reduce,
  type SparseSums,
  weightedSums,
} from './pixel-sums';

/** The pixels of one order in one frame. */
export interface Grid {
  order: number;
  frame: Frame;
}

interface Sampling {
  pixels: Float64Array;
  own: Grid;
  other: Grid;
  /** Where the samples lie along each side of a pixel, from 0 to 1. */
  steps: number[];
}

/** For each sampled pixel, up to its entry in `ends`: the other grid's pixels, and their samples. */
interface Overlaps {
  ends: Uint32Array;
  others: Float64Array;
  hits: Uint32Array;
}

const TASK_SAMPLES = 1 << 19;

const overlapTask = defineTask<Sampling, Overlaps>({
  id: 'sample pixels in another frame',
  run({ pixels, own, other, steps }) {
    const points = pointsInPixels(own.order, pixels, steps);
    const others = nestedPixels(points, own.frame, other.frame, other.order);
    const each = steps.length ** 2;
    const ends = new Uint32Array(pixels.length);
    const hits = new Uint32Array(others.length);
    let length = 0;
    for (let i = 0; i < pixels.length; i++) {
      const first = length;
      // The list overwrites samples that have been read. Neighbouring samples mostly agree.
      for (let sample = i * each; sample < (i + 1) * each; sample++) {
        let at = length - 1;
        while (at >= first && others[at] !== others[sample]) at--;
        if (at < first) others[(at = length++)] = others[sample];
        hits[at]++;
      }
      ends[i] = length;
    }
    return { ends, others: others.slice(0, length), hits: hits.slice(0, length) };
  },
});

function overlapsOf(job: Job, { pixels, ...rest }: Sampling): AsyncIterable<Overlaps> {
  const size = Math.ceil(TASK_SAMPLES / rest.steps.length ** 2);
  function* tasks(): Generator<Sampling> {
    for (let at = 0; at < pixels.length; at += size)
      yield { ...rest, pixels: pixels.slice(at, at + size) };
  }
  return job.compute(overlapTask, tasks());
}

/** With this share of the sky, sampling all of it is quicker than finding which part. */
const MUCH_OF_THE_SKY = 0.3;
const EDGE_TO_EDGE = [0, 0.25, 0.5, 0.75, 1];

/** The pixels of `to`, ascending, that the source reaches into. */
async function reachedBy(job: Job, source: Source, to: Grid): Promise<Float64Array> {
  const levels = to.order - source.order;
  const pixels =
    levels < 0 ? coarsen(source.sums, -levels).pixels : childrenOf(source.sums.pixels, levels)[0];
  if (pixels.length > MUCH_OF_THE_SKY * pixelCount(to.order))
    return new Float64Array(rowRange(0, pixelCount(to.order)));
  const own = { order: to.order, frame: source.frame };
  const found: Float64Array[] = [new Float64Array()];
  for await (const { others } of overlapsOf(job, { pixels, own, other: to, steps: EDGE_TO_EDGE }))
    found.push(distinct(others));
  return distinct(concatNumbers(found));
}

export type Source = Layer & Grid;

export interface Rotation extends Weighting {
  to: Grid;
  /** A new pixel has 4^depth samples. */
  depth: number;
  /** Make only these pixels of `to`. */
  window?: Window;
}

function indexesWhere(length: number, holds: (index: number) => boolean): Uint32Array {
  const indexes = new Uint32Array(length);
  let count = 0;
  for (let index = 0; index < length; index++) if (holds(index)) indexes[count++] = index;
  return indexes.subarray(0, count);
}

/** The source on another grid. Without a window, the total of an amount stays exactly the same. */
export async function rotated(job: Job, source: Source, rotation: Rotation): Promise<SparseSums> {
  const { to, depth, window, isAmount, of } = rotation;
  const { sums } = source;
  const from = { order: source.order, frame: source.frame };
  const pixels = window
    ? childrenOf(window.pixels, to.order - window.order)[0]
    : await reachedBy(job, source, to);
  const steps = Array.from({ length: 2 ** depth }, (_, step) => (step + 0.5) / 2 ** depth);
  const isWhole = sums.pixels.length === pixelCount(from.order);

  async function eachOverlap(
    visit: (pixel: number, cell: number, hits: number) => void,
  ): Promise<void> {
    let pixel = 0;
    for await (const some of overlapsOf(job, { pixels, own: to, other: from, steps })) {
      const { ends, others, hits } = some;
      for (let i = 0, at = 0; i < ends.length; i++, pixel++) {
        for (; at < ends[i]; at++) {
          const cell = isWhole ? others[at] : bisectLeft(sums.pixels, others[at]);
          if (sums.pixels[cell] === others[at]) visit(pixel, cell, hits[at]);
        }
      }
    }
  }

  // An amount is divided by the samples that its cell really got, and not by the usual number.
  const conserves = isAmount && !window;
  const hitsOf = new Float64Array(sums.pixels.length);
  if (conserves) await eachOverlap((_, cell, hits) => (hitsOf[cell] += hits));
  const cellInPixels = 4 ** (to.order - from.order);
  const usualHits = 4 ** depth * (isAmount ? cellInPixels : 1);
  const counts = new Float64Array(pixels.length);
  const values = of && new Float64Array(pixels.length);
  await eachOverlap((pixel, cell, hits) => {
    const share = hits / (conserves ? hitsOf[cell] : usualHits);
    if (of && values && sums.values) {
      const value = sums.values[cell] * (of.reduction === 'sum' ? share : 1);
      values[pixel] = counts[pixel] > 0 ? reduce(of.reduction, values[pixel], value) : value;
    }
    counts[pixel] += share * sums.counts[cell];
    hitsOf[cell] ||= hits;
  });
  const filled = indexesWhere(pixels.length, (pixel) => counts[pixel] > 0);
  const kept = (all: Float64Array): Float64Array =>
    filled.length < all.length ? gather(all, filled) : all;
  const sampled = { pixels: kept(pixels), counts: kept(counts), values: values && kept(values) };
  if (window) return sampled;

  // A cell that is hardly larger than a sample may lie between them. It goes where its centre is.
  const missed = indexesWhere(hitsOf.length, (cell) => hitsOf[cell] === 0);
  if (missed.length === 0) return sampled;
  const centres = pointsInPixels(from.order, gather(sums.pixels, missed), [0.5]);
  const share = isAmount ? 1 : cellInPixels;
  const rest = weightedSums(
    nestedPixels(centres, from.frame, to.frame, to.order),
    sums.values &&
      gather(sums.values, missed).map((one) => one * (of?.reduction === 'sum' ? share : 1)),
    of?.reduction,
    Float64Array.from(missed, (cell) => sums.counts[cell] * share),
  );
  return mergeSparse(sampled, rest, of?.reduction);
}
