import { rowRange } from '../../table/reshape';
import { chordOf, doubled, enclose, type Points, takePoints } from './points';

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

/** Takes over the points, and reorders them so that those of each node are together. */
export function buildTree(points: Points, leafPoints = 16): Tree {
  const { xyz, rows, radiiArcsec } = points;
  const room = 16 + Math.ceil((3.5 * rows.length) / leafPoints);
  let [links, planes, boxes] = [
    new Int32Array(LINKS * room),
    new Float64Array(room),
    new Float64Array(6 * room),
  ];
  let [nodes, depth] = [0, 0];

  function build(start: number, end: number, level: number): void {
    if (nodes === planes.length)
      [links, planes, boxes] = [doubled(links), doubled(planes), doubled(boxes)];
    const node = nodes++;
    depth = Math.max(depth, level);
    enclose(xyz, start, end, boxes, 6 * node);
    links[LINKS * node + START] = start;
    links[LINKS * node + END] = end;
    links[LINKS * node + AXIS] = LEAF;
    if (end - start <= leafPoints) return;
    const width = (axis: number): number => boxes[6 * node + axis + 3] - boxes[6 * node + axis];
    const wider = width(1) > width(0) ? 1 : 0;
    const axis = width(2) > width(wider) ? 2 : wider;
    links[LINKS * node + AXIS] = width(axis) > 0 ? axis : STACK;
    if (width(axis) === 0) return sortStack(points, start, end);
    const [low, high] = [boxes[6 * node + axis], boxes[6 * node + axis + 3]];
    // Halfway between two adjacent numbers may round up.
    planes[node] = (low + high) / 2 < high ? (low + high) / 2 : low;
    const middle = partition(points, start, end, axis, planes[node]);
    build(start, middle, level + 1);
    links[LINKS * node + RIGHT] = nodes;
    build(middle, end, level + 1);
  }
  build(0, rows.length, 1);

  const [counts, reaches] = [new Int32Array(nodes), new Float64Array(nodes)];
  for (let node = nodes - 1; node >= 0; node--) {
    const [start, end] = [links[LINKS * node + START], links[LINKS * node + END]];
    counts[node] = end - start;
    if (!radiiArcsec) continue;
    reaches[node] =
      links[LINKS * node + AXIS] < 0
        ? chordOf(radiiArcsec.subarray(start, end).reduce((a, b) => Math.max(a, b), 0))
        : Math.max(reaches[node + 1], reaches[links[LINKS * node + RIGHT]]);
  }
  const removed = new Uint8Array(rows.length);
  planes = planes.subarray(0, nodes);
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
