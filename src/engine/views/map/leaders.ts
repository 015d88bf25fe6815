import { bisectLeft } from 'd3-array';
import { distinct } from '../../analyses/map/pixel-sums';
import type { HealpixMap } from '../../sky/healpix-map';

/**
 * For each pixel that any of some maps fills, which map has the greatest weighted value there, and
 * that value without its weight. The maps share their order and frame. Of equals, the later leads.
 */
export function leadersOf(
  maps: HealpixMap[],
  weightOf: (map: HealpixMap) => number,
): { map: HealpixMap; of: Uint32Array } {
  const all = new Float64Array(maps.reduce((total, { pixels }) => total + pixels.length, 0));
  maps.reduce((at, { pixels }) => (all.set(pixels, at), at + pixels.length), 0);
  const pixels = distinct(all);
  const [values, best] = [new Float64Array(pixels.length), new Float64Array(pixels.length)];
  const of = new Uint32Array(pixels.length);
  for (const [index, map] of maps.entries()) {
    const weight = weightOf(map);
    for (let i = 0, at = 0; i < map.pixels.length; i++) {
      at = bisectLeft(pixels, map.pixels[i], at);
      if (weight * map.values[i] < best[at]) continue;
      [best[at], values[at], of[at]] = [weight * map.values[i], map.values[i], index];
    }
  }
  const { order, frame } = maps[0];
  return { map: { order, frame, pixels, values, label: 'count' }, of };
}
