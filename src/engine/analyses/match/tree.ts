import { rowRange } from '../../table/reshape';
import { type Box, doubled, enclose, type Points, reachOf, takePoints } from './points';

/** The numbers that a node has in `Nodes.links`, and the place of each among them. */
export const [LINKS, START, END, AXIS, RIGHT] = [4, 0, 1, 2, 3];
/** In place of an axis: a leaf, and a leaf of any size whose points all have one position. */
export const [LEAF, STACK] = [-1, -2];

/** A node's left child is the next node. Its points are at or below the plane, on the node's axis. */
export interface Nodes {
  links: Int32Array;
  planes: Float64Array;
}

/**
 * A k-d tree that halves the longest side of each node's box. It follows the data, so a deep field
 * is searched as fast as a whole sky, and it never parts rows that have one position.
 */
export interface Tree extends Points, Nodes {
  /** Six numbers a node: the box around its points. */
  boxes: Float64Array;
  /** The chord of the greatest radius in each node. */
  reaches: Float64Array;
  /** How many points of each node have not been removed. */
  counts: Int32Array;
  removed: Uint8Array;
  depth: number;
}

function swap(values: Float64Array, i: number, j: number): void {
  const value = values[i];
  values[i] = values[j];
  values[j] = value;
}

/** Moves the points at or below the plane to the front, and gives where the others start. */
function partition(
  { xyz, rows, radiiArcsec }: Points,
  start: number,
  end: number,
  axis: number,
  plane: number,
): number {
  for (let i = start, j = end - 1; ; i++, j--) {
    while (xyz[3 * i + axis] <= plane) i++;
    while (xyz[3 * j + axis] > plane) j--;
    if (i > j) return i;
    swap(xyz, 3 * i, 3 * j);
    swap(xyz, 3 * i + 1, 3 * j + 1);
    swap(xyz, 3 * i + 2, 3 * j + 2);
    if (radiiArcsec) swap(radiiArcsec, i, j);
    const row = rows[i];
    rows[i] = rows[j];
    rows[j] = row;
  }
}

/** Puts a stack in the order of its rows, so that a search can stop at the first that will do. */
function sortStack(points: Points, start: number, end: number): void {
  const { rows, radiiArcsec } = points;
  if (!radiiArcsec) return void rows.subarray(start, end).sort();
  const sorted = takePoints(
    points,
    rowRange(start, end).sort((a, b) => rows[a] - rows[b]),
  );
  rows.set(sorted.rows, start);
  radiiArcsec.set(sorted.radiiArcsec as Float64Array, start);
}

function longestSide(boxes: Box, at: number): number {
  const x = boxes[at + 3] - boxes[at];
  const y = boxes[at + 4] - boxes[at + 1];
  const z = boxes[at + 5] - boxes[at + 2];
  return x >= y && x >= z ? 0 : y >= z ? 1 : 2;
}

/** A node of more points than this is cut by the box around some of them, which is far quicker. */
const SAMPLED_POINTS = 12;

class Builder {
  links: Int32Array;
  planes: Float64Array;
  boxes: Float64Array;
  nodes = 0;
  depth = 0;

  constructor(
    private readonly points: Points,
    private readonly leafPoints: number,
  ) {
    const room = 16 + Math.ceil((3.5 * points.rows.length) / leafPoints);
    this.links = new Int32Array(LINKS * room);
    this.planes = new Float64Array(room);
    this.boxes = new Float64Array(6 * room);
  }

  build(start: number, end: number, level: number): void {
    const node = this.add(start, end);
    this.depth = Math.max(this.depth, level);
    const axis = end - start > this.leafPoints ? this.choosePlane(node, start, end) : LEAF;
    this.links[LINKS * node + AXIS] = axis;
    if (axis === STACK) sortStack(this.points, start, end);
    if (axis < 0) return enclose(this.points.xyz, start, end, 1, this.boxes, 6 * node);
    const middle = partition(this.points, start, end, axis, this.planes[node]);
    this.build(start, middle, level + 1);
    const right = this.nodes;
    this.build(middle, end, level + 1);
    const { links, boxes } = this;
    links[LINKS * node + RIGHT] = right;
    for (let i = 0; i < 6; i++) {
      const a = boxes[6 * (node + 1) + i];
      const b = boxes[6 * right + i];
      boxes[6 * node + i] = i < 3 ? Math.min(a, b) : Math.max(a, b);
    }
  }

  private add(start: number, end: number): number {
    if (this.nodes === this.planes.length) {
      this.links = doubled(this.links);
      this.planes = doubled(this.planes);
      this.boxes = doubled(this.boxes);
    }
    this.links[LINKS * this.nodes + START] = start;
    this.links[LINKS * this.nodes + END] = end;
    return this.nodes++;
  }

  /** Gives the axis of a plane with points on both sides, or `STACK` if there is none. */
  private choosePlane(node: number, start: number, end: number): number {
    const { boxes } = this;
    for (let step = Math.ceil((end - start) / SAMPLED_POINTS); ; step = 1) {
      enclose(this.points.xyz, start, end, step, boxes, 6 * node);
      const axis = longestSide(boxes, 6 * node);
      const low = boxes[6 * node + axis];
      const high = boxes[6 * node + axis + 3];
      // Halfway between two adjacent numbers may round up.
      this.planes[node] = (low + high) / 2 < high ? (low + high) / 2 : low;
      if (low < high) return axis;
      if (step === 1) return STACK;
    }
  }
}

/** Takes over the points, and reorders them so that those of each node are together. */
export function buildTree(points: Points, leafPoints = 24): Tree {
  const { xyz, rows, radiiArcsec } = points;
  const builder = new Builder(points, leafPoints);
  builder.build(0, rows.length, 1);
  const { links, boxes, nodes, depth } = builder;
  const counts = new Int32Array(nodes);
  const reaches = new Float64Array(nodes);
  for (let node = nodes - 1; node >= 0; node--) {
    const start = links[LINKS * node + START];
    const end = links[LINKS * node + END];
    counts[node] = end - start;
    if (!radiiArcsec) continue;
    reaches[node] =
      links[LINKS * node + AXIS] < 0
        ? reachOf(radiiArcsec, start, end)
        : Math.max(reaches[node + 1], reaches[links[LINKS * node + RIGHT]]);
  }
  const planes = builder.planes.slice(0, nodes);
  const removed = new Uint8Array(rows.length);
  return { xyz, rows, radiiArcsec, links, planes, boxes, reaches, counts, removed, depth };
}

/** Hides the point at this place from later searches. */
export function removePoint({ links, counts, removed }: Tree, place: number): void {
  removed[place] = 1;
  let node = 0;
  for (counts[0]--; links[LINKS * node + AXIS] >= 0; counts[node]--) {
    node = place < links[LINKS * (node + 1) + END] ? node + 1 : links[LINKS * node + RIGHT];
  }
  // A stack is used up from its front, which searches then need not pass again.
  const first = LINKS * node + START;
  while (counts[node] > 0 && removed[links[first]]) links[first]++;
}
