/**
 * Smoothing whose cost does not grow with the width. The pixels are spread with cubic B-splines on
 * a grid of longitude and latitude whose equator runs through the patch, so that no pole is special.
 * The grid is blurred, and read back with the same splines. The blur is narrower than the Gaussian
 * by just what the splines add. No weight is negative, so no value leaves the range of the map.
 */
import { cross, directionOf, lonLatOf, type Vector } from '../../../sky/vector';
import { blurredOf, type Nodes } from './blur';
import type { Patch } from './gaussian';
import { centresOf } from './neighbours';

/** The nodes that a spline needs on either side of a point. */
const MARGIN = 2;

interface Grid extends Nodes {
  /** The column and the row of each pixel in turn, with their fractions. */
  places: Float64Array;
}

/** Half a sigma, or less for a wide kernel, over which the grid is no longer square. */
const stepOf = (sigmaRad: number): number => Math.min(sigmaRad / 2, 0.06 * Math.sqrt(sigmaRad));

function gridOf({ order, pixels, start, end, sigmaRad }: Patch): Grid {
  const centres = centresOf(order, pixels);
  const total: Vector = [0, 0, 0];
  for (let at = 3 * start; at < 3 * end; at++) total[at % 3] += centres[at];
  const [lonDeg, latDeg] = lonLatOf(total);
  const [middle, east] = [directionOf(lonDeg, latDeg), directionOf(lonDeg + 90, 0)];
  const north = cross(middle, east);
  const along = (axis: Vector, i: number): number =>
    axis[0] * centres[3 * i] + axis[1] * centres[3 * i + 1] + axis[2] * centres[3 * i + 2];

  const stepRad = stepOf(sigmaRad);
  const places = new Float64Array(2 * pixels.length);
  const [least, most] = [Float64Array.of(0, 0), Float64Array.of(0, 0)];
  for (let i = 0; i < pixels.length; i++) {
    places[2 * i] = Math.atan2(along(east, i), along(middle, i)) / stepRad;
    places[2 * i + 1] = Math.asin(Math.max(-1, Math.min(1, along(north, i)))) / stepRad;
  }
  for (let at = 0; at < places.length; at++) {
    least[at & 1] = Math.min(least[at & 1], places[at] - MARGIN);
    most[at & 1] = Math.max(most[at & 1], places[at] + MARGIN);
  }
  for (let at = 0; at < places.length; at++) places[at] -= least[at & 1];
  const [columns, rows] = [0, 1].map((axis) => Math.ceil(most[axis] - least[axis]) + 1);
  return { stepRad, southRad: least[1] * stepRad, rows, columns, places };
}

/** Puts the weights of the four nodes around a place in `weights`, and gives the first node. */
function spline(place: number, weights: Float64Array): number {
  const node = Math.floor(place);
  const t = place - node;
  const u = 1 - t;
  weights[0] = (u * u * u) / 6;
  weights[1] = 2 / 3 - t * t * (1 - t / 2);
  weights[2] = 2 / 3 - u * u * (1 - u / 2);
  weights[3] = (t * t * t) / 6;
  return node - 1;
}

/** For each node in turn, its sum of weighted values and its sum of weights. */
function spread({ rows, columns, places }: Grid, values: Float64Array): Float64Array {
  const sums = new Float64Array(2 * rows * columns);
  const [across, up] = [new Float64Array(4), new Float64Array(4)];
  for (let i = 0; i < values.length; i++) {
    const corner = spline(places[2 * i], across) + columns * spline(places[2 * i + 1], up);
    for (let row = 0; row < 4; row++) {
      for (let column = 0, at = 2 * (corner + row * columns); column < 4; column++, at += 2) {
        const weight = across[column] * up[row];
        sums[at] += weight * values[i];
        sums[at + 1] += weight;
      }
    }
  }
  return sums;
}

/** The weighted mean at each pixel, within a few thousandths of the sum over every pair. */
export function smoothOnGrid(patch: Patch): Float64Array {
  const grid = gridOf(patch);
  const { columns, places } = grid;
  const { sums: blurred, isDone, make } = blurredOf(grid, spread(grid, patch.values), patch);
  const smoothed = new Float64Array(patch.end - patch.start);
  const [across, up] = [new Float64Array(4), new Float64Array(4)];
  for (let i = patch.start; i < patch.end; i++) {
    const corner = spline(places[2 * i], across) + columns * spline(places[2 * i + 1], up);
    let sum = 0;
    let total = 0;
    for (let row = 0; row < 4; row++) {
      for (let column = 0, node = corner + row * columns; column < 4; column++, node++) {
        if (!isDone[node]) make(node);
        sum += across[column] * up[row] * blurred[2 * node];
        total += across[column] * up[row] * blurred[2 * node + 1];
      }
    }
    smoothed[i - patch.start] = sum / total;
  }
  return smoothed;
}
