/** Sets each name near its point, where it covers neither rows nor another name. */
import { least, range } from 'd3-array';
import { fitText, textWidth } from '../../figure/marks';
import { THEME_COLOURS } from '../../figure/palette';
import type { Area, Box, Canvas, Mark } from '../../figure/scene';
import { clamp, type ScreenPoint } from '../../sky/projection';
import type { PlotData } from './data';
import { occupancyOf } from './occupancy';

/** From a point to the edge of its label, in font sizes. Beyond the first, a line joins them. */
const DISTANCES = [0.55, 1.4, 2.4, 3.6, 5, 7, 9.5, 12.5];
const TURNS = range(24).map((step) => (step * Math.PI) / 12);
/** What a place costs, in font sizes of distance: wholly on rows, and for each line that it crosses. */
const COST = { ink: 300, crossing: 6 };
/** The share of ink under a label that may as well be left out. */
const CLEAR = 0.02;
const WIDEST = 16;

type Leader = [ScreenPoint, ScreenPoint];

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

function ringAt([x, y]: ScreenPoint, radius: number): ScreenPoint[] {
  return TURNS.map((turn) => [x + radius * Math.cos(turn), y + radius * Math.sin(turn)]);
}

/**
 * `under` is what has been drawn. A label that may wander goes as far as it must. Any other stands
 * beside its point if it is clear there, and is otherwise left out.
 */
export function labelMarks(
  labels: NonNullable<PlotData['labels']>,
  { isRinged, mayWander }: Record<'isRinged' | 'mayWander', boolean>,
  under: Mark[],
  area: Area,
  canvas: Canvas,
): Mark[] {
  const size = 0.92 * canvas.fontPx;
  const { text: colour, muted, empty } = THEME_COLOURS[canvas.theme];
  const [radius, height] = [0.36 * size, 1.15 * size];
  const inView = labels
    .map(({ text, x, y }) => ({ text, at: [area.x(x), area.y(y)] as ScreenPoint }))
    .filter(({ at: [x, y] }) => x >= 0 && x <= area.width && y >= 0 && y <= area.height);
  if (inView.length === 0) return [];
  const inkIn = occupancyOf(under, area, size / 5);
  const rings = (isRinged ? inView : []).map(({ at: [x, y] }): Box => {
    return { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
  });
  const [boxes, leaders, texts]: [Box[], Leader[], Mark[]] = [[], [], []];
  for (const {
    text: whole,
    at: [x, y],
  } of inView) {
    const text = fitText(whole, size, Math.min(WIDEST * size, area.width / 2));
    const width = textWidth(text, size) + 0.3 * size;
    const placeAt = (distance: number, turn: number) => {
      const [dx, dy] = [Math.cos(turn), -Math.sin(turn)];
      const reach = distance * size;
      const end: ScreenPoint = [x + reach * dx, y + reach * dy];
      const box = {
        x: end[0] - (width * (1 - clamp(3 * dx, -1, 1))) / 2,
        y: end[1] - (height * (1 - clamp(1.5 * dy, -1, 1))) / 2,
        ...{ width, height },
      };
      const isInside =
        box.x >= 0 && box.y >= 0 && box.x + width <= area.width && box.y + height <= area.height;
      const covers = (other: Box): boolean => overlap(box, other);
      if (!isInside || boxes.some(covers) || rings.some(covers)) return [];
      const ink = inkIn(box);
      if (!mayWander && ink > CLEAR) return [];
      const leader: Leader | undefined =
        distance > DISTANCES[0] ? [[x + radius * dx, y + radius * dy], end] : undefined;
      const struck =
        leaders.filter((other) => strikes(other, box)).length +
        boxes.filter((other) => leader && strikes(leader, other)).length;
      const crossed = leaders.filter((other) => leader && cross(leader, other)).length;
      return [
        { box, leader, cost: distance + COST.ink * ink + COST.crossing * (crossed + 4 * struck) },
      ];
    };
    let best: ReturnType<typeof placeAt>[number] | undefined;
    for (const distance of mayWander ? DISTANCES : DISTANCES.slice(0, 1)) {
      if (best && best.cost <= distance) break;
      best = least(
        [...(best ? [best] : []), ...TURNS.flatMap((turn) => placeAt(distance, turn))],
        ({ cost }) => cost,
      );
    }
    if (!best) continue;
    boxes.push(best.box);
    if (best.leader) leaders.push(best.leader);
    const middle = { x: best.box.x + width / 2, y: best.box.y + height / 2 };
    texts.push({ kind: 'text', text, ...middle, anchor: 'middle', size, colour, halo: empty });
  }
  const stroke = { colour, opacity: 1, width: size / 12 };
  const ringed = isRinged ? inView.map(({ at }) => ringAt(at, radius)) : [];
  return [
    { kind: 'path', lines: leaders, stroke: { ...stroke, colour: muted, width: size / 16 } },
    { kind: 'path', lines: ringed, closed: true, stroke },
    ...texts,
  ];
}
