import type { Job } from '../../job/job';
import { definePass, defineTask } from '../../job/pass';
import { readTimes } from '../../table/read-times';
import {
  concat,
  concatNumbers,
  gather,
  type PackedColumn,
  rowRange,
  take,
  unpack,
} from '../../table/reshape';
import { numberRows } from '../group/keys';
import { lowerBound, rowsById, rowsByNumber } from '../shared/ordering';
import type { Links } from './closings';
import { type Edges, endsOf } from './edges';

/** Edges by their route and time. */
export interface Timed {
  routes: Uint32Array;
  times: Float64Array;
}

/** Edges that are alike as one. `weights` says how many there are of each. */
interface Weighted extends Timed {
  weights: Float64Array;
}

/** A span of time that one task can take, as the part of it that each chunk has. */
export type Slice = Timed[];

export interface TimedEdges {
  edges: Edges;
  time: string;
  links: Links;
  names: PackedColumn;
}

const SLICE_EDGES = 1 << 18;
const SAMPLE_EVERY = 1 << 8;

function pick({ routes, times }: Timed, rows: ArrayLike<number>): Timed {
  return { routes: gather(routes, rows), times: gather(times, rows) };
}

const timesPass = definePass<TimedEdges, { timed: Timed; untimed: number }>({
  id: 'read routes and times',
  reads: ({ edges, time }) => ({ values: [edges.from, edges.to, time] }),
  partial(rows, { edges, time, links, names }) {
    const ends = endsOf(rows, edges);
    const known = links.counts.length;
    // With the links first, an edge gets the number of its link, or a higher one if it has none.
    const keys = [links.from, links.to].map((nodes, i) =>
      concat([take(unpack(names), nodes), ends[i]]),
    );
    const routes = numberRows(keys, keys[0].length).ids.subarray(known);
    const times = readTimes(rows.column(time)).subarray(rows.count - routes.length);
    const kept = new Uint32Array(routes.length);
    let [count, untimed] = [0, 0];
    for (let row = 0; row < routes.length; row++) {
      if (routes[row] >= known) continue;
      if (Number.isNaN(times[row])) untimed++;
      else kept[count++] = row;
    }
    return { timed: pick({ routes, times }, kept.subarray(0, count)), untimed };
  },
});

function placesIn(sorted: Float64Array, times: Float64Array): Uint32Array {
  const places = new Uint32Array(times.length);
  for (let edge = 0; edge < times.length; edge++) places[edge] = lowerBound(sorted, times[edge]);
  return places;
}

const dealTask = defineTask<{ timed: Timed; borders: Float64Array }, Timed[]>({
  id: 'shuffle edges by time',
  run({ timed, borders }) {
    const slices = placesIn(borders, timed.times);
    const { starts, rows } = rowsById(slices, borders.length + 1);
    return Array.from(starts.subarray(1), (end, slice) =>
      pick(timed, rows.subarray(starts[slice], end)),
    );
  },
});

/** Makes one of sorted edges that are alike, so that it does not show which chunks they were in. */
function joinRepeats({ routes, times }: Timed): Weighted {
  const [firsts, weights] = [new Uint32Array(times.length), new Float64Array(times.length)];
  let count = 0;
  for (let edge = 0; edge < times.length; edge++) {
    const repeats =
      edge > 0 && times[edge] === times[edge - 1] && routes[edge] === routes[edge - 1];
    if (!repeats) firsts[count++] = edge;
    weights[count - 1]++;
  }
  return {
    ...pick({ routes, times }, firsts.subarray(0, count)),
    weights: weights.subarray(0, count),
  };
}

/** The edges of a slice that pass `keep`, by time and then by route. */
export function inTimeOrder(
  slice: Slice,
  routes: number,
  keep?: (route: number) => boolean,
): Weighted {
  const all = {
    routes: concatNumbers(slice.map((part) => part.routes)),
    times: concatNumbers(slice.map((part) => part.times)),
  };
  const kept = keep
    ? pick(
        all,
        rowRange(0, all.routes.length).filter((row) => keep(all.routes[row])),
      )
    : all;
  return joinRepeats(pick(kept, rowsByNumber(kept.times, rowsById(kept.routes, routes).rows)));
}

export function countEdges(totals: Float64Array, { routes }: Timed): void {
  for (let edge = 0; edge < routes.length; edge++) totals[routes[edge]]++;
}

export interface Timeline {
  /** In order. Edges with the same time are in the same one. */
  slices: Slice[];
  /** The edges on each link that have a time. */
  totals: Float64Array;
  untimed: number;
}

export async function readTimeline(job: Job, args: TimedEdges): Promise<Timeline> {
  const totals = new Float64Array(args.links.counts.length);
  const [chunks, sample]: [Timed[], number[]] = [[], []];
  let untimed = 0;
  for await (const part of job.scan(timesPass, args)) {
    const { times } = part.timed;
    chunks.push(part.timed);
    countEdges(totals, part.timed);
    untimed += part.untimed;
    for (let edge = 0; edge < times.length; edge += SAMPLE_EVERY) sample.push(times[edge]);
  }
  // Each slice is sent with all the links, so it should not be much smaller than they are.
  const step = Math.ceil(Math.max(SLICE_EDGES, totals.length) / SAMPLE_EVERY);
  const borders = new Float64Array(sample).sort().filter((_, at) => (at + 1) % step === 0);
  const slices = Array.from({ length: borders.length + 1 }, (): Slice => []);
  function* undealt(): Generator<{ timed: Timed; borders: Float64Array }> {
    for (let timed; (timed = chunks.shift());) yield { timed, borders };
  }
  for await (const parts of job.compute(dealTask, undealt())) {
    parts.forEach((part, slice) => slices[slice].push(part));
  }
  return { slices, totals, untimed };
}
