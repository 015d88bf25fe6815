import { max } from 'd3-array';
import type { ScreenPoint } from '../sky/projection';
import { type Axis, scaleOf, ticksOf } from './axis';
import type { Legend } from './colour-scale';
import { type Labels, renamed } from './labels';
import { besideEachOther, colourBarBlock, type Key, keysBlock } from './legend';
import { fitText, textWidth, type TextMark } from './marks';
import { THEME_COLOURS } from './palette';
import { type Area, type Canvas, corners, type Mark, type Scene } from './scene';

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
const TICK_ROOM = { x: 6.5, y: 3.4 };

type Ticks = ReturnType<typeof ticksOf>;

function axesMarks(area: Area, ticks: Record<'x' | 'y', Ticks>, canvas: Canvas): Mark[] {
  const { width, height, x, y } = area;
  const { fontPx: size, isFigure } = canvas;
  const colours = THEME_COLOURS[canvas.theme];
  const [ink, length] = [isFigure ? colours.text : colours.muted, size / 3];
  const lines = (all: ScreenPoint[][], colour: string, opacity: number): Mark => ({
    kind: 'path',
    lines: all,
    stroke: { colour, opacity, width: size / 12 },
  });
  const label = (text: string, at: ScreenPoint, anchor: TextMark['anchor']): Mark => ({
    kind: 'text',
    ...{ text, x: at[0], y: at[1], anchor, size, colour: ink },
  });
  const [across, up] = [ticks.x.map(({ value }) => x(value)), ticks.y.map(({ value }) => y(value))];
  const frame = corners({ x: 0, y: 0, width, height });
  const segment = (x1: number, y1: number, x2: number, y2: number): ScreenPoint[] => [
    [x1, y1],
    [x2, y2],
  ];
  const strokes = [
    isFigure ? [...frame, frame[0]] : [frame[0], frame[3], frame[2]],
    ...across.map((at) => segment(at, height, at, height + length)),
    ...up.map((at) => segment(-length, at, 0, at)),
  ];
  return [
    ...(isFigure
      ? []
      : [
          lines(
            up.map((at) => segment(0, at, width, at)),
            colours.grid,
            1,
          ),
        ]),
    lines(strokes, ink, isFigure ? 1 : 0.6),
    ...ticks.x.map(({ text }, i) => label(text, [across[i], height + 1.1 * size], 'middle')),
    ...ticks.y.map(({ text }, i) => label(text, [-0.6 * size, up[i]], 'end')),
  ];
}

/** Axes and legends around what `draw` makes, which is cut to the area inside the axes. */
export function chartScene(chart: Chart, canvas: Canvas, draw: (area: Area) => Mark[]): Scene {
  const { labels = {} } = chart;
  const { fontPx: size } = canvas;
  const { xLabel = chart.x.label, yLabel = chart.y.label } = labels;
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
      ...(isBeside ? [keysBlock(keys, canvas.width / 3.5, canvas, true)] : []),
    ],
    size,
  );
  const yTicks = ticksOf(chart.y, Math.max(2, height / (TICK_ROOM.y * size)));
  // Rounded up, so that the axes stay put while their ticks change.
  const widest = Math.ceil((max(yTicks, ({ text }) => textWidth(text, size)) ?? 0) / size);
  const left = size * (0.8 + Math.max(2, widest) + (yLabel ? 1.5 : 0));
  const width = Math.max(1, canvas.width - left - Math.max(beside.width, 1.4 * size));
  const area = {
    ...{ left, top, width, height },
    x: scaleOf(chart.x, [0, width]),
    y: scaleOf(chart.y, [height, 0]),
  };
  const xTicks = ticksOf(chart.x, Math.max(2, width / (TICK_ROOM.x * size)));
  const style = {
    anchor: 'middle',
    size: 1.08 * size,
    colour: THEME_COLOURS[canvas.theme].text,
  } as const;
  const titles: Mark[] = [];
  if (xLabel) {
    const text = fitText(xLabel, style.size, width + 2 * size);
    titles.push({ kind: 'text', text, x: width / 2, y: height + 2.6 * size, ...style });
  }
  if (yLabel) {
    const text = fitText(yLabel, style.size, height + 2 * size);
    titles.push({
      kind: 'text',
      text,
      x: 0.7 * size - left,
      y: height / 2,
      upright: true,
      ...style,
    });
  }
  const inside: Mark[] = [
    ...axesMarks(area, { x: xTicks, y: yTicks }, canvas),
    { kind: 'group', clip: [corners({ x: 0, y: 0, width, height })], marks: draw(area) },
    ...titles,
    { kind: 'group', x: width, marks: beside.marks },
  ];
  const marks: Mark[] = [
    { kind: 'group', x: Math.min(left, canvas.width - above.width), marks: above.marks },
    { kind: 'group', x: left, y: top, marks: inside },
  ];
  return { width: canvas.width, height: canvas.height, marks, area };
}
