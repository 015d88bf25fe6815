/** The lines over the rows of a plot. */
import type { Axis } from '../../figure/axis';
import type { Key } from '../../figure/legend';
import { THEME_COLOURS } from '../../figure/palette';
import type { Area, Canvas, Mark } from '../../figure/scene';
import type { ScreenPoint } from '../../sky/projection';
import type { Line, PlotData } from './data';
import { fitLines, fitText } from './fit';
import { plotMessages } from './messages';

const FIT_COLOUR = { light: '#c81e3c', dark: '#ff7b8c' };
/** Painters go wrong on coordinates far beyond this, in pixels. */
const FAR = 1e4;

interface Stroke {
  line: Line;
  key: Key;
  /** In twelfths of the font size. */
  width: number;
  /** It is a function, so a leap from above the view to below it is a pole. */
  hasPoles?: boolean;
  band?: Line;
}

/** The point where the way from `near` to `far` leaves the region that painters can draw. */
function drawnIn(far: ScreenPoint, near: ScreenPoint): ScreenPoint {
  const share = Math.min(
    ...[0, 1].map((axis) =>
      Math.abs(far[axis]) > FAR
        ? (Math.sign(far[axis]) * FAR - near[axis]) / (far[axis] - near[axis])
        : 1,
    ),
  );
  return share >= 0 && share < 1
    ? [near[0] + share * (far[0] - near[0]), near[1] + share * (far[1] - near[1])]
    : far;
}

/** The unbroken parts of a line that come into the area. */
function partsOf({ line, hasPoles }: Stroke, area: Area): ScreenPoint[][] {
  const parts: ScreenPoint[][] = [];
  let last: ScreenPoint = [NaN, NaN];
  let isOpen = false;
  line.x.forEach((value, at) => {
    const [from, to]: ScreenPoint[] = [last, [area.x(value), area.y(line.y[at])]];
    last = to;
    const [top, bottom] = [Math.min(from[1], to[1]), Math.max(from[1], to[1])];
    const isSeen =
      Number.isFinite(from[0] + from[1] + to[0] + to[1]) &&
      Math.max(from[0], to[0]) >= 0 &&
      Math.min(from[0], to[0]) <= area.width &&
      bottom >= 0 &&
      top <= area.height &&
      !(hasPoles && top < 0 && bottom > area.height);
    if (isSeen && !isOpen) parts.push([drawnIn(from, to)]);
    if (isSeen) parts[parts.length - 1].push(drawnIn(to, from));
    isOpen = isSeen;
  });
  return parts;
}

/** The lowest first. */
export function strokesOf(data: PlotData, x: Axis, { theme, language }: Canvas): Stroke[] {
  const { contours, median, fit, functions = [], layers = [] } = data;
  const [words, ink] = [plotMessages[language], THEME_COLOURS[theme].text];
  const key = (label: string, colour: string, mark: Key['mark'] = 'line'): Key => ({
    label,
    colour,
    mark,
  });
  const strokes: Stroke[] = [];
  if (contours)
    strokes.push({
      line: contours,
      key: key(words.contours, THEME_COLOURS[theme].muted),
      width: 1,
    });
  for (const { line, name, colour } of layers)
    if (line) strokes.push({ line, key: key(name, colour), width: 1.7 });
  for (const { expression, colour, ...line } of functions)
    strokes.push({
      line,
      key: key(`y = ${expression}`, colour, 'dashes'),
      width: 1.7,
      hasPoles: true,
    });
  if (median) strokes.push({ line: median, key: key(words.median, ink), width: 2 });
  if (fit) {
    const label = Number.isFinite(fit.slope) ? fitText(fit, data) : words.noFit;
    strokes.push({ ...fitLines(fit, data, x), key: key(label, FIT_COLOUR[theme]), width: 1.7 });
  }
  return strokes;
}

/** A line on a rim of the background's colour, which sets it off from dense rows. */
export function strokeMarks(stroke: Stroke, area: Area, { theme, fontPx }: Canvas): Mark[] {
  const { key, band = { x: [], y: [] } } = stroke;
  const { colour } = key;
  const [lines, width] = [partsOf(stroke, area), (stroke.width * fontPx) / 12];
  if (lines.length === 0) return [];
  const dash = key.mark === 'dashes' ? [4 * width, 2.5 * width] : undefined;
  const outline = Array.from(band.x, (x, at): ScreenPoint => [
    area.x(x),
    Math.max(-FAR, Math.min(area.y(band.y[at]), FAR)),
  ]).filter((point) => point.every(Number.isFinite));
  const rim = { colour: THEME_COLOURS[theme].empty, opacity: 0.7, width: 2 * width, dash };
  return [
    ...(outline.length > 0
      ? [
          {
            kind: 'path',
            lines: [outline],
            closed: true,
            fill: { colour, opacity: 0.16 },
          } satisfies Mark,
        ]
      : []),
    { kind: 'path', lines, stroke: rim },
    { kind: 'path', lines, stroke: { colour, opacity: 1, width, dash } },
  ];
}
