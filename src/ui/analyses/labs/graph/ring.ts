import { max, path, pointRadial, scaleSqrt } from 'd3';
import type { Network } from '../../../../engine/analyses/graph/network';

export interface RingNode {
  x: number;
  y: number;
  radius: number;
  /** Clockwise from the top. */
  angleRad: number;
}

interface Route {
  from: number;
  to: number;
  count: number;
}

/** All routes between different ones of the first `nodes` nodes, the busiest first. */
export function routesAmong({ routes: { from, to, counts } }: Network, nodes: number): Route[] {
  const found: Route[] = [];
  for (let i = 0; i < counts.length; i++) {
    if (from[i] < nodes && to[i] < nodes && from[i] !== to[i])
      found.push({ from: from[i], to: to[i], count: counts[i] });
  }
  return found;
}

/** Nodes in order round a circle, with areas in proportion to their ranks. */
export function ringOf(ranks: Float64Array, ringRadius: number): RingNode[] {
  const room = (Math.PI * ringRadius) / Math.max(20, ranks.length);
  const radiusOf = scaleSqrt([0, max(ranks) ?? 1], [0, 0.8 * room]);
  return Array.from(ranks, (rank, node) => {
    const angleRad = (2 * Math.PI * (node + 0.5)) / ranks.length;
    const [x, y] = pointRadial(angleRad, ringRadius);
    return { x, y, angleRad, radius: Math.max(2, radiusOf(rank)) };
  });
}

/** A curve that keeps to its right, so that the way back does not hide it, and its arrowhead. */
export function arrowOf(
  from: RingNode,
  to: RingNode,
  width: number,
): { curve: string; head: string } {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const inward = 0.5 * Math.max(0.2, 1 - Math.hypot(dx, dy) / (1.6 * Math.hypot(to.x, to.y)));
  const sway = (0.07 * Math.hypot(dx, dy) + 2 * width) / Math.hypot(dx, dy);
  const bend = { x: inward * (from.x + to.x) - sway * dy, y: inward * (from.y + to.y) + sway * dx };
  const back = Math.atan2(bend.y - to.y, bend.x - to.x);
  const [cos, sin] = [Math.cos(back), Math.sin(back)];
  const at = (along: number, across = 0): [number, number] => [
    to.x + (to.radius + along) * cos - across * sin,
    to.y + (to.radius + along) * sin + across * cos,
  ];
  const [curve, head, length] = [path(), path(), 6 + 1.5 * width];
  curve.moveTo(from.x, from.y);
  curve.quadraticCurveTo(bend.x, bend.y, ...at(length));
  head.moveTo(...at(1));
  head.lineTo(...at(length, 2 + 0.7 * width));
  head.lineTo(...at(length, -2 - 0.7 * width));
  return { curve: curve.toString(), head: head.toString() };
}
