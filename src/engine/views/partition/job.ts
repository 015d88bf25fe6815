import type { z } from 'zod';
import type { analysis } from '../../analyses/partition';

type Params = z.input<typeof analysis.params>;

/** The parameters that say where the cuts fall, in one form, so that a panel and its view share a job. */
export function cutJob({ by = 'sky', target, split, bands, time, scale }: Params): Params {
  if (by === 'week') return { by, time, scale };
  return by === 'healpix' ? { by, target } : { by, target, split: split ?? 'equal-width', bands };
}
