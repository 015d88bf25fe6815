import type { Job } from '../../job/job';
import { defineTask } from '../../job/pass';
import type { Links } from './closings';
import { type Fan, type Sweep, sweepTask } from './sweep';
import { countEdges, inTimeOrder, type Slice, type Timeline } from './timeline';

/** One triangle: its three routes, and their increasing times. */
export interface Journey {
  routes: number[];
  times: number[];
}

/** For some routes, how many times are wanted from the start (1) or from the end (-1) of each. */
type Wanted = { direction: 1 | -1; counts: Map<number, number> };
type Times = Map<number, number[]>;

const timesTask = defineTask<{ slice: Slice; links: number; wanted: Wanted[] }, Times[]>({
  id: 'list triangles',
  run({ slice, links, wanted }) {
    const isWanted = new Uint8Array(links);
    for (const { counts } of wanted) for (const route of counts.keys()) isWanted[route] = 1;
    const { routes, times, weights } = inTimeOrder(slice, links, (route) => isWanted[route] === 1);
    return wanted.map(({ direction, counts }) => {
      const found: Times = new Map([...counts.keys()].map((route) => [route, []]));
      for (let i = 0; i < routes.length; i++) {
        const edge = direction > 0 ? i : routes.length - 1 - i;
        const list = found.get(routes[edge]);
        if (!list) continue;
        const most = Math.min(counts.get(routes[edge]) as number, list.length + weights[edge]);
        while (list.length < most) list.push(times[edge]);
      }
      return found;
    });
  },
});

function wantedBy(fans: Fan[], direction: 1 | -1): Wanted {
  const counts = new Map<number, number>();
  for (const { routes, earlier, later, count } of fans) {
    const [route, available] = direction > 0 ? [routes[0], earlier] : [routes[2], later];
    counts.set(route, Math.max(counts.get(route) ?? 0, Math.min(available, count)));
  }
  return { direction, counts };
}

/** Spells out fans, which takes the times of their first and last edges from every slice. */
async function journeysOf(job: Job, fans: Fan[], { slices, totals }: Timeline): Promise<Journey[]> {
  if (fans.length === 0) return [];
  const wanted = [wantedBy(fans, 1), wantedBy(fans, -1)];
  const [earliest, latest]: Times[] = [new Map(), new Map()];
  const tasks = slices.map((slice) => ({ slice, links: totals.length, wanted }));
  for await (const [first, last] of job.compute(timesTask, tasks)) {
    for (const [route, times] of first)
      earliest.set(route, (earliest.get(route) ?? []).concat(times));
    for (const [route, times] of last) latest.set(route, times.concat(latest.get(route) ?? []));
  }
  return fans.flatMap(({ routes, time, earlier, later, count }) => {
    const [starts, ends] = [earliest.get(routes[0]), latest.get(routes[2])] as number[][];
    return Array.from({ length: count }, (_, i) => ({
      routes,
      times: [starts[i % earlier], time, ends[Math.floor(i / earlier) % later]],
    }));
  });
}

/** Counts the triangles in time order, and lists the `top` whose middle edges come first. */
export async function countOrdered(
  job: Job,
  links: Links,
  timeline: Timeline,
  top: number,
): Promise<{ total: bigint; journeys: Journey[] }> {
  const fans: Fan[] = [];
  let [total, room] = [0n, top];
  function* sweeps(): Generator<Sweep> {
    const passed = new Float64Array(timeline.totals.length);
    for (const slice of timeline.slices) {
      const after = timeline.totals.map((all, route) => all - passed[route]);
      yield { links, slice, before: passed.slice(), after, top: room };
      for (const part of slice) countEdges(passed, part);
    }
  }
  for await (const swept of job.compute(sweepTask, sweeps())) {
    total += swept.total;
    for (const fan of swept.fans) {
      const count = Math.min(room, fan.count);
      if (count > 0) fans.push({ ...fan, count });
      room -= count;
    }
  }
  return { total, journeys: await journeysOf(job, fans, timeline) };
}
