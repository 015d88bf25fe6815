/** Legends are laid out beside the data, never on them. */
import { max, sum } from 'd3-array';
import { type Legend, legendTitle } from './colour-scale';
import { circleLine, crossLines, fitText, fitTitle, textWidth } from './marks';
import { packColour, THEME_COLOURS } from './palette';
import type { Raster } from './raster';
import { type Canvas, corners, type Mark, type Size } from './scene';
import { withRaisedPowers } from './unit-text';

/** Names a line, a dot or an area of one colour. */
export interface Key {
  label: string;
  colour: string;
  mark: 'dot' | 'line' | 'dashes' | 'square' | 'ring' | 'cross';
  /** Of a dot that stands for a size. */
  radius?: number;
}

/** Marks that start at 0,0, and the room that they take. */
export interface Block extends Size {
  marks: Mark[];
}

/** In font sizes. */
const SIGN = 1.7;
const GAP = 1.1;
const LINE = 1.45;

function signOf({ colour, mark, radius }: Key, x: number, y: number, fontPx: number): Mark {
  const [middle, half] = [x + 0.65 * fontPx, 0.36 * fontPx];
  if (mark === 'dot')
    return { kind: 'dots', dots: [{ x: middle, y, radius: radius ?? half, colour }] };
  if (mark === 'square') {
    const box = { x: middle - half, y: y - half, width: 2 * half, height: 2 * half };
    return { kind: 'path', lines: [corners(box)], closed: true, fill: { colour, opacity: 1 } };
  }
  if (mark === 'ring' || mark === 'cross') {
    const at: [number, number] = [middle, y];
    const lines = mark === 'ring' ? [circleLine(at, 1.2 * half)] : crossLines(at, 0.8 * half);
    return { kind: 'path', lines, stroke: { colour, opacity: 1, width: fontPx / 8 } };
  }
  const dash = mark === 'dashes' ? [0.35 * fontPx, 0.2 * fontPx] : undefined;
  const line: [number, number][] = [
    [x, y],
    [x + 1.3 * fontPx, y],
  ];
  return { kind: 'path', lines: [line], stroke: { colour, opacity: 1, width: fontPx / 7, dash } };
}

/** The share of a canvas's height that keys in lines may take. */
const MAX_SHARE = { screen: 0.3, figure: 0.45 };
/** In font sizes: a key is not cut shorter than this to make room for others. */
const SHORTEST = 8;

interface Placed {
  text: string;
  x: number;
  line: number;
  right: number;
}

/** Labels one after the other, or in so many columns, where they are cut to fit. */
function placed(labels: string[], width: number, size: number, columns?: number): Placed[] {
  const slot = (width + GAP * size) / (columns ?? 1);
  let [x, line] = [0, 0];
  return labels.map((label, at) => {
    const text = fitText(label, size, slot - (GAP + SIGN) * size);
    const length = SIGN * size + textWidth(text, size);
    if (columns) [x, line] = [(at % columns) * slot, Math.floor(at / columns)];
    else if (x > 0 && x + length > width) [x, line] = [0, line + 1];
    const place = { text, x, line, right: x + length };
    x += length + GAP * size;
    return place;
  });
}

/**
 * Keys in lines of at most `width`, or each on a line of its own. Where they would crowd out the
 * data, labels are cut short, and then the last keys give way to their count, such as "+3".
 */
export function keysBlock(keys: Key[], width: number, canvas: Canvas, stacked = false): Block {
  const { fontPx: size } = canvas;
  const colour = THEME_COLOURS[canvas.theme].text;
  const share = stacked ? 0.95 : MAX_SHARE[canvas.isFigure ? 'figure' : 'screen'];
  const lines = Math.max(1, Math.floor((share * canvas.height) / (LINE * size)));
  const fits = (all: Placed[]): boolean => all.every(({ line }) => line < lines);
  const arranged = (labels: string[]): Placed[] => {
    const whole = placed(labels, width, size, stacked ? 1 : undefined);
    const columns = Math.ceil(labels.length / lines);
    const canCut = !stacked && width / columns >= SHORTEST * size;
    return fits(whole) || !canCut ? whole : placed(labels, width, size, columns);
  };
  const labels = keys.map(({ label }) => label);
  let shown = Math.min(keys.length, lines * Math.ceil(width / (SIGN * size)));
  const first = (count: number): Placed[] =>
    arranged(count < keys.length ? [...labels.slice(0, count), `+${keys.length - count}`] : labels);
  while (shown > 0 && !fits(first(shown))) shown--;
  const places = first(Math.max(0, shown));
  const marks = places.flatMap(({ text, x, line }, at): Mark[] => {
    const y = (line + 0.5) * LINE * size;
    const style = { kind: 'text', text, y, anchor: 'start', size, colour } as const;
    if (at >= shown) return [{ ...style, x }];
    const editable = { part: 'legend', text: labels[at] } as const;
    return [signOf(keys[at], x, y, size), { ...style, x: x + SIGN * size, editable }];
  });
  const height = (max(places, ({ line }) => line + 1) ?? 0) * LINE * size;
  return { marks, width: max(places, ({ right }) => right) ?? 0, height };
}

export function rampOf(colours: string[], upright: boolean): Raster {
  const pixels = Uint32Array.from(upright ? colours.toReversed() : colours, packColour);
  const [columns, rows] = upright ? [1, colours.length] : [colours.length, 1];
  return { columns, rows, rgba: new Uint8ClampedArray(pixels.buffer) };
}

/** An upright colour bar of this height, with its ticks and title to the right. */
export function colourBarBlock(legend: Legend, height: number, canvas: Canvas): Block {
  const { fontPx: size } = canvas;
  const { text: colour, muted } = THEME_COLOURS[canvas.theme];
  const ink = canvas.isFigure ? colour : muted;
  const thickness = 0.8 * size;
  let last = Infinity;
  const ticks = legend.scale.ticks
    .map(({ at, text }) => ({ text, y: (1 - at) * height }))
    .filter(({ y }) => Math.abs(y - last) > 1.2 * size && ((last = y), true));
  const widest = max(ticks, ({ text }) => textWidth(text, size)) ?? 0;
  const width = thickness + 0.5 * size + widest + 1.6 * size;
  const raster = rampOf(legend.scale.colours, true);
  const lines = ticks.map(({ y }): [number, number][] => [
    [thickness, y],
    [thickness + size / 4, y],
  ]);
  const marks: Mark[] = [
    { kind: 'image', x: 0, y: 0, width: thickness, height, raster },
    { kind: 'path', lines, stroke: { colour: ink, opacity: 1, width: size / 14 } },
    ...ticks.map(({ y, text }): Mark => {
      return {
        kind: 'text',
        text,
        x: thickness + 0.5 * size,
        y,
        anchor: 'start',
        size,
        colour: ink,
      };
    }),
    {
      kind: 'text',
      ...fitTitle(withRaisedPowers(legendTitle(legend)), size, height + size),
      ...{ x: width - 0.7 * size, y: height / 2, anchor: 'middle', colour, upright: true },
      editable: { part: 'legend', text: legend.label },
    },
  ];
  return { marks, width, height };
}

/** Blocks side by side, each after a gap. */
export function besideEachOther(blocks: Block[], gap: number): Block {
  let x = 0;
  const marks = blocks.map((block): Mark => {
    x += gap + block.width;
    return { kind: 'group', x: x - block.width, marks: block.marks };
  });
  const width = sum(blocks, (block) => gap + block.width);
  return { marks, width, height: max(blocks, ({ height }) => height) ?? 0 };
}
