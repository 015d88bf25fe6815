import type { Patch } from './gaussian';
import { eachNear } from './neighbours';

/** Below this, three terms of the series give the square of an angle from its chord's to 1e-12. */
const SMALL_CHORD2 = 1e-3;

function angle2Of(chord2: number): number {
  if (chord2 < SMALL_CHORD2) return chord2 * (1 + chord2 * (1 / 12 + chord2 / 90));
  return (2 * Math.asin(Math.min(1, Math.sqrt(chord2) / 2))) ** 2;
}

/** The weighted mean at each pixel, summed over every pixel within reach. */
export function smoothByPairs(patch: Patch): Float64Array {
  const { order, pixels, values, start, end, sigmaRad, reachRad } = patch;
  const smoothed = new Float64Array(end - start);
  const falloff = -0.5 / sigmaRad ** 2;
  let at = 0;
  eachNear({ order, pixels, radiusRad: reachRad, own: { start, end } }, (_, near) => {
    const { count, indexes, chords2 } = near;
    let sum = 0;
    let weights = 0;
    for (let i = 0; i < count; i++) {
      const weight = Math.exp(falloff * angle2Of(chords2[i]));
      sum += weight * values[indexes[i]];
      weights += weight;
    }
    smoothed[at++] = sum / weights;
  });
  return smoothed;
}
