import { max } from 'd3-array';
import type { ScreenPoint } from '../sky/projection';
import { type Axis, type AxisTick, fittedTicks, minorTicks, scaleOf } from './axis';
import type { Legend } from './colour-scale';
import { type Labels, renamed } from './labels';
import { besideEachOther, colourBarBlock, type Key, keysBlock } from './legend';
import { fitTitle, textWidth, type TextMark } from './marks';
import { THEME_COLOURS } from './palette';
import { type Area, type Canvas, corners, type Mark, type Scene } from './scene';
import { withRaisedPowers } from './unit-text';

export interface Chart {
  x: Axis;
  y: Axis;
  keys?: Key[];
  colourBars?: Legend[];
  /** What the user wrote in place of the usual labels. */
  labels?: Labels;
}

/** More keys than this stand in a column at the right, where there is room for one. */
const MAX_KEYS_ABOVE = 4;
/** In font sizes. */
const WIDE = 44;

const segment = (x1: number, y1: number, x2: number, y2: number): ScreenPoint[] => [
  [x1, y1],
  [x2, y2],
];

function gridMark({ width, y }: Area, ticks: AxisTick[], { theme, fontPx }: Canvas): Mark {
  return {
    kind: 'path',
    lines: ticks.map(({ value }) => segment(0, y(value), width, y(value))),
    stroke: { colour: THEME_COLOURS[theme].grid, opacity: 1, width: fontPx / 12 },
  };
}

function axesMarks(
  chart: Chart,
  { width, height, x, y }: Area,
  ticks: Record<'x' | 'y', AxisTick[]>,
  { fontPx: size, isFigure, theme }: Canvas,
): Mark[] {
  const colour = THEME_COLOURS[theme][isFigure ? 'text' : 'muted'];
  const label = (text: string, at: ScreenPoint, anchor: TextMark['anchor']): Mark => ({
    kind: 'text',
    ...{ text, x: at[0], y: at[1], anchor, size, colour },
  });
  const below = (value: number, length: number): ScreenPoint[] =>
    segment(x(value), height, x(value), height + length);
  const beside = (value: number, length: number): ScreenPoint[] =>
    segment(-length, y(value), 0, y(value));
  const frame = corners({ x: 0, y: 0, width, height });
  const lines = [
    isFigure ? [...frame, frame[0]] : [frame[0], frame[3], frame[2]],
    ...ticks.x.map(({ value }) => below(value, 0.4 * size)),
    ...ticks.y.map(({ value }) => beside(value, 0.4 * size)),
    ...minorTicks(chart.x, { length: width, fontPx: size }).map((at) => below(at, 0.22 * size)),
    ...minorTicks(chart.y, { length: height, fontPx: size }).map((at) => beside(at, 0.22 * size)),
  ];
  return [
    { kind: 'path', lines, stroke: { colour, opacity: isFigure ? 1 : 0.6, width: size / 13 } },
    ...ticks.x.map(({ text, value }) => label(text, [x(value), height + 1.15 * size], 'middle')),
    ...ticks.y.map(({ text, value }) => label(text, [-0.65 * size, y(value)], 'end')),
  ];
}

function usualLabel({ label, kind }: Axis): string | undefined {
  return label && kind === 'time' && !label.includes('UTC')
    ? `${label} (UTC)`
    : label && withRaisedPowers(label);
}

/** Axes and legends around what `draw` makes, which is cut to the area inside the axes. */
export function chartScene(chart: Chart, canvas: Canvas, draw: (area: Area) => Mark[]): Scene {
  const { labels = {} } = chart;
  const { fontPx: size } = canvas;
  const { xLabel = usualLabel(chart.x), yLabel = usualLabel(chart.y) } = labels;
  const keys = renamed(chart.keys ?? [], labels);
  const isBeside =
    keys.length > MAX_KEYS_ABOVE &&
    canvas.width > WIDE * size &&
    canvas.height > (keys.length + 2) * 1.45 * size;
  const above = keysBlock(isBeside ? [] : keys, canvas.width - size, canvas);
  const top = above.height + 0.7 * size;
  const height = Math.max(1, canvas.height - top - size * (xLabel ? 3.4 : 1.9));
  const beside = besideEachOther(
    [
      ...renamed(chart.colourBars ?? [], labels).map((bar) => colourBarBlock(bar, height, canvas)),
      ...(isBeside ? [keysBlock(keys, canvas.width / 3.2, canvas, true)] : []),
    ],
    size,
  );
  const yTicks = fittedTicks(chart.y, { length: height, fontPx: size });
  const widest = (max(yTicks, ({ text }) => textWidth(text, size)) ?? 0) / size;
  // On a screen it is rounded up, so that the axes stay put while their ticks change.
  const tickRoom = canvas.isFigure ? widest : Math.max(2, Math.ceil(widest));
  const left = size * (0.8 + tickRoom + (yLabel ? 1.6 : 0));
  const right = Math.max(beside.width, 1.4 * size);
  const width = Math.max(1, canvas.width - left - right);
  const area = {
    ...{ left, top, width, height },
    x: scaleOf(chart.x, [0, width]),
    y: scaleOf(chart.y, [height, 0]),
  };
  const overhang: [number, number] = [left, isBeside ? size : right];
  const xTicks = fittedTicks(chart.x, { length: width, fontPx: size, overhang });
  /** Centred on its axis, or as near to that as the room from `start` to `end` allows. */
  const title = (
    part: 'xLabel' | 'yLabel',
    text: string,
    middle: number,
    start: number,
    end: number,
  ): Mark => {
    const fitted = fitTitle(text, 1.08 * size, end - start);
    const half = textWidth(fitted.text, fitted.size) / 2;
    const at = Math.max(start + half, Math.min(middle, end - half));
    return {
      kind: 'text',
      ...fitted,
      ...(part === 'xLabel'
        ? { x: at, y: height + 2.65 * size }
        : { x: 0.7 * size - left, y: at, upright: true }),
      ...{ anchor: 'middle', colour: THEME_COLOURS[canvas.theme].text, editable: { part, text } },
    };
  };
  const inside: Mark[] = [
    ...(canvas.isFigure ? [] : [gridMark(area, yTicks, canvas)]),
    { kind: 'group', clip: [corners({ x: 0, y: 0, width, height })], marks: draw(area) },
    ...axesMarks(chart, area, { x: xTicks, y: yTicks }, canvas),
    ...(xLabel ? [title('xLabel', xLabel, width / 2, 1.5 * size - left, width + overhang[1])] : []),
    ...(yLabel ? [title('yLabel', yLabel, height / 2, -0.6 * size, canvas.height - top)] : []),
    { kind: 'group', x: width, marks: beside.marks },
  ];
  const marks: Mark[] = [
    { kind: 'group', x: Math.min(left, canvas.width - above.width), marks: above.marks },
    { kind: 'group', x: left, y: top, marks: inside },
  ];
  return { width: canvas.width, height: canvas.height, marks, area };
}
