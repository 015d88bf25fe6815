/** A part of the sky as ascending NESTED ranges of order 29 that do not touch, as in a MOC. */
import { pixelAreaDeg2 } from '../../sky/healpix';
import { FINEST_ORDER } from '../../sky/healpix64';
import { concatNumbers } from '../../table/reshape';
import { bitsBelow, type Ranges } from '../lookup/cells';

/** Joins, in place, the ranges that touch or overlap. Their starts ascend, and so do their ends. */
function joined({ starts, ends }: Ranges): Ranges {
  let count = 0;
  for (let at = 0; at < starts.length; at++) {
    if (count === 0 || starts[at] > ends[count - 1]) starts[count++] = starts[at];
    ends[count - 1] = ends[at];
  }
  return { starts: starts.slice(0, count), ends: ends.slice(0, count) };
}

/** Sorting the two ends apart leaves the union as it is. */
export function unionOf(parts: readonly Ranges[]): Ranges {
  return joined({
    starts: concatNumbers(parts.map(({ starts }) => starts)).sort(),
    ends: concatNumbers(parts.map(({ ends }) => ends)).sort(),
  });
}

export function intersectionOf(a: Ranges, b: Ranges): Ranges {
  const [starts, ends]: bigint[][] = [[], []];
  for (let i = 0, j = 0; i < a.starts.length && j < b.starts.length;) {
    const start = a.starts[i] > b.starts[j] ? a.starts[i] : b.starts[j];
    const end = a.ends[i] < b.ends[j] ? a.ends[i++] : b.ends[j++];
    if (start >= end) continue;
    starts.push(start);
    ends.push(end);
  }
  return { starts: BigInt64Array.from(starts), ends: BigInt64Array.from(ends) };
}

/** The pixels of this order that the coverage touches. */
export function degraded({ starts, ends }: Ranges, order: number): Ranges {
  const below = (1n << bitsBelow(order)) - 1n;
  return joined({
    starts: starts.map((start) => start & ~below),
    ends: ends.map((end) => (end + below) & ~below),
  });
}

export function areaDeg2Of({ starts, ends }: Ranges): number {
  const pixels = starts.reduce((sum, start, at) => sum + ends[at] - start, 0n);
  return Number(pixels) * pixelAreaDeg2(FINEST_ORDER);
}
