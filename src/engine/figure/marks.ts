import type { ScreenPoint } from '../sky/projection';
import { INTER_WIDTHS } from './inter-widths';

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
  /** For a label that the user may rewrite: which it is, and its whole text. */
  editable?: { part: 'xLabel' | 'yLabel' | 'legend'; text: string };
}

/** A circle as a line, with sides too short to be seen. */
export function circleLine([x, y]: ScreenPoint, radius: number): ScreenPoint[] {
  const sides = Math.ceil(9 * Math.sqrt(Math.max(1, radius)));
  return Array.from({ length: sides + 1 }, (_, side) => {
    const angle = (2 * Math.PI * side) / sides;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

/** The two strokes of an ×, which reach this far to each side. */
export function crossLines([x, y]: ScreenPoint, reach: number): ScreenPoint[][] {
  return [reach, -reach].map((rise) => [
    [x - reach, y - rise],
    [x + reach, y + rise],
  ]);
}

export const HALO = { width: 3, opacity: 0.85 };
/** The small text of a printed figure gets a thinner halo. */
export const haloWidth = (size: number): number => Math.min(HALO.width, size / 3);
/** How far below the middle of a line its baseline is, in font sizes. */
export const BASELINE = 0.35;

const widths = new Map(
  Object.entries(INTER_WIDTHS).flatMap(([width, characters]) =>
    [...characters].map((character) => [character, Number(width)] as const),
  ),
);

/** An accent adds nothing to its letter, ideographs are square, and the rest is a guess. */
function unlistedWidth(character: string): number {
  if (/\p{M}/u.test(character)) return 0;
  return widths.get(character.normalize('NFD')[0]) ?? (character >= '\u2e80' ? 100 : 70);
}

/** The width of a line set in Inter. Helvetica and Arial, which stand in for it, are narrower. */
export function textWidth(text: string, size: number): number {
  let total = 0;
  for (const character of text) total += widths.get(character) ?? unlistedWidth(character);
  return (total * size) / 100;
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
  const characters = [...text].slice(0, Math.max(1, Math.ceil((6 * width) / size)));
  while (characters.length > 1 && textWidth(`${characters.join('')}…`, size) > width)
    characters.pop();
  return `${characters.join('').trimEnd()}…`;
}

/** A title that is too wide is set a little smaller before it is cut short. */
export function fitTitle(
  text: string,
  size: number,
  width: number,
): Pick<TextMark, 'text' | 'size'> {
  const smaller = size * Math.max(0.8, Math.min(1, (0.999 * width) / textWidth(text, size)));
  return { text: fitText(text, smaller, width), size: smaller };
}

/** Breaks text into lines of at most `width`: at spaces, or anywhere in a word that is too long. */
export function wrapText(text: string, size: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/[ \t\r\n]+/).filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(joined, size) <= width) {
      lines[lines.length - 1] = joined;
      continue;
    }
    lines.push('');
    for (const character of word) {
      const line = lines[lines.length - 1];
      if (line && textWidth(line + character, size) > width) lines.push(character);
      else lines[lines.length - 1] += character;
    }
  }
  return lines;
}
