import { defineTask } from '../../job/pass';
import { closingsOf, ExactSum, type Links } from './closings';
import { inTimeOrder, type Slice } from './timeline';

/** Triangles that share their middle edge: the earliest edges of a→b with the latest of c→a. */
export interface Fan {
  routes: [ab: number, bc: number, ca: number];
  time: number;
  earlier: number;
  later: number;
  count: number;
}

export interface Sweep {
  links: Links;
  slice: Slice;
  /** The edges on each link before the slice, and from its start on. */
  before: Float64Array;
  after: Float64Array;
  /** How many triangles to list. */
  top: number;
}

/** Two matrices of this many nodes take 16 MB. */
const MOST_DENSE_NODES = 1024;
/** With fewer links than this share of all pairs, following them is quicker than a whole row. */
const LEAST_DENSITY = 1 / 40;

/** `length` is a multiple of four: four sums do not have to wait for each other, as one would. */
function dot(a: Float64Array, i: number, b: Float64Array, j: number, length: number): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  for (const end = i + length; i < end; i += 4, j += 4) {
    first += a[i] * b[j];
    second += a[i + 1] * b[j + 1];
    third += a[i + 2] * b[j + 2];
    fourth += a[i + 3] * b[j + 3];
  }
  return first + second + third + fourth;
}

/** `before` and `after` again as matrices, in which the paths around a route are one dot product. */
function matrices({
  links,
  before,
  after,
}: Sweep): { update(route: number): void; paths(bc: number): number } | undefined {
  const { from, to, nodes } = links;
  if (nodes > MOST_DENSE_NODES || from.length < LEAST_DENSITY * nodes ** 2) return undefined;
  const width = 4 * Math.ceil(nodes / 4);
  const [into, outOf] = [new Float64Array(nodes * width), new Float64Array(nodes * width)];
  function update(route: number): void {
    into[to[route] * width + from[route]] = before[route];
    outOf[from[route] * width + to[route]] = after[route];
  }
  from.forEach((_, route) => update(route));
  return {
    update,
    paths: (bc) => dot(into, from[bc] * width, outOf, to[bc] * width, width),
  };
}

/**
 * Goes through a slice in time order. An edge b→c is the middle of as many triangles as there are
 * earlier edges a→b times later edges c→a, summed over a. At most one rotation of a triangle is in
 * order, so none is counted twice.
 */
export function sweep(args: Sweep): { total: bigint; fans: Fan[] } {
  const { links, before, after } = args;
  const { routes, times, weights } = inTimeOrder(args.slice, before.length);
  const [closings, dense, total] = [closingsOf(links), matrices(args), new ExactSum()];
  const fans: Fan[] = [];
  let room = args.top;

  function count(edge: number): void {
    const [bc, weight] = [routes[edge], weights[edge]];
    const paths = dense?.paths(bc) ?? Infinity;
    if (paths === 0) return;
    if (room === 0 && paths <= Number.MAX_SAFE_INTEGER) return total.add(weight, paths);
    closings(bc, (ab, ca) => {
      const [earlier, later] = [before[ab], after[ca]];
      total.add(earlier, weight, later);
      const count = Math.min(room, earlier * weight * later);
      if (count > 0) fans.push({ routes: [ab, bc, ca], time: times[edge], earlier, later, count });
      room -= count;
    });
  }

  function move(counts: Float64Array, edge: number, sign: 1 | -1): void {
    counts[routes[edge]] += sign * weights[edge];
    dense?.update(routes[edge]);
  }

  // Edges with the same time are neither before nor after each other.
  for (let start = 0, end = 0; start < times.length; start = end) {
    for (; times[end] === times[start]; end++) move(after, end, -1);
    for (let edge = start; edge < end; edge++) count(edge);
    for (let edge = start; edge < end; edge++) move(before, edge, 1);
  }
  return { total: total.value, fans };
}

export const sweepTask = defineTask({ id: 'count triangles in time order', run: sweep });
