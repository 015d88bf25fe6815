/** Blurs a grid of longitude and latitude by a Gaussian, less what two cubic B-splines add to it. */
import type { Gaussian } from './gaussian';

/**
 * Blurring along rows and then along columns errs by a fifth of sigma times the tangent of the
 * latitude. That is done where the product is under this.
 */
const SEPARABLE = 0.006;

export interface Nodes {
  stepRad: number;
  /** The latitude of row 0. */
  southRad: number;
  rows: number;
  columns: number;
}

/** Two sums for each node, which are made when they are first needed: a patch may fill little of its grid. */
interface Blurred {
  sums: Float64Array;
  isDone: Uint8Array;
  make(node: number): void;
}

/** The weights that a node gives to the nodes of one row, centred on its own column. */
interface KernelRow {
  row: number;
  weights: Float64Array;
}

/** For the nodes of row `own`, over `reach` rows on either side. */
function kernelOf(
  grid: Nodes,
  own: number,
  { sigmaRad, reachRad }: Gaussian,
  reach: number,
): KernelRow[] {
  const { stepRad, southRad, rows, columns } = grid;
  const splineVariance = stepRad ** 2 / 3;
  const cosOf = (row: number): number => Math.cos(southRad + row * stepRad);
  // On a grid that goes half way round, a node that is out of reach may be followed by one within it.
  const wraps = columns * stepRad > Math.PI;
  const kernel: KernelRow[] = [];
  for (let row = Math.max(0, own - reach); row <= Math.min(rows - 1, own + reach); row++) {
    const [upRad, cosOwn, cos] = [(row - own) * stepRad, cosOf(own), cosOf(row)];
    const upVariance = sigmaRad ** 2 - 2 * splineVariance;
    const acrossVariance = sigmaRad ** 2 - splineVariance * (cosOwn ** 2 + cos ** 2);
    const half: number[] = [];
    for (let column = 0; column < columns; column++) {
      const haversine =
        Math.sin(upRad / 2) ** 2 + cosOwn * cos * Math.sin((column * stepRad) / 2) ** 2;
      const angleRad = 2 * Math.asin(Math.sqrt(Math.max(0, Math.min(1, haversine))));
      if (angleRad > reachRad && !wraps) break;
      const exponent = upRad ** 2 / upVariance + (angleRad ** 2 - upRad ** 2) / acrossVariance;
      half.push(angleRad > reachRad ? 0 : Math.exp(-exponent / 2) / Math.sqrt(acrossVariance));
    }
    half.length = half.findLastIndex((weight) => weight > 0) + 1;
    if (half.length > 0)
      kernel.push({ row, weights: Float64Array.from([...half.slice(1).reverse(), ...half]) });
  }
  return kernel;
}

function byKernel(grid: Nodes, given: Float64Array, gaussian: Gaussian, reach: number): Blurred {
  const { rows, columns } = grid;
  const [sums, isDone] = [new Float64Array(given.length), new Uint8Array(rows * columns)];
  const kernels = new Array<KernelRow[] | undefined>(rows);
  function make(node: number): void {
    const own = Math.floor(node / columns);
    const column = node - own * columns;
    let sum = 0;
    let total = 0;
    for (const { row, weights } of (kernels[own] ??= kernelOf(grid, own, gaussian, reach))) {
      const first = column - (weights.length >> 1);
      const end = Math.min(weights.length, columns - first);
      for (let i = Math.max(0, -first), at = 2 * (row * columns + first + i); i < end; i++) {
        sum += weights[i] * given[at++];
        total += weights[i] * given[at++];
      }
    }
    sums[2 * node] = sum;
    sums[2 * node + 1] = total;
    isDone[node] = 1;
  }
  return { sums, isDone, make };
}

function alongColumns(grid: Nodes, given: Blurred, { sigmaRad }: Gaussian, reach: number): Blurred {
  const { stepRad, rows, columns } = grid;
  const [sums, isDone] = [new Float64Array(given.sums.length), new Uint8Array(rows * columns)];
  const variance = (sigmaRad / stepRad) ** 2 - 2 / 3;
  const weights = new Float64Array(2 * reach + 1).map((_, i) =>
    Math.exp(-((i - reach) ** 2) / variance / 2),
  );
  function make(node: number): void {
    let sum = 0;
    let total = 0;
    for (let i = 0, other = node - reach * columns; i < weights.length; i++, other += columns) {
      if (other < 0 || other >= isDone.length) continue;
      if (!given.isDone[other]) given.make(other);
      sum += weights[i] * given.sums[2 * other];
      total += weights[i] * given.sums[2 * other + 1];
    }
    sums[2 * node] = sum;
    sums[2 * node + 1] = total;
    isDone[node] = 1;
  }
  return { sums, isDone, make };
}

/** `given` holds two sums for each node in turn. */
export function blurredOf(grid: Nodes, given: Float64Array, gaussian: Gaussian): Blurred {
  const { stepRad, southRad, rows } = grid;
  const reach = Math.floor(gaussian.reachRad / stepRad);
  const farthestRad = Math.min(Math.PI / 2, Math.max(-southRad, southRad + rows * stepRad));
  if (gaussian.sigmaRad * Math.tan(farthestRad) > SEPARABLE)
    return byKernel(grid, given, gaussian, reach);
  return alongColumns(grid, byKernel(grid, given, gaussian, 0), gaussian, reach);
}
