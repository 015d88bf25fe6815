/** Legends are laid out beside the data, never on them. */
import { max, sum } from 'd3-array';
import { type Legend, legendTitle } from './colour-scale';
import { fitText, textWidth } from './marks';
import { packColour, THEME_COLOURS } from './palette';
import type { Raster } from './raster';
import { type Canvas, corners, type Mark, type Size } from './scene';

/** Names a line, a dot or an area of one colour. */
export interface Key {
  label: string;
  colour: string;
  mark: 'dot' | 'line' | 'dashes' | 'square';
}

/** Marks that start at 0,0, and the room that they take. */
export interface Block extends Size {
  marks: Mark[];
}

/** In font sizes. */
const SIGN = 1.7;
const GAP = 1.1;
const LINE = 1.45;

function signOf({ colour, mark }: Key, x: number, y: number, fontPx: number): Mark {
  const [middle, half] = [x + 0.65 * fontPx, 0.36 * fontPx];
  if (mark === 'dot') return { kind: 'dots', dots: [{ x: middle, y, radius: half, colour }] };
  if (mark === 'square') {
    const box = { x: middle - half, y: y - half, width: 2 * half, height: 2 * half };
    return { kind: 'path', lines: [corners(box)], closed: true, fill: { colour, opacity: 1 } };
  }
  const dash = mark === 'dashes' ? [0.35 * fontPx, 0.2 * fontPx] : undefined;
  const line: [number, number][] = [
    [x, y],
    [x + 1.3 * fontPx, y],
  ];
  return { kind: 'path', lines: [line], stroke: { colour, opacity: 1, width: fontPx / 7, dash } };
}

/** Keys in lines of at most `width`, or each on a line of its own. */
export function keysBlock(keys: Key[], width: number, canvas: Canvas, stacked = false): Block {
  const { fontPx: size } = canvas;
  const colour = THEME_COLOURS[canvas.theme].text;
  const block: Block = { marks: [], width: 0, height: 0 };
  let x = Infinity;
  for (const key of keys) {
    const text = fitText(key.label, size, width - SIGN * size);
    const length = SIGN * size + textWidth(text, size);
    if (stacked || x + length > width) [x, block.height] = [0, block.height + LINE * size];
    const y = block.height - (LINE * size) / 2;
    block.marks.push(signOf(key, x, y, size));
    block.marks.push({ kind: 'text', text, x: x + SIGN * size, y, anchor: 'start', size, colour });
    block.width = Math.max(block.width, x + length);
    x += length + GAP * size;
  }
  return block;
}

function rampOf(colours: string[], upright: boolean): Raster {
  const pixels = Uint32Array.from(upright ? colours.toReversed() : colours, packColour);
  const [columns, rows] = upright ? [1, colours.length] : [colours.length, 1];
  return { columns, rows, rgba: new Uint8ClampedArray(pixels.buffer) };
}

/** An upright colour bar of this height, with its ticks and title to the right. */
export function colourBarBlock(legend: Legend, height: number, canvas: Canvas): Block {
  const { fontPx: size } = canvas;
  const { text: colour, muted } = THEME_COLOURS[canvas.theme];
  const thickness = 0.8 * size;
  const ticks = legend.scale.ticks.filter(
    ({ at }, i, all) => i === 0 || Math.abs(at - all[i - 1].at) * height > 1.1 * size,
  );
  const widest = max(ticks, ({ text }) => textWidth(text, size)) ?? 0;
  const width = thickness + 0.4 * size + widest + 1.4 * size;
  const title = fitText(legendTitle(legend), size, height);
  const raster = rampOf(legend.scale.colours, true);
  const marks: Mark[] = [
    { kind: 'image', x: 0, y: 0, width: thickness, height, raster },
    ...ticks.map(({ at, text }): Mark => {
      const [x, y] = [thickness + 0.4 * size, (1 - at) * height];
      return { kind: 'text', text, x, y, anchor: 'start', size, colour: muted };
    }),
    {
      kind: 'text',
      ...{ text: title, x: width - 0.6 * size, y: height / 2 },
      ...{ anchor: 'middle', size, colour, upright: true },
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
