/** The borders of regions as lines on the screen, with as much detail as the zoom shows. */
import type { DisplayFrame, Frame } from '../sky/frame-names';
import { rotationMatrix } from '../sky/frames';
import { pointIn } from '../sky/healpix-cells';
import { type PackedLines, unpackLines } from '../sky/healpix-outline';
import { type ScreenPoint, visibleRadiusDeg } from '../sky/projection';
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
/** Half the width of the speck that stands for an island too small to see. */
const SPECK_PX = 0.6;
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

const linesOf = memoize((lines: PackedLines, order: number, from: Frame, to: DisplayFrame) => {
  const cornerAt = cornersIn(order, from, to);
  return (unpackLines(lines, order) ?? []).map(({ face, corners }) => ({
    face,
    corners: Array.from({ length: corners.length / 2 }, (_, at) =>
      cornerAt(face, corners[2 * at], corners[2 * at + 1]),
    ),
  }));
});

const chord = (a: Vector, b: Vector): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

/** How far `middle` is from the great circle through two directions, near enough. */
function bendOf(a: Vector, middle: Vector, b: Vector): number {
  const sum: Vector = [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
  const length = Math.hypot(...sum);
  return chord(middle, [sum[0] / length, sum[1] / length, sum[2] / length]);
}

/** The parts of a border that may be in view, as points that great circles can join. */
function visibleParts(border: Border, { view, frame }: Drawing): LonLat[][] {
  const pixel = view.degPerPixel * RAD_PER_DEG;
  const centre = directionOf(view.lonDeg, view.latDeg);
  const reach = 2 * Math.sin((visibleRadiusDeg(view) * RAD_PER_DEG) / 2) + 10 * pixel;
  const cornerAt = cornersIn(border.order, border.frame, frame);
  const parts: LonLat[][] = [];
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

  for (const { face, corners } of linesOf(border.lines, border.order, border.frame, frame)) {
    part = undefined;
    let [kept, last] = [corners[0], corners.length - 1];
    if (last === 0) add(face, kept, kept, true);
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
  return parts;
}

function withSpecks(lines: ScreenPoint[][]): ScreenPoint[][] {
  const taken = new Set<number>();
  return lines.flatMap((line): ScreenPoint[][] => {
    const [[x, y]] = line;
    if (line.some((point) => Math.hypot(point[0] - x, point[1] - y) > SPECK_PX)) return [line];
    const place = Math.round(x) * 2 ** 16 + Math.round(y);
    if (taken.has(place)) return [];
    taken.add(place);
    return [
      [
        [x - SPECK_PX, y],
        [x + SPECK_PX, y],
      ],
    ];
  });
}

/** Cased, so that they show on any colour of a map. */
export function borderMarks(borders: readonly Border[], drawing: Drawing): PathMark[] {
  const drawn = borders.map((border) => {
    const coordinates = visibleParts(border, drawing);
    return { ...border, lines: withSpecks(drawing.clip({ type: 'MultiLineString', coordinates })) };
  });
  const casing = { colour: drawing.themeColours.empty, opacity: 0.75, width: 3 };
  return [
    ...drawn.map(({ lines }) => ({ lines, stroke: casing })),
    ...drawn.map(({ lines, colour, isDashed }) => ({
      lines,
      stroke: { colour, opacity: 1, width: 1.5, ...(isDashed && { dash: [5, 3] }) },
    })),
  ];
}
