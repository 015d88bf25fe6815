/** The pairs of a crossmatch on a sky: a ring round each row, a cross on its match, and a line between. */
import { range } from 'd3-array';
import type { DisplayFrame, Frame } from '../sky/frame-names';
import { convertPoint } from '../sky/frames';
import { clamp, isOnScreen, projectDirection, type ScreenPoint } from '../sky/projection';
import { separationDeg } from '../sky/regions';
import { directionOf, type LonLat } from '../sky/vector';
import type { Drawing } from './guides';
import { circleLine, crossLines, type PathMark } from './marks';
import { memoize } from './memoize';

export interface PairLayer {
  frame: Frame;
  lonDeg: ArrayLike<number>;
  latDeg: ArrayLike<number>;
  otherLonDeg: ArrayLike<number>;
  otherLatDeg: ArrayLike<number>;
}

/** The radius of a ring at its largest. */
export const PAIR_RING_PX = 8;
/** A cross would only fill a ring that is smaller than this. */
const ROOM_FOR_CROSS_PX = 3;

const pairsIn = memoize((layer: PairLayer, frame: DisplayFrame) =>
  range(layer.lonDeg.length).map((at) => {
    const ends: LonLat[] = [
      convertPoint(layer.lonDeg[at], layer.latDeg[at], layer.frame, frame),
      convertPoint(layer.otherLonDeg[at], layer.otherLatDeg[at], layer.frame, frame),
    ];
    const directions = ends.map((end) => directionOf(...end));
    return { ends, directions, lengthDeg: separationDeg(...ends[0], ...ends[1]) };
  }),
);

/** A line that starts at the edge of its ring, and so leaves the dot inside in sight. */
function fromRing([[x, y], ...rest]: ScreenPoint[], radius: number): ScreenPoint[] {
  const [across, down] = [rest[0][0] - x, rest[0][1] - y];
  const share = Math.min(1, radius / Math.hypot(across, down));
  return [[x + share * across, y + share * down], ...rest];
}

export function pairMarks(
  { view, frame, clip, themeColours }: Drawing,
  layer: PairLayer,
): PathMark[] {
  const pairs = pairsIn(layer, frame);
  const pointsOf = (some: typeof pairs, end: number): ScreenPoint[] =>
    some.flatMap(({ directions }): ScreenPoint[] => {
      const point = projectDirection(view, directions[end]);
      return point && isOnScreen(view, point, 10) ? [point] : [];
    });
  const own = pointsOf(pairs, 0);
  // The more pairs there are in view, the smaller their signs, so that the sky shows between them.
  const skyPx2 = Math.min(view.width * view.height, 41_253 / view.degPerPixel ** 2);
  const radius = clamp(0.13 * Math.sqrt(skyPx2 / own.length), 1.8, PAIR_RING_PX);
  const long = pairs.filter(({ lengthDeg }) => lengthDeg > radius * view.degPerPixel);
  const other = pointsOf(radius < ROOM_FOR_CROSS_PX ? long : pairs, 1);
  const links = clip({ type: 'MultiLineString', coordinates: long.map(({ ends }) => ends) });
  const lines = [
    ...links.map((link) => fromRing(link, radius)),
    ...own.map((point) => circleLine(point, radius)),
    ...other.flatMap((point) => crossLines(point, 0.42 * radius)),
  ];
  const width = clamp(radius / 5, 0.6, 1.4);
  return [
    { lines, stroke: { colour: themeColours.empty, opacity: 0.6, width: 2.2 * width } },
    { lines, stroke: { colour: themeColours.text, opacity: 1, width } },
  ];
}
