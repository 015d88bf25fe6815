/** Finds a label a place near its point, where it covers neither rows nor another label. */
import { range } from 'd3-array';
import type { Box, Size } from '../../figure/scene';
import { clamp, type ScreenPoint } from '../../sky/projection';

/** From a point to the edge of its label, in font sizes. Beyond the first, a line joins them. */
const DISTANCES = [0.55, 1.4, 2.4, 3.6, 5, 7, 9.5, 12.5];
const TURNS = range(24).map((step) => (step * Math.PI) / 12);
/** What a place costs, in font sizes of distance: wholly on rows, and for each line or label crossed. */
const COST = { ink: 300, crossing: 6, striking: 24 };
/** A label that may be left out is, if more than this share of its place has ink. */
const CLEAR = 0.02;

export type Leader = [ScreenPoint, ScreenPoint];

export interface Place {
  box: Box;
  leader?: Leader;
}

export interface Surroundings extends Size {
  fontPx: number;
  /** A leader starts this far from its point. */
  radius: number;
  /** The labels so far, and whatever else must stay uncovered. */
  taken: Place[];
  inkIn: (box: Box) => number;
  /** Whether a leader runs over some other point, and so would seem to lead to that. */
  misleads?: (leader: Leader) => boolean;
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function cross([a, b]: Leader, [c, d]: Leader): boolean {
  const side = (from: ScreenPoint, to: ScreenPoint, [x, y]: ScreenPoint): number =>
    (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** A line that goes through a box crosses one of its diagonals. */
function strikes(leader: Leader, { x, y, width, height }: Box): boolean {
  const [right, bottom] = [x + width, y + height];
  return (
    cross(leader, [
      [x, y],
      [right, bottom],
    ]) ||
    cross(leader, [
      [x, bottom],
      [right, y],
    ])
  );
}

function placeAt(
  [x, y]: ScreenPoint,
  { width, height }: Size,
  distance: number,
  turn: number,
  { fontPx, radius }: Surroundings,
): Place {
  const [dx, dy] = [Math.cos(turn), -Math.sin(turn)];
  const along = (length: number): ScreenPoint => [x + length * dx, y + length * dy];
  const end = along(distance * fontPx);
  const left = end[0] - (width * (1 - clamp(3 * dx, -1, 1))) / 2;
  const top = end[1] - (height * (1 - clamp(1.5 * dy, -1, 1))) / 2;
  return {
    box: { x: left, y: top, width, height },
    leader: distance > DISTANCES[0] ? [along(radius), end] : undefined,
  };
}

export function isFree(box: Box, { width, height, taken }: Surroundings): boolean {
  const isInside =
    box.x >= 0 && box.y >= 0 && box.x + box.width <= width && box.y + box.height <= height;
  return isInside && !taken.some((other) => overlap(box, other.box));
}

function crossingCost({ box, leader }: Place, { taken, misleads }: Surroundings): number {
  let cost = leader && misleads?.(leader) ? COST.striking : 0;
  for (const other of taken) {
    if (other.leader && strikes(other.leader, box)) cost += COST.striking;
    if (leader && strikes(leader, other.box)) cost += COST.striking;
    if (leader && other.leader && cross(leader, other.leader)) cost += COST.crossing;
  }
  return cost;
}

/** A label that may wander goes as far as it must. Any other stands beside its point, or nowhere. */
export function bestPlace(
  point: ScreenPoint,
  size: Size,
  mayWander: boolean,
  around: Surroundings,
): Place | undefined {
  let [best, least]: [Place | undefined, number] = [undefined, Infinity];
  for (const distance of mayWander ? DISTANCES : DISTANCES.slice(0, 1)) {
    if (least <= distance) break;
    for (const turn of TURNS) {
      const place = placeAt(point, size, distance, turn, around);
      if (!isFree(place.box, around)) continue;
      const ink = around.inkIn(place.box);
      const cost = distance + COST.ink * ink + crossingCost(place, around);
      if (cost < least && (mayWander || ink <= CLEAR)) [best, least] = [place, cost];
    }
  }
  return best;
}
