import { type Box, chordOf, gapSquaredTo, type Points, SLACK } from './points';
import { AXIS, END, LINKS, RIGHT, STACK, START, type Tree } from './tree';

/** What makes two rows a pair, besides their own radii. */
export interface Rule {
  /** The sum of the radii that are the same for every row. */
  fixedArcsec: number;
  /** Both sides are one table, so a row must not find itself. */
  isSelf: boolean;
}

/** Searches trees around one point after another. */
export class Probe {
  x = NaN;
  y = NaN;
  z = NaN;
  row = 0;
  /** The chord of the radius on this point's side. */
  reach: number;
  /** The nearest point that has been found since `aim`. Among equals it is the earliest row. */
  nearestSquared = Infinity;
  nearestRow = 0;
  private radiusArcsec = 0;
  private pending = new Int32Array(64);

  constructor(private readonly rule: Rule) {
    this.reach = chordOf(rule.fixedArcsec);
  }

  aim({ xyz, rows, radiiArcsec }: Points, place: number): void {
    this.x = xyz[3 * place];
    this.y = xyz[3 * place + 1];
    this.z = xyz[3 * place + 2];
    this.row = rows[place];
    this.nearestSquared = Infinity;
    const radiusArcsec = radiiArcsec ? radiiArcsec[place] : 0;
    if (radiusArcsec === this.radiusArcsec) return;
    this.radiusArcsec = radiusArcsec;
    this.reach = chordOf(this.rule.fixedArcsec + radiusArcsec);
  }

  /** The squared chord beyond which nothing is to be found among points with radii up to `reach`. */
  private boundSquared(reach: number): number {
    // The chord of a sum of angles is at most the sum of their chords.
    const bound = this.reach + reach + SLACK;
    return bound * bound < this.nearestSquared ? bound * bound : this.nearestSquared;
  }

  /** False only if there is nothing to be found in this box, whose points have radii up to `reach`. */
  touches(box: Box, reach: number, at = 0): boolean {
    return gapSquaredTo(box, at, this.x, this.y, this.z) <= this.boundSquared(reach);
  }

  /**
   * Gives the place of a point that is nearer than any so far, or -1. With `onEach`, it instead
   * reports every point within the radius.
   */
  search(tree: Tree, onEach?: (place: number, chordSquared: number) => void): number {
    const { links, planes, boxes, reaches, counts } = tree;
    if (this.pending.length <= tree.depth) this.pending = new Int32Array(tree.depth + 1);
    const { pending } = this;
    let found = -1;
    pending[0] = 0;
    for (let waiting = 1; waiting > 0;) {
      let node = pending[--waiting];
      if (counts[node] === 0 || !this.touches(boxes, reaches[node], 6 * node)) continue;
      const boundSquared = this.boundSquared(reaches[node]);
      for (let axis; (axis = links[LINKS * node + AXIS]) >= 0;) {
        const gap = (axis === 0 ? this.x : axis === 1 ? this.y : this.z) - planes[node];
        const right = links[LINKS * node + RIGHT];
        if (gap * gap <= boundSquared) pending[waiting++] = gap > 0 ? node + 1 : right;
        node = gap > 0 ? right : node + 1;
      }
      const place = counts[node] > 0 ? this.searchLeaf(tree, node, onEach) : -1;
      if (place >= 0) found = place;
    }
    return found;
  }

  private searchLeaf(
    tree: Tree,
    node: number,
    onEach?: (place: number, chordSquared: number) => void,
  ): number {
    const { xyz, rows, radiiArcsec, links, removed } = tree;
    const { x, y, z, rule } = this;
    const isStack = links[LINKS * node + AXIS] === STACK;
    const boundSquared = this.boundSquared(tree.reaches[node]);
    let found = -1;
    for (let i = links[LINKS * node + START], end = links[LINKS * node + END]; i < end; i++) {
      const dx = xyz[3 * i] - x;
      const dy = xyz[3 * i + 1] - y;
      const dz = xyz[3 * i + 2] - z;
      const squared = dx * dx + dy * dy + dz * dz;
      if (squared > boundSquared) {
        if (isStack) break;
        continue;
      }
      if (removed[i] || (rule.isSelf && rows[i] === this.row)) continue;
      const reach = radiiArcsec
        ? chordOf(rule.fixedArcsec + (this.radiusArcsec + radiiArcsec[i]))
        : this.reach;
      if (squared > reach * reach) continue;
      if (onEach) {
        onEach(i, squared);
        continue;
      }
      if (
        squared < this.nearestSquared ||
        (squared === this.nearestSquared && rows[i] < this.nearestRow)
      ) {
        this.nearestSquared = squared;
        this.nearestRow = rows[i];
        found = i;
      }
      if (isStack) break;
    }
    return found;
  }
}
