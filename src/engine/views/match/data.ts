/** What the pictures of a crossmatch draw from. Saved pages and links store it. */
import { median } from 'd3-array';
import { z } from 'zod';
import type { MatchSummary } from '../../analyses/match/summary';
import { labelsSchema } from '../../figure/labels';
import { float32s } from '../shared/data-schemas';

export const PICTURES = ['both', 'separations', 'offsets'] as const;

export const matchLook = labelsSchema.extend({ show: z.enum(PICTURES).default('both') });

const counts = z.array(z.int().min(0)).min(1).max(1000);
const arcsec = float32s.refine(
  (values) => values.length <= 50_000 && values.every(Number.isFinite),
);

export const matchData = z
  .object({
    /** Where the bins end: the radius, unless that differs from row to row. */
    radiusArcsec: z.number().positive(),
    isRadiusByRow: z.boolean().optional(),
    /** The pairs in equal bins from 0. */
    counts,
    /** The name of the second table. */
    other: z.string(),
    /** The pairs of a shifted copy: how many there are, and those that fall in the same bins. */
    chance: z.object({ pairs: z.int().min(0), counts, shiftArcsec: z.number() }).optional(),
    /** From each row to its match, in arcseconds: of all the pairs, or of a sample. */
    offsets: z
      .object({
        east: arcsec,
        north: arcsec,
        median: z.tuple([z.number(), z.number()]),
      })
      .refine(({ east, north }) => east.length === north.length)
      .optional(),
  })
  .refine(({ counts: own, chance }) => !chance || chance.counts.length === own.length);

export type MatchLook = z.output<typeof matchLook>;
export type MatchData = z.output<typeof matchData>;

export function dataOf(summary: MatchSummary): Omit<MatchData, 'other'> {
  const { edgesArcsec, chance, sample } = summary;
  const [east, north] = [sample.eastArcsec, sample.northArcsec];
  return {
    radiusArcsec: edgesArcsec[summary.counts.length],
    counts: [...summary.counts],
    chance: chance && {
      pairs: chance.pairs,
      counts: [...chance.counts],
      shiftArcsec: chance.shiftArcsec,
    },
    offsets: {
      east: Float32Array.from(east),
      north: Float32Array.from(north),
      median: [median(east) ?? 0, median(north) ?? 0],
    },
  };
}

const FEWEST_OFFSETS = 200;

/** The data with ever fewer offsets. */
export function* forLink(data: MatchData): Generator<MatchData> {
  yield data;
  const everyOther = (values: Float32Array): Float32Array => values.filter((_, at) => at % 2 === 0);
  let { offsets } = data;
  while (offsets && offsets.east.length > FEWEST_OFFSETS) {
    offsets = { ...offsets, east: everyOther(offsets.east), north: everyOther(offsets.north) };
    yield { ...data, offsets };
  }
}
