import { range } from 'd3-array';
import { fitText, textWidth } from '../../figure/marks';
import { THEME_COLOURS } from '../../figure/palette';
import type { Area, Canvas, Mark } from '../../figure/scene';
import type { ScreenPoint } from '../../sky/projection';
import type { PlotData } from './data';
import { bestPlace, type Place } from './label-places';
import { occupancyOf } from './occupancy';

/** In font sizes. */
const WIDEST = 16;

function ringAt([x, y]: ScreenPoint, radius: number): ScreenPoint[] {
  const turns = range(20).map((step) => (step * Math.PI) / 10);
  return turns.map((turn) => [x + radius * Math.cos(turn), y + radius * Math.sin(turn)]);
}

/** The names of rows, the best first, set clear of the marks `under` them. */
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
  const ringed = isRinged ? inView.map(({ at }) => at) : [];
  const taken = ringed.map(([x, y]): Place => {
    return { box: { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius } };
  });
  const around = {
    ...area,
    fontPx: size,
    radius,
    taken,
    inkIn: occupancyOf(under, area, size / 5),
  };
  const texts = inView.flatMap(({ text: whole, at }): Mark[] => {
    const text = fitText(whole, size, Math.min(WIDEST * size, area.width / 2));
    const width = textWidth(text, size) + 0.3 * size;
    const place = bestPlace(at, { width, height }, mayWander, around);
    if (!place) return [];
    taken.push(place);
    const [x, y] = [place.box.x + width / 2, place.box.y + height / 2];
    return [{ kind: 'text', text, x, y, anchor: 'middle', size, colour, halo: empty }];
  });
  const leaders = taken.flatMap(({ leader }) => (leader ? [leader] : []));
  const rings = ringed.map((at) => ringAt(at, radius));
  return [
    { kind: 'path', lines: leaders, stroke: { colour: muted, opacity: 1, width: size / 16 } },
    { kind: 'path', lines: rings, closed: true, stroke: { colour, opacity: 1, width: size / 12 } },
    ...texts,
  ];
}
