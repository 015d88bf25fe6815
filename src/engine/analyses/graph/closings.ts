import { gather } from '../../table/reshape';
import { lowerBound, rowsById } from '../shared/ordering';
import type { Routes } from './network';

/** Routes between different nodes, which are all that a triangle can use. */
export interface Links extends Routes {
  nodes: number;
}

/** Calls `visit` with the routes a→b and c→a of each node a that closes the route b→c. */
export type Closings = (bc: number, visit: (ab: number, ca: number) => void) => void;

/** The routes of each node, in the order of their other ends. */
function adjacency(
  own: Uint32Array,
  other: Uint32Array,
  nodes: number,
): { starts: Int32Array; routes: Uint32Array; ends: Uint32Array } {
  const byOther = rowsById(other, nodes).rows;
  const { starts, rows } = rowsById(gather(own, byOther), nodes);
  const routes = gather(byOther, rows);
  return { starts, routes, ends: gather(other, routes) };
}

/** Each list leaps to the next node of the other, so a hub costs little more than its neighbour. */
export function closingsOf({ from, to, nodes }: Links): Closings {
  const [into, outOf] = [adjacency(to, from, nodes), adjacency(from, to, nodes)];
  return (bc, visit) => {
    const [intoEnd, outEnd] = [into.starts[from[bc] + 1], outOf.starts[to[bc] + 1]];
    for (let i = into.starts[from[bc]], o = outOf.starts[to[bc]]; i < intoEnd && o < outEnd;) {
      if (into.ends[i] === outOf.ends[o]) visit(into.routes[i++], outOf.routes[o++]);
      else if (into.ends[i] < outOf.ends[o]) i = lowerBound(into.ends, outOf.ends[o], i, intoEnd);
      else o = lowerBound(outOf.ends, into.ends[i], o, outEnd);
    }
  };
}

/** A sum of products of whole numbers. It uses doubles for as long as they are exact. */
export class ExactSum {
  private small = 0;
  private large = 0n;

  add(a: number, b: number, c = 1): void {
    const product = a * b * c;
    if (this.small + product <= Number.MAX_SAFE_INTEGER) this.small += product;
    else {
      this.large += BigInt(this.small) + BigInt(a) * BigInt(b) * BigInt(c);
      this.small = 0;
    }
  }

  get value(): bigint {
    return this.large + BigInt(this.small);
  }
}
