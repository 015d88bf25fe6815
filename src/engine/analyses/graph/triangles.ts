import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import { defineTask } from '../../job/pass';
import { countText } from '../../notice';
import { type Batch, batchOf } from '../../table/batch';
import { type Cell, type Field, isNumeric } from '../../table/field';
import { rowRange, take, unpack } from '../../table/reshape';
import { keyField } from '../group/measures';
import { computeOne } from '../shared/tasks';
import type { Links } from './closings';
import { cyclesTask } from './cycles';
import type { Edges } from './edges';
import { type Network, pickRoutes, type Routes } from './network';
import { countOrdered } from './ordered';
import { readTimeline } from './timeline';

export interface Triangles {
  total: bigint;
  /** `a`, `b` and `c`; then `count`, or in time order `time_ab`, `time_bc` and `time_ca`. */
  list: Batch;
  /** How many of the triangles the list stands for. */
  listed: bigint;
}

const MAX_INT64 = 2n ** 63n - 1n;

const linksTask = defineTask<Routes, Routes>({
  id: 'leave out loops',
  run: (routes) =>
    pickRoutes(
      routes,
      rowRange(0, routes.from.length).filter((i) => routes.from[i] !== routes.to[i]),
    ),
});

function listOf(
  { names }: Network,
  links: Links,
  found: { routes: number[] }[],
  rest: [Field, Cell[]][],
): Batch {
  const { fields, columns } = batchOf(rest);
  const corners = ['a', 'b', 'c'].map((name): Field => ({ name, type: names.type }));
  const nodes = corners.map((_, i) =>
    take(
      unpack(names),
      found.map(({ routes }) => links.from[routes[i]]),
    ),
  );
  return { fields: [...corners, ...fields], columns: [...nodes, ...columns], rows: found.length };
}

async function anyOrder(job: Job, network: Network, links: Links, top: number): Promise<Triangles> {
  const { total, cycles } = await computeOne(job, cyclesTask, { links, top });
  const counts = cycles.map(({ count }) => count);
  // Past 64 bits, only text keeps every digit.
  const column: [Field, Cell[]] =
    counts[0] > MAX_INT64
      ? [{ name: 'count', type: 'text' }, counts.map(String)]
      : [{ name: 'count', type: 'int64' }, counts];
  const listed = counts.reduce((sum, count) => sum + count, 0n);
  return { total, listed, list: listOf(network, links, cycles, [column]) };
}

function checkTimes(job: Job, time: string, untimed: number, totals: Float64Array): void {
  if (untimed === 0) return;
  if (totals.every((count) => count === 0)) {
    throw new InputError({
      cause: `No edge has a time that can be read in "${time}".`,
      remedy: 'Choose a column of times, of numbers, or of dates such as 2024-03-01 12:30.',
    });
  }
  job.notice({
    message: `Edges left out of the triangles, as "${time}" is missing or not a time: ${countText(untimed)}.`,
  });
}

/** `time` is a column of times, of numbers or of dates as text. Without it, order does not matter. */
export async function findTriangles(
  job: Job,
  network: Network,
  { edges, time, top }: { edges: Edges; time?: string; top: number },
): Promise<Triangles> {
  const routes = await computeOne(job, linksTask, network.routes);
  const links = { ...routes, nodes: network.pageRanks.length };
  if (time === undefined) return anyOrder(job, network, links, top);
  const { type: given, unit, time: declared } = keyField(job, time);
  const timeline = await readTimeline(job, { edges, time, links, names: network.names });
  checkTimes(job, time, timeline.untimed, timeline.totals);
  const { total, journeys } = await countOrdered(job, links, timeline, top);
  const type = isNumeric(given) ? 'float64' : given === 'date' ? 'date' : 'timestamp';
  const columns = ['time_ab', 'time_bc', 'time_ca'].map((name, i): [Field, Cell[]] => [
    { name, type, unit, ...(declared && { time: declared }) },
    journeys.map(({ times }) => (type === 'float64' ? times[i] : Math.round(times[i] * 1e6))),
  ]);
  return {
    total,
    listed: BigInt(journeys.length),
    list: listOf(network, links, journeys, columns),
  };
}
