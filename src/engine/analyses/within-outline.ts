/** For the sky: the borders of a MOC or a mask, or the credible contours of a probability map. */
import { z } from 'zod';
import { defineAnalysis, type Job } from '../job/job';
import { defineTask } from '../job/pass';
import { coneSchema } from '../recipe/steps';
import type { Frame } from '../sky/frame-names';
import { MAX_MAP_ORDER } from '../sky/healpix-map';
import { type PackedLines, packLines } from '../sky/healpix-outline';
import type { Cone } from '../sky/regions';
import { bitsBelow, orderOfRanges, type Ranges } from './lookup/cells';
import { windowOf } from './map/area-cells';
import { computeOne } from './shared/tasks';
import { degraded, intersectionOf, unionOf } from './within/coverage';
import { factsOf, percentSchema, type RegionFacts, regionOf } from './within/region';
import { traceOutline } from './within/trace';

/** An outline has about four corners for each range, and is projected again at each move of the sky. */
const MAX_RANGES = 12_000;
/** A pixel of this order is a speck on the whole sky. Specks are cheap, and larger cells would mislead. */
const SPECK_ORDER = 8;
const MAX_SPECKS = 60_000;

interface Traced {
  /** That of the pixels at whose corners the lines turn. */
  order: number;
  lines: PackedLines;
  /** Set where small cells were joined: the order of the pixels that are outlined in their place. */
  coarseOrder?: number;
}

interface Outline extends RegionFacts, Traced {
  frame: Frame;
}

/** The coverage at the finest order at which it is quick to draw. */
function drawable(coverage: Ranges): { coverage: Ranges; order: number; isCoarse: boolean } {
  const needed = Math.min(orderOfRanges(coverage), MAX_MAP_ORDER);
  let [order, joined] = [needed, degraded(coverage, needed)];
  while (joined.starts.length > (order > SPECK_ORDER ? MAX_RANGES : MAX_SPECKS))
    joined = degraded(joined, --order);
  return { coverage: joined, order, isCoarse: order < needed };
}

/** The whole coverage, with what is near a cone finer than the rest. */
function finerNear(coverage: Ranges, coarse: Ranges, near: Cone): ReturnType<typeof drawable> {
  const { order, pixels } = windowOf(near, MAX_MAP_ORDER);
  const starts = BigInt64Array.from(pixels, (pixel) => BigInt(pixel) << bitsBelow(order));
  const window = unionOf([{ starts, ends: starts.map((one) => one + (1n << bitsBelow(order))) }]);
  const elsewhere = {
    starts: BigInt64Array.of(0n, ...window.ends),
    ends: BigInt64Array.of(...window.starts, 12n << bitsBelow(0)),
  };
  const fine = drawable(intersectionOf(coverage, window));
  return { ...fine, coverage: unionOf([fine.coverage, intersectionOf(coarse, elsewhere)]) };
}

const traceTask = defineTask<{ coverage: Ranges; near?: Cone }, Traced>({
  id: 'trace the outline',
  run({ coverage, near }) {
    const whole = drawable(coverage);
    const drawn = near && whole.isCoarse ? finerNear(coverage, whole.coverage, near) : whole;
    const order = orderOfRanges(drawn.coverage);
    const lines = packLines(traceOutline(drawn.coverage, order));
    return { order, lines, ...(drawn.isCoarse && { coarseOrder: drawn.order }) };
  },
});

export const analysis = defineAnalysis({
  kind: 'within-outline',
  params: z.strictObject({
    column: z.string().optional(),
    /** In percent. They apply to a map that looks like a probability, or with `isProbability` to any. */
    levels: z.array(percentSchema),
    isProbability: z.boolean().optional(),
    /** For a zoomed view, in the map's frame. */
    near: coneSchema.optional(),
  }),
  async run(job: Job<Outline[]>, { column, levels, isProbability, near }): Promise<Outline[]> {
    const usual = isProbability ? undefined : await regionOf(job, { column });
    const regions = usual && usual.kind !== 'credible' ? [usual] : [];
    for (const level of regions.length === 0 ? levels : [])
      regions.push(await regionOf(job, { column, level }));
    const outlines: Outline[] = [];
    for (const region of regions) {
      const traced = await computeOne(job, traceTask, { coverage: region.coverage, near });
      outlines.push({ ...factsOf(region), frame: region.frame, ...traced });
    }
    return outlines;
  },
});
