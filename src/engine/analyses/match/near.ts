/** The nearest row, or every row within the radius. A task holds one part of the second table at a time. */
import type { Store } from '../../bytes';
import { defineTask } from '../../job/pass';
import { type Found, PairList, type Wanted } from './found';
import { type Part, readPoints } from './parts';
import type { Points } from './points';
import { Probe, type Rule } from './probe';
import { buildTree, type Tree } from './tree';

export interface NearSearch {
  own: Part[];
  /** The parts of the second table that may be within reach, nearest first. */
  others: Part[];
  rule: Rule;
  wanted: Wanted;
}

/** Where a search for every match goes on: at this point of its own, in this of the other parts. */
export type Progress = [part: number, point: number];

/** Searches near each other visit the same nodes, which the processor then has in its cache. */
const TOGETHER = 1024;

async function ownPoints(store: Store, own: Part[]): Promise<Points> {
  const { xyz, rows, radiiArcsec } = buildTree(await readPoints(store, own), TOGETHER);
  return { xyz, rows, radiiArcsec };
}

/** The nearest point so far of each of a task's own, with the square of its chord. */
type Nearest = Points & { squares: Float64Array };

/** The first point from `start` on that may find something in the part, or the number of points. */
function nextInReach(
  probe: Probe,
  points: Points,
  start: number,
  { box, reach }: Part,
  squares?: Float64Array,
): number {
  for (let i = start; i < points.rows.length; i++) {
    probe.aim(points, i);
    if (squares) probe.nearestSquared = squares[i];
    if (probe.touches(box, reach)) return i;
  }
  return points.rows.length;
}

function comeNearer(
  probe: Probe,
  points: Points,
  start: number,
  tree: Tree,
  nearest: Nearest,
): void {
  for (let i = start; i < points.rows.length; i++) {
    probe.aim(points, i);
    probe.nearestSquared = nearest.squares[i];
    probe.nearestRow = nearest.rows[i];
    const place = probe.search(tree);
    if (place < 0) continue;
    nearest.squares[i] = probe.nearestSquared;
    nearest.rows[i] = probe.nearestRow;
    for (let axis = 0; axis < 3; axis++) nearest.xyz[3 * i + axis] = tree.xyz[3 * place + axis];
  }
}

export const nearestTask = defineTask<NearSearch, Found>({
  id: 'find the nearest rows',
  async run({ own, others, rule, wanted }, store) {
    const points = await ownPoints(store, own);
    const count = points.rows.length;
    const squares = new Float64Array(count).fill(Infinity);
    const nearest = {
      xyz: new Float64Array(3 * count),
      rows: new Uint32Array(count),
      radiiArcsec: null,
      squares,
    };
    const probe = new Probe(rule);
    for (const part of others) {
      const start = nextInReach(probe, points, 0, part, squares);
      if (start < count)
        comeNearer(probe, points, start, buildTree(await readPoints(store, [part])), nearest);
    }
    const pairs = new PairList(wanted, count);
    for (let i = 0; i < count; i++)
      if (squares[i] < Infinity) pairs.add(points, i, nearest, i, squares[i]);
    return pairs.done();
  },
});

/** Stops once there are `maxPairs`, and gives the point to go on from. */
function addWithin(
  probe: Probe,
  points: Points,
  start: number,
  tree: Tree,
  pairs: PairList,
  maxPairs: number,
): number {
  let i = start;
  const add = (place: number, squared: number): void => pairs.add(points, i, tree, place, squared);
  for (; i < points.rows.length && pairs.count < maxPairs; i++) {
    probe.aim(points, i);
    probe.search(tree, add);
  }
  return i;
}

/** There may be any number of pairs, so a task gives about `maxPairs` and says where it stopped. */
export const withinTask = defineTask<
  NearSearch & { from: Progress; maxPairs: number },
  Found & { stoppedAt?: Progress }
>({
  id: 'find the rows within the radius',
  async run({ own, others, rule, wanted, from, maxPairs }, store) {
    const points = await ownPoints(store, own);
    const count = points.rows.length;
    const probe = new Probe(rule);
    const pairs = new PairList(wanted, count);
    for (let [part, point] = from; part < others.length; part++, point = 0) {
      point = nextInReach(probe, points, point, others[part]);
      if (point === count) continue;
      const tree = buildTree(await readPoints(store, [others[part]]));
      point = addWithin(probe, points, point, tree, pairs, maxPairs);
      if (point < count) return { ...pairs.done(), stoppedAt: [part, point] };
    }
    return pairs.done();
  },
});
