/**
 * A toy cosmic web: clusters at random, each joined to its nearest neighbours by bent filaments.
 * Space is Cartesian and equatorial, with redshift as the distance from the origin. The structures
 * are far larger than real ones, so that they show on a map of the whole sky.
 */
import { gaussian, uniform } from '../../random';
import { keysOf, lotteryOf } from './simulation';

export type Vector = [number, number, number];

/** The curve `from + t * along + t * (1 - t) * bend` for t from 0 to 1. */
export interface Filament {
  from: Vector;
  along: Vector;
  bend: Vector;
}

export interface CosmicWeb {
  filaments: Filament[];
  /** Indexes of filaments, more often of those that hold more galaxies. */
  lottery: Uint16Array;
}

const CLUSTERS = 700;
const NEIGHBOURS = 3;
const REDSHIFT_SCALE = 0.25;

/** n(z) ~ z^2 exp(-(z / z0)^1.5), as in a survey limited by flux. Both draws are uniform. */
export function surveyRedshift(first: number, second: number): number {
  // (z / z0)^1.5 has a gamma distribution of shape 2, which is a sum of two exponentials.
  return REDSHIFT_SCALE * Math.cbrt(Math.log(first * second) ** 2);
}

function vectorOf(component: (axis: number) => number): Vector {
  return [component(0), component(1), component(2)];
}

function lengthOf([x, y, z]: Vector): number {
  return Math.sqrt(x * x + y * y + z * z);
}

function nearestTo(from: Vector, clusters: Vector[]): Vector[] {
  const distances = clusters.map((to) =>
    lengthOf([to[0] - from[0], to[1] - from[1], to[2] - from[2]]),
  );
  const farthest = new Float64Array(distances).sort()[NEIGHBOURS];
  return clusters.filter((to, index) => to !== from && distances[index] <= farthest);
}

export function cosmicWeb(seed: number): CosmicWeb {
  const keys = keysOf(seed, 'direction', 'depth', 'bend', 'richness');
  const clusters = Array.from({ length: CLUSTERS }, (_, index) => {
    const direction = vectorOf((axis) => gaussian(keys.direction, 3 * index + axis));
    const z = surveyRedshift(uniform(keys.depth, 2 * index), uniform(keys.depth, 2 * index + 1));
    return vectorOf((axis) => (direction[axis] * z) / lengthOf(direction));
  });
  const filaments = clusters.flatMap((from, index) =>
    nearestTo(from, clusters)
      .map((to) => vectorOf((axis) => to[axis] - from[axis]))
      .map((along, rank) => {
        const counter = 3 * (NEIGHBOURS * index + rank);
        const bend = vectorOf(
          (axis) => 0.3 * lengthOf(along) * gaussian(keys.bend, counter + axis),
        );
        return { from, along, bend };
      }),
  );
  const richness = filaments.map((_, index) =>
    Math.exp(0.7 * gaussian(keys.richness, Math.floor(index / NEIGHBOURS))),
  );
  return { filaments, lottery: lotteryOf(richness, 1 << 16) };
}
