/** One small sky for each shell, all of one size and on one colour scale. */
import { greatest, max, range } from 'd3-array';
import { z } from 'zod';
import { MAX_SHELLS } from '../../analyses/tomography';
import { frameData } from '../../figure/camera';
import { colourScale, type Legend } from '../../figure/colour-scale';
import type { Labels } from '../../figure/labels';
import { measureName } from '../../figure/sky-content';
import { fitText, textWidth } from '../../figure/marks';
import { formatValue, isoText } from '../../figure/number-text';
import { THEME_COLOURS } from '../../figure/palette';
import type { Box, Canvas, Mark, Scene } from '../../figure/scene';
import { skyMarks } from '../../figure/sky-marks';
import { healpixMapSchema } from '../map/data';
import { anyNumber } from '../shared/data-schemas';
import { mapMessages } from '../map/messages';
import { colourBarBeside } from '../shared/parts';
import { skyStyleSchema } from '../shared/small-sky';
import { shellMessages } from './messages';

const SAMPLED_PIXELS = 4000;
/** In font sizes. */
const CAPTION = 2.2;
const GAP = 0.7;

const shellSchema = z.object({
  low: anyNumber,
  high: anyNumber,
  /** Unknown where only a printed map of some other value than the count is left. */
  rows: z.number().min(0).optional(),
  map: healpixMapSchema,
});

export const shellsSchema = z.object({
  shells: z.array(shellSchema).min(1).max(MAX_SHELLS),
  /** The edges are Unix seconds. */
  isTime: z.boolean(),
  sky: skyStyleSchema,
  /** Unknown for printed shells. */
  leftOut: z.record(z.enum(['outside', 'offSky', 'valueless']), z.number().min(0)).optional(),
});

export type Shells = z.output<typeof shellsSchema>;
type Shell = z.output<typeof shellSchema>;

/** The brightest thousandth is cut, or it would leave the rest dark. */
function sharedDomain(shells: Shell[]): [number, number] {
  const step = Math.ceil((max(shells, ({ map }) => map.values.length) || 1) / SAMPLED_PIXELS);
  const sample = shells.flatMap(({ map }) =>
    range(0, map.values.length, step).map((i) => map.values[i]),
  );
  const sorted = Float64Array.from(sample).filter(Number.isFinite).sort();
  return [sorted[0] ?? 0, sorted[Math.floor(sorted.length * 0.999)] ?? 1];
}

function legendOf(
  { shells, sky }: Shells,
  { language }: Canvas,
  domain = sharedDomain(shells),
): Legend {
  const { label, unit } = shells[0].map;
  return {
    label: measureName(label, mapMessages[language]),
    unit,
    scale: colourScale([], { palette: sky.palette, scale: sky.scale, domain }),
  };
}

/** Enough significant digits to tell the edges of every shell apart. */
function digitsFor(shells: Shell[]): number {
  const apart = (digits: number): boolean =>
    shells.every(({ low, high }) => formatValue(low, digits) !== formatValue(high, digits));
  return range(3, 15).find(apart) ?? 15;
}

interface PlacedShell {
  box: Box;
  /** Its range, and then its rows if they are known. */
  caption: string[];
}

/** The grid that makes maps of 2 by 1 largest, beside the colour bar. */
export function placedShells(data: Shells, labels: Labels, canvas: Canvas): PlacedShell[] {
  const { shells, isTime } = data;
  const { fontPx, language } = canvas;
  const words = shellMessages[language];
  const room = canvas.width - colourBarBeside(legendOf(data, canvas), labels, canvas).width;
  const linesOf = (columns: number): number => Math.ceil(shells.length / columns);
  const below = Math.min(CAPTION * fontPx, canvas.height / Math.sqrt(shells.length) / 3);
  const widthOf = (columns: number): number =>
    Math.min(room / columns - GAP * fontPx, 2 * (canvas.height / linesOf(columns) - below));
  const columns = greatest(range(1, shells.length + 1), widthOf) ?? 1;
  const width = Math.max(2, widthOf(columns));
  const [across, down] = [width + GAP * fontPx, width / 2 + below];
  const left = (room - columns * across + GAP * fontPx) / 2;
  const top = (canvas.height - linesOf(columns) * down) / 2;
  const digits = digitsFor(shells);
  const edgeText = (edge: number): string =>
    isTime ? isoText(Math.round(edge)) : formatValue(edge, digits);
  return shells.map(({ low, high, rows }, at) => ({
    box: {
      x: left + (at % columns) * across,
      y: top + Math.floor(at / columns) * down,
      width,
      height: width / 2,
    },
    caption: [
      words.range(edgeText(low), edgeText(high)),
      ...(rows === undefined ? [] : [words.rows(rows.toLocaleString(language))]),
    ],
  }));
}

/** Captions are all of one size. Where they do not fit, they lose the rows, and then shrink. */
function captionMarks(placed: PlacedShell[], { fontPx, theme }: Canvas): Mark[] {
  const { text: colour, muted } = THEME_COLOURS[theme];
  const room = placed[0].box.width;
  const widest = (parts: number): number =>
    max(placed, ({ caption }) => textWidth(caption.slice(0, parts).join('  '), fontPx)) ?? 0;
  const parts = 0.85 * widest(2) <= room ? 2 : 1;
  const size = fontPx * Math.max(0.55, Math.min(1, (0.999 * room) / widest(parts)));
  return placed.flatMap(({ box, caption }) => {
    const texts = caption.slice(0, parts).map((text) => fitText(text, size, room));
    const half = textWidth(texts.join('  '), size) / 2;
    const [middle, y] = [box.x + box.width / 2, box.y + box.height + 0.85 * size];
    return texts.map((text, at): Mark => ({
      kind: 'text',
      ...{ text, y, size },
      ...(at === 0
        ? { x: middle - half, anchor: 'start', colour }
        : { x: middle + half, anchor: 'end', colour: muted }),
    }));
  });
}

export function shellsScene(data: Shells, labels: Labels, canvas: Canvas): Scene {
  const { shells, sky } = data;
  const { width, height, theme } = canvas;
  const domain = sharedDomain(shells);
  const fullest = greatest(shells, ({ rows, map }) => rows ?? map.pixels.length) as Shell;
  const view = { ...sky, camera: frameData(fullest.map) };
  const placed = placedShells(data, labels, canvas);
  const marks = [
    ...shells.map(({ map }, at) =>
      skyMarks({ map, frame: map.frame, view, theme, domain }, placed[at].box, canvas),
    ),
    ...captionMarks(placed, canvas),
    ...colourBarBeside(legendOf(data, canvas, domain), labels, canvas).marks,
  ];
  return { width, height, marks };
}
