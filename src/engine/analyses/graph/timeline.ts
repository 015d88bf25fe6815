import type { Job } from '../../job/job';
import { definePass, defineTask } from '../../job/pass';
import { floatColumn, intColumn } from '../../table/column';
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
import { numberRows, rowsById } from '../group/keys';
import { totalsOf } from '../group/reducers';
import { type Links, lowerBound } from './closings';
import { type Edges, endsOf } from './edges';

/** Edges by their route and time. `weights` says how many there are of each. */
export interface Timed {
  routes: Uint32Array;
  times: Float64Array;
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

function pick({ routes, times, weights }: Timed, rows: ArrayLike<number>): Timed {
  return {
    routes: gather(routes, rows),
    times: gather(times, rows),
    weights: gather(weights, rows),
  };
}

function combine(timed: Timed): Timed {
  const keys = [intColumn(new Int32Array(timed.routes)), floatColumn(timed.times)];
  const numbering = numberRows(keys, timed.times.length);
  return { ...pick(timed, numbering.firsts), weights: totalsOf(numbering, timed.weights) };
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
    const linked = rowRange(0, routes.length).filter((row) => routes[row] < known);
    const kept = linked.filter((row) => !Number.isNaN(times[row]));
    const weights = new Float64Array(routes.length).fill(1);
    return {
      timed: combine(pick({ routes, times, weights }, kept)),
      untimed: linked.length - kept.length,
    };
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
function joinRepeats(timed: Timed): Timed {
  const { routes, times } = timed;
  let repeats = false;
  for (let edge = 1; edge < times.length && !repeats; edge++) {
    repeats = times[edge] === times[edge - 1] && routes[edge] === routes[edge - 1];
  }
  return repeats ? combine(timed) : timed;
}

/** The edges of a slice that pass `keep`, by time and then by route. */
export function inTimeOrder(
  slice: Slice,
  routes: number,
  keep?: (route: number) => boolean,
): Timed {
  const all = {
    routes: concatNumbers(slice.map((part) => part.routes)),
    times: concatNumbers(slice.map((part) => part.times)),
    weights: concatNumbers(slice.map((part) => part.weights)),
  };
  const rows = rowsById(all.routes, routes).rows;
  const kept = keep ? rows.filter((row) => keep(all.routes[row])) : rows;
  // Sorting bare numbers and then counting is several times quicker than sorting by a comparison.
  const times = gather(all.times, kept);
  const places = placesIn(times.slice().sort(), times);
  return joinRepeats(pick(all, gather(kept, rowsById(places, places.length).rows)));
}

export function addWeights(totals: Float64Array, { routes, weights }: Timed): void {
  for (let edge = 0; edge < routes.length; edge++) totals[routes[edge]] += weights[edge];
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
    addWeights(totals, part.timed);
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
