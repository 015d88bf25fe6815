import { defineTask } from '../../job/pass';
import { type Column, typeOf } from '../../table/column';
import {
  concat,
  gather,
  pack,
  type PackedColumn,
  rowRange,
  take,
  unpack,
} from '../../table/reshape';
import { numbersOf } from '../../table/values';
import { numberRows, presenceOf } from '../group/keys';
import { valueOrder } from '../group/order';

/** Distinct pairs of nodes, the busiest first, with the number of edges on each. */
export interface Routes {
  from: Uint32Array;
  to: Uint32Array;
  counts: Float64Array;
}

/** Nodes are numbered by PageRank, the highest first. */
export interface Network {
  names: PackedColumn;
  inDegrees: Float64Array;
  outDegrees: Float64Array;
  pageRanks: Float64Array;
  routes: Routes;
  edges: number;
  /** Edges that were left out, because they lack an end. */
  broken: number;
}

const RESET = 0.15;

export function pickRoutes({ from, to, counts }: Routes, kept: ArrayLike<number>): Routes {
  return { from: gather(from, kept), to: gather(to, kept), counts: gather(counts, kept) };
}

function degreesOf(ends: Uint32Array, counts: Float64Array, nodes: number): Float64Array {
  const degrees = new Float64Array(nodes);
  for (let route = 0; route < ends.length; route++) degrees[ends[route]] += counts[route];
  return degrees;
}

function pageRanksOf(routes: Routes, outDegrees: Float64Array, iterations: number): Float64Array {
  const { from, to, counts } = routes;
  const nodes = outDegrees.length;
  let ranks = new Float64Array(nodes).fill(1 / nodes);
  for (let turn = 0; turn < iterations; turn++) {
    let stranded = 0;
    for (let node = 0; node < nodes; node++) if (outDegrees[node] === 0) stranded += ranks[node];
    const next = new Float64Array(nodes).fill((RESET + (1 - RESET) * stranded) / nodes);
    for (let route = 0; route < counts.length; route++) {
      const share = counts[route] / outDegrees[from[route]];
      next[to[route]] += (1 - RESET) * ranks[from[route]] * share;
    }
    ranks = next;
  }
  return ranks;
}

/** Empty text names no node: formats that have no null text write that for one. */
function namesNode(column: Column): (row: number) => boolean {
  const present = presenceOf(column);
  const offsets = typeOf(column) === 'text' ? column.valueOffsets : undefined;
  return (row) => present?.[row] !== 0 && (!offsets || offsets[row + 1] > offsets[row]);
}

const total = (counts: Float64Array): number => counts.reduce((sum, count) => sum + count, 0);

function networkOf([from, to, counted]: Column[], iterations: number): Network {
  const [hasFrom, hasTo] = [from, to].map(namesNode);
  const whole = rowRange(0, from.length).filter((row) => hasFrom(row) && hasTo(row));
  const ends = concat([take(from, whole), take(to, whole)]);
  const { ids, firsts } = numberRows([ends], ends.length);
  const counts = gather(numbersOf(counted), whole);
  const routes = { from: ids.subarray(0, whole.length), to: ids.subarray(whole.length), counts };
  const outDegrees = degreesOf(routes.from, counts, firsts.length);
  const ranks = pageRanksOf(routes, outDegrees, iterations);

  const byName = valueOrder(ends);
  const ranked = rowRange(0, firsts.length).sort(
    (a, b) => ranks[b] - ranks[a] || byName(firsts[a], firsts[b]),
  );
  const places = new Uint32Array(ranked.length);
  ranked.forEach((node, place) => (places[node] = place));
  return {
    names: pack(take(ends, gather(firsts, ranked))),
    inDegrees: gather(degreesOf(routes.to, counts, firsts.length), ranked),
    outDegrees: gather(outDegrees, ranked),
    pageRanks: gather(ranks, ranked),
    routes: { from: gather(places, routes.from), to: gather(places, routes.to), counts },
    edges: total(counts),
    broken: total(numbersOf(counted)) - total(counts),
  };
}

/** `columns` are the two ends of each route, and its count. */
export const networkTask = defineTask<{ columns: PackedColumn[]; iterations: number }, Network>({
  id: 'degrees and PageRank',
  run: ({ columns, iterations }) => networkOf(columns.map(unpack), iterations),
});
