import type { ScreenPoint } from '../sky/projection';

/** Lines or an area, in screen pixels. A canvas and an SVG draw it alike. */
export interface PathMark {
  lines: ScreenPoint[][];
  closed?: boolean;
  fill?: { colour: string; opacity: number };
  stroke?: { colour: string; opacity: number; width: number; dash?: number[] };
}

/** One line of text, centred vertically on `y`. */
export interface TextMark {
  text: string;
  x: number;
  y: number;
  anchor: 'start' | 'middle' | 'end';
  size: number;
  colour: string;
  /** An outline that keeps it legible over data. */
  halo?: string;
  /** It runs from the bottom up, turned about `x` and `y`. */
  upright?: boolean;
}

export const HALO = { width: 3, opacity: 0.85 };
/** How far below the middle of a line its baseline is, in font sizes. */
export const BASELINE = 0.35;

/** An estimate, as the engine cannot measure text. */
export function textWidth(text: string, size: number): number {
  return text.length * size * 0.58;
}

/** Drops each label that leaves the screen or would cover an earlier one. */
export function withoutCollisions(labels: TextMark[], width: number, height: number): TextMark[] {
  const taken: { left: number; right: number; y: number }[] = [];
  return labels.filter(({ text, x, y, anchor, size }) => {
    const length = textWidth(text, size);
    const left = x - length * { start: 0, middle: 0.5, end: 1 }[anchor];
    const right = left + length;
    if (left < -2 || right > width + 2 || y < size / 2 || y > height - size / 2) return false;
    const covers = (box: (typeof taken)[number]): boolean =>
      left < box.right + 4 && right > box.left - 4 && Math.abs(y - box.y) < size * 1.2;
    if (taken.some(covers)) return false;
    taken.push({ left, right, y });
    return true;
  });
}

/** The text, cut short with an ellipsis if it is wider than `width`. */
export function fitText(text: string, size: number, width: number): string {
  if (textWidth(text, size) <= width) return text;
  const characters = [...text].slice(0, Math.ceil((4 * width) / size));
  while (characters.length > 1 && textWidth(`${characters.join('')}…`, size) > width)
    characters.pop();
  return `${characters.join('')}…`;
}
