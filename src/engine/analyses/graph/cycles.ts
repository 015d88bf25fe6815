import { defineTask } from '../../job/pass';
import { closingsOf, ExactSum, type Links } from './closings';

/** Three routes that close, and the number of triangles on them: the product of their counts. */
export interface Cycle {
  routes: number[];
  count: bigint;
}

/** Counts all triangles, and keeps the `top` cycles that have most. */
export function countCycles(links: Links, top: number): { total: bigint; cycles: Cycle[] } {
  const { counts } = links;
  const [closings, total] = [closingsOf(links), new ExactSum()];
  let cycles: Cycle[] = [];
  let least = 0;
  const trim = (): Cycle[] => cycles.sort((a, b) => Number(b.count - a.count)).slice(0, top);
  for (let first = 0; first < counts.length; first++) {
    closings(first, (last, next) => {
      // A cycle is met from each of its routes, and counted from the busiest.
      if (last < first || next < first) return;
      total.add(counts[first], counts[next], counts[last]);
      if (counts[first] * counts[next] * counts[last] <= least) return;
      const count = BigInt(counts[first]) * BigInt(counts[next]) * BigInt(counts[last]);
      if (cycles.push({ routes: [first, next, last], count }) < 2 * top) return;
      cycles = trim();
      least = Number(cycles[top - 1].count);
    });
  }
  return { total: total.value, cycles: trim() };
}

export const cyclesTask = defineTask({
  id: 'count triangles',
  run: ({ links, top }: { links: Links; top: number }) => countCycles(links, top),
});
