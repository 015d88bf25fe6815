/** The borders of regions as lines on the screen, with as much detail as the zoom shows. */
import { max } from 'd3-array';
import type { DisplayFrame, Frame } from '../sky/frame-names';
import { rotationMatrix } from '../sky/frames';
import { pointIn } from '../sky/healpix-cells';
import { type PackedLines, unpackLines } from '../sky/healpix-outline';
import {
  isOnScreen,
  projectDirection,
  type ScreenPoint,
  visibleRadiusDeg,
} from '../sky/projection';
import {
  directionOf,
  type LonLat,
  lonLatOf,
  RAD_PER_DEG,
  transform,
  type Vector,
} from '../sky/vector';
import type { Drawing } from './guides';
import type { PathMark } from './marks';
import { memoize } from './memoize';

/** The border of a MOC, of a mask or of a credible region. */
export interface Border {
  frame: Frame;
  order: number;
  lines: PackedLines;
  colour: string;
  isDashed: boolean;
}

/** In screen pixels: corners nearer than this are one, and an edge may be this far off its course. */
const NEAREST_PX = 1.2;
const BEND_PX = 0.15;
/** An island that reaches no further than this is drawn as a speck of half the size. */
const SPECK_PX = 2.5;
/** More lines than this are drawn thin, so that what is under them still shows. */
const MANY_LINES = 1500;
/** An edge longer than this, in radians, may bend both ways, which its middle would not tell. */
const LONGEST = 0.05;

interface Corner {
  x: number;
  y: number;
  direction: Vector;
}

type CornerAt = (face: number, x: number, y: number) => Corner;

function cornersIn(order: number, from: Frame, to: DisplayFrame): CornerAt {
  const matrix = rotationMatrix(from, to);
  return (face, x, y) => {
    const point = pointIn(order, { face, x, y }, 0, 0);
    return { x, y, direction: transform(matrix, directionOf(...point)) };
  };
}

const chord = (a: Vector, b: Vector): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

/** Each line with how far it reaches from its first corner, in radians. */
const linesOf = memoize((lines: PackedLines, order: number, from: Frame, to: DisplayFrame) => {
  const cornerAt = cornersIn(order, from, to);
  return (unpackLines(lines, order) ?? []).map(({ face, corners: numbers }) => {
    const corners = Array.from({ length: numbers.length / 2 }, (_, at) =>
      cornerAt(face, numbers[2 * at], numbers[2 * at + 1]),
    );
    const [first, last] = [corners[0], corners[corners.length - 1]];
    const size = max(corners, ({ direction }) => chord(direction, first.direction)) ?? 0;
    return { face, corners, size, isRing: first.x === last.x && first.y === last.y };
  });
});

/** How far `middle` is from the great circle through two directions, near enough. */
function bendOf(a: Vector, middle: Vector, b: Vector): number {
  const sum: Vector = [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
  const length = Math.hypot(...sum);
  return chord(middle, [sum[0] / length, sum[1] / length, sum[2] / length]);
}

/** The parts of a border that may be in view, as points that great circles can join, and its specks. */
function visibleParts(
  border: Border,
  { view, frame }: Drawing,
): { parts: LonLat[][]; specks: ScreenPoint[][] } {
  const pixel = view.degPerPixel * RAD_PER_DEG;
  const centre = directionOf(view.lonDeg, view.latDeg);
  const reach = 2 * Math.sin((visibleRadiusDeg(view) * RAD_PER_DEG) / 2) + 10 * pixel;
  const cornerAt = cornersIn(border.order, border.frame, frame);
  const parts: LonLat[][] = [];
  const specks: ScreenPoint[][] = [];
  let part: LonLat[] | undefined;

  function add(face: number, from: Corner, to: Corner, isStraight: boolean): void {
    const length = chord(from.direction, to.direction);
    if (chord(from.direction, centre) > reach + 1.5 * length) return void (part = undefined);
    if (!isStraight && length > 4 * pixel) {
      const middle = cornerAt(face, (from.x + to.x) / 2, (from.y + to.y) / 2);
      if (
        length > LONGEST ||
        bendOf(from.direction, middle.direction, to.direction) > BEND_PX * pixel
      ) {
        add(face, from, middle, false);
        return add(face, middle, to, false);
      }
    }
    if (!part) parts.push((part = [lonLatOf(from.direction)]));
    part.push(lonLatOf(to.direction));
  }

  for (const { face, corners, size, isRing } of linesOf(
    border.lines,
    border.order,
    border.frame,
    frame,
  )) {
    if (isRing && size < SPECK_PX * pixel) {
      const at = projectDirection(view, corners[0].direction);
      if (at && isOnScreen(view, at)) specks.push([at, [at[0] + SPECK_PX / 2, at[1]]]);
      continue;
    }
    part = undefined;
    const last = corners.length - 1;
    let kept = corners[0];
    for (let at = 1; at <= last; at++) {
      const [before, corner] = [corners[at - 1], corners[at]];
      if (at < last && chord(kept.direction, corner.direction) < NEAREST_PX * pixel) continue;
      // A long edge is followed from its own start, and not from a corner before that.
      const isLong = chord(before.direction, corner.direction) > 4 * pixel;
      if (isLong && before !== kept) add(face, kept, before, true);
      add(face, isLong ? before : kept, corner, !isLong);
      kept = corner;
    }
  }
  return { parts, specks };
}

/** Lines are cased, so that they show on any colour of a map. */
export function borderMarks(borders: readonly Border[], drawing: Drawing): PathMark[] {
  const drawn = borders.map((border) => {
    const { parts, specks } = visibleParts(border, drawing);
    const lines = [...drawing.clip({ type: 'MultiLineString', coordinates: parts }), ...specks];
    return { ...border, lines, isThin: lines.length > MANY_LINES };
  });
  const casing = { colour: drawing.themeColours.empty, opacity: 0.85, width: 3.75 };
  return [
    ...drawn.flatMap(({ lines, isThin }) => (isThin ? [] : { lines, stroke: casing })),
    ...drawn.map(({ lines, colour, isDashed, isThin }) => ({
      lines,
      stroke: {
        colour,
        opacity: 1,
        width: isThin ? 0.75 : 2,
        ...(isDashed && { dash: [5, 3] }),
      },
    })),
  ];
}
