import { bisectLeft, cumsum, nice } from 'd3-array';
import type { Histogram } from '../../../engine/analyses/hist';

const TAIL_SHARE = 0.01;
/** A bulk that fills more of the range than this has no tail worth cutting. */
const WIDE_SHARE = 0.7;

/** Round limits around nearly all the values, where a thin tail would leave most shells empty. */
export function bulkOf({
  edges,
  counts,
}: Pick<Histogram, 'edges' | 'counts'>): { min: number; max: number } | undefined {
  const below = cumsum(counts);
  const total = below[counts.length - 1];
  const first = bisectLeft(below, total * TAIL_SHARE);
  const end = bisectLeft(below, total * (1 - TAIL_SHARE)) + 1;
  if (total === 0 || end - first > WIDE_SHARE * counts.length) return undefined;
  const [min, max] = nice(edges[first], edges[end], 10);
  return { min, max };
}
