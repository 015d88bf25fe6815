/** A sky with its coordinates around it, and its colour bars and keys underneath. */
import { max } from 'd3-array';
import { type Legend, legendTitle } from '../../figure/colour-scale';
import { dotShrink } from '../../figure/dots';
import { renamed } from '../../figure/labels';
import { type Block, keysBlock, rampOf } from '../../figure/legend';
import { fitTitle, type TextMark, textWidth, withoutCollisions } from '../../figure/marks';
import { THEME_COLOURS } from '../../figure/palette';
import {
  type Box,
  type Canvas,
  corners,
  type Mark,
  type Scene,
  type Size,
} from '../../figure/scene';
import { skyTicks, type SkyTicks } from '../../figure/sky-axes';
import { cameraOf, keysOf, legendsOf, type SkyContent } from '../../figure/sky-content';
import { skyMarks, skyProjection } from '../../figure/sky-marks';
import { kindOfFrame } from '../../sky/custom-frame';
import type { ScreenPoint } from '../../sky/projection';
import { contentOf } from './content';
import type { SkyData } from './data';
import type { SkySpec } from './look';
import { mapMessages } from './messages';

/** In font sizes. */
const BAR = { width: 24, gap: 3, height: 3.7 };
const TICKS_HEIGHT = 1.7;
const TITLE_ROOM = 1.5;

const textStyle = ({ fontPx, theme }: Canvas): Pick<TextMark, 'size' | 'colour'> => ({
  size: fontPx,
  colour: THEME_COLOURS[theme].text,
});

function strokes(lines: ScreenPoint[][], { fontPx, theme }: Canvas): Mark {
  const stroke = { colour: THEME_COLOURS[theme].muted, opacity: 1, width: fontPx / 14 };
  return { kind: 'path', lines, stroke };
}

/** Colour bars that lie side by side, in the middle of the canvas's width. */
function barsBlock(legends: Legend[], canvas: Canvas): Block {
  const { fontPx: size } = canvas;
  const slot = Math.min((BAR.width + BAR.gap) * size, canvas.width / legends.length);
  const width = Math.max(1, slot - BAR.gap * size);
  const style = { ...textStyle(canvas), anchor: 'middle' } as const;
  const marks = legends.map((legend, place): Mark => {
    const { name, colours, ticks } = legend.scale;
    const [top, bottom] = [0.4 * size, 1.05 * size];
    const scale = name === 'linear' ? '' : `, ${mapMessages[canvas.language].scales[name]}`;
    const all = ticks.map(({ at, text }) => ({
      ...style,
      text,
      x: at * width + slot,
      y: 1.9 * size,
    }));
    const labels = withoutCollisions(all, Infinity, Infinity).map((tick) => ({
      ...tick,
      x: tick.x - slot,
    }));
    const parts: Mark[] = [
      { kind: 'image', x: 0, y: top, width, height: bottom - top, raster: rampOf(colours, false) },
      strokes(
        labels.map(({ x }) => [
          [x, bottom],
          [x, bottom + size / 4],
        ]),
        canvas,
      ),
      ...labels.map((label): Mark => ({ kind: 'text', ...label })),
      {
        kind: 'text',
        ...{ ...style, x: width / 2, y: 3.1 * size },
        ...fitTitle(legendTitle(legend) + scale, size, slot - size),
        editable: { part: 'legend', text: legend.label },
      },
    ];
    const x = canvas.width / 2 + (place - legends.length / 2) * slot + (slot - width) / 2;
    return { kind: 'group', x, marks: parts };
  });
  return { marks, width: canvas.width, height: legends.length > 0 ? BAR.height * size : 0 };
}

/** The width over the height of a sky that is seen whole. Undefined for one that is zoomed into. */
function shapeOf(content: SkyContent): number | undefined {
  if (cameraOf(content).zoom > 1) return undefined;
  return content.view.projection === 'globe' ? 1 : 2;
}

function ticksIn(content: SkyContent, box: Box, canvas: Canvas): SkyTicks {
  if (!content.view.overlays.graticule) return { lon: [], lat: [], isAtEquator: false };
  const { view, unit } = skyProjection(content, box, canvas);
  const ticks = skyTicks(view, content.frame, canvas.fontPx / unit);
  const scaled = (some: SkyTicks['lon']): SkyTicks['lon'] =>
    some.map(({ text, at: [x, y] }) => ({ text, at: [x * unit, y * unit] }));
  return { ...ticks, lon: scaled(ticks.lon), lat: scaled(ticks.lat) };
}

function tickMarks(
  { lon, lat }: SkyTicks,
  { height }: Box,
  isBoxed: boolean,
  canvas: Canvas,
): Mark[] {
  const { fontPx: size } = canvas;
  const style = { kind: 'text', ...textStyle(canvas) } as const;
  const foot = height + (isBoxed ? 0 : size / 6);
  const below = lon.map(({ at: [x] }): ScreenPoint[] => [
    [x, foot],
    [x, foot + size / 3],
  ]);
  const beside = lat.flatMap(({ at: [x, y] }): ScreenPoint[][] =>
    x > 0.01
      ? []
      : [
          [
            [-size / 3, y],
            [0, y],
          ],
        ],
  );
  return [
    strokes([...below, ...beside], canvas),
    ...lon.map(({ text, at: [x] }): Mark => ({
      ...style,
      text,
      x,
      y: foot + size,
      anchor: 'middle',
    })),
    ...lat.map(({ text, at: [x, y] }): Mark => {
      // Along a round edge, a label moves away from the equator to keep clear of it.
      const lean = x > 0.01 ? size * (y / height - 0.5) * 1.3 : 0;
      return { ...style, text, x: x - size / 2, y: y + lean, anchor: 'end' };
    }),
  ];
}

export function skyScene(data: SkyData, view: SkySpec, canvas: Canvas): Scene {
  const { look } = view;
  const { fontPx: size, width, height } = canvas;
  const words = mapMessages[canvas.language];
  const content = contentOf(data, view, canvas);
  const shape = shapeOf(content);
  const keysFor = (sky: Size): Block => {
    const { view: projection, unit } = skyProjection(content, sky, canvas);
    const list = keysOf(content, words).map((key) => ({
      ...key,
      radius: key.radius && key.radius * unit * dotShrink(projection),
    }));
    return keysBlock(renamed(list, look), width - size, canvas);
  };
  const bars = barsBlock(renamed(legendsOf(content, words), look), canvas);

  const hasTicks = look.overlays.graticule;
  const [lonName, latName] = hasTicks ? words.axes[kindOfFrame(content.frame)] : ['', ''];
  const { xLabel = lonName, yLabel = shape ? '' : latName } = look;
  const under = size * ((hasTicks ? TICKS_HEIGHT : 0.4) + (xLabel ? TITLE_ROOM : 0));
  const legendHeight = bars.height + keysFor(canvas).height;
  const boxFor = (tickWidth: number): Box => {
    const left = tickWidth + size * (0.6 + (yLabel ? TITLE_ROOM : 0));
    const room = Math.max(1, width - left - (shape ? 0.2 : 1) * size);
    const tall = Math.max(1, height - 0.6 * size - under - legendHeight);
    const across = shape ? Math.min(room, tall * shape) : room;
    const down = shape ? across / shape : tall;
    const x = Math.max(left, Math.min((width - across) / 2, left + room - across));
    return { x, y: 0.6 * size + (tall - down) / 2, width: across, height: down };
  };
  // The labels on the left decide where the sky starts, and that changes them a little.
  const reachOf = ({ lat }: SkyTicks): number =>
    max(lat, ({ text, at: [x] }) => Math.max(0, textWidth(text, size) - x)) ?? 0;
  const guess = reachOf(ticksIn(content, boxFor(2 * size), canvas));
  const tickWidth = Math.max(guess, reachOf(ticksIn(content, boxFor(guess), canvas)));
  const box = boxFor(tickWidth);
  const [ticks, keys] = [ticksIn(content, box, canvas), keysFor(box)];

  const inside = { ...box, x: 0, y: 0 };
  const around = tickMarks(ticks, box, !shape, canvas);
  if (!shape) around.push(strokes([[...corners(inside), [0, 0]]], canvas));
  const title = { kind: 'text', ...textStyle(canvas), anchor: 'middle' } as const;
  if (xLabel) {
    const text = ticks.isAtEquator && look.xLabel === undefined ? words.atEquator(xLabel) : xLabel;
    around.push({
      ...{ ...title, ...fitTitle(text, size, box.width) },
      ...{ x: box.width / 2, y: box.height + under - 0.75 * size },
      editable: { part: 'xLabel', text },
    });
  }
  if (yLabel) {
    around.push({
      ...{ ...title, ...fitTitle(yLabel, size, box.height) },
      ...{ x: -tickWidth - 1.45 * size, y: box.height / 2, upright: true },
      editable: { part: 'yLabel', text: yLabel },
    });
  }
  const foot = box.y + box.height + under;
  const marks: Mark[] = [
    skyMarks(content, box, canvas, true),
    { kind: 'group', x: box.x, y: box.y, marks: around },
    { kind: 'group', x: (width - keys.width) / 2, y: foot, marks: keys.marks },
    { kind: 'group', y: foot + keys.height, marks: bars.marks },
  ];
  return { width, height, marks };
}

/** Room for the sky in its own shape, and for its legends in a journal's column. */
export function skyAspect(data: SkyData, view: SkySpec): number {
  const content = contentOf(data, view, { theme: 'light', language: 'en' });
  const lines = Math.ceil(keysOf(content, mapMessages.en).length / 4);
  const legends = view.look.hideLegend
    ? 0
    : 0.035 * lines + (legendsOf(content, mapMessages.en).length > 0 ? 0.085 : 0);
  return 1 / ((shapeOf(content) === 2 ? 0.55 : 0.8) + legends);
}
