/**
 * A k-d tree of unit vectors. In three dimensions the sphere has no seam and no pole, and the tree
 * follows the data, so a deep field is searched as fast as a whole sky.
 *
 * The tree is the order of the points: the middle of a range splits it along `axes[middle]`.
 */
export interface Tree {
  /** x, y and z of each point. */
  points: Float64Array;
  /** What each point stands for. */
  ids: Uint32Array;
  axes: Uint8Array;
}

const LEAF_POINTS = 8;
const SAMPLED_POINTS = 16;

function widestAxis(points: Float64Array, start: number, end: number): number {
  const step = Math.ceil((end - start) / SAMPLED_POINTS);
  let widest = 0;
  let width = -1;
  for (let axis = 0; axis < 3; axis++) {
    let min = Infinity;
    let max = -Infinity;
    for (let i = start; i < end; i += step) {
      const value = points[3 * i + axis];
      if (value < min) min = value;
      if (value > max) max = value;
    }
    if (max - min <= width) continue;
    widest = axis;
    width = max - min;
  }
  return widest;
}

function swap(points: Float64Array, ids: Uint32Array, i: number, j: number): void {
  const id = ids[i];
  ids[i] = ids[j];
  ids[j] = id;
  for (let axis = 0; axis < 3; axis++) {
    const value = points[3 * i + axis];
    points[3 * i + axis] = points[3 * j + axis];
    points[3 * j + axis] = value;
  }
}

/** Hoare's selection: leaves no greater point before `middle` and no lesser one after it. */
function split({ points, ids, axes }: Tree, start: number, middle: number, end: number): void {
  const axis = axes[middle];
  for (let low = start, high = end - 1, round = 1; low < high; round++) {
    // Pivots spread by the golden ratio keep a sorted or periodic catalog from taking n² steps.
    const pivot =
      points[3 * (low + Math.floor(((round * 0.618034) % 1) * (high - low + 1))) + axis];
    let i = low;
    let j = high;
    while (i <= j) {
      while (points[3 * i + axis] < pivot) i++;
      while (points[3 * j + axis] > pivot) j--;
      if (i <= j) swap(points, ids, i++, j--);
    }
    if (j < middle) low = i;
    if (middle < i) high = j;
  }
}

/** Takes over both arrays, and reorders them. */
export function buildTree(points: Float64Array, ids: Uint32Array): Tree {
  const tree = { points, ids, axes: new Uint8Array(ids.length) };
  function build(start: number, end: number): void {
    if (end - start <= LEAF_POINTS) return;
    const middle = (start + end) >>> 1;
    tree.axes[middle] = widestAxis(points, start, end);
    split(tree, start, middle, end);
    build(start, middle);
    build(middle + 1, end);
  }
  build(0, ids.length);
  return tree;
}

/** One search. `found` may lower `reach`, which is how the nearest point is closed in on. */
export interface Search {
  centre: Float64Array;
  /** The square of the longest chord that counts. */
  reach: number;
  found(id: number, chordSquared: number): void;
}

function visit({ points, ids }: Tree, search: Search, i: number): void {
  const { centre } = search;
  const dx = points[3 * i] - centre[0];
  const dy = points[3 * i + 1] - centre[1];
  const dz = points[3 * i + 2] - centre[2];
  const chordSquared = dx * dx + dy * dy + dz * dz;
  if (chordSquared <= search.reach) search.found(ids[i], chordSquared);
}

export function searchTree(tree: Tree, search: Search, start = 0, end = tree.ids.length): void {
  if (end - start <= LEAF_POINTS) {
    for (let i = start; i < end; i++) visit(tree, search, i);
    return;
  }
  const middle = (start + end) >>> 1;
  const axis = tree.axes[middle];
  const gap = search.centre[axis] - tree.points[3 * middle + axis];
  searchTree(tree, search, gap < 0 ? start : middle + 1, gap < 0 ? middle : end);
  if (gap * gap > search.reach) return;
  visit(tree, search, middle);
  searchTree(tree, search, gap < 0 ? middle + 1 : start, gap < 0 ? end : middle);
}
