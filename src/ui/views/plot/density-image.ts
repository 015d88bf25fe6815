import { max } from 'd3-array';
import type { Density } from '../../../engine/analyses/scatter';
import {
  THEME_COLOURS,
  LEVELS,
  packColour,
  paletteColours,
  type Theme,
} from '../../../engine/figure/palette';

/** Cells from one row to the most. The first must stand out from the page in either theme. */
export function densityColours(theme: Theme): string[] {
  const all = paletteColours('viridis');
  return theme === 'dark' ? all.slice(0.3 * LEVELS) : all.slice(0, 0.68 * LEVELS).reverse();
}

export interface Picture {
  width: number;
  height: number;
  xFlip: boolean;
  yFlip: boolean;
  theme: Theme;
  /** Device pixels in a CSS pixel. */
  ratio: number;
}

const FAINT_ALPHA = 0x48;

/** Paints the cells that have rows. The fewer they are, the more each grows into a round dot. */
function paint(
  pixels: Uint32Array,
  { x, y, counts }: Density,
  picture: Picture,
  radius: number,
  colourOf: (count: number) => number,
): void {
  const { width, height, xFlip, yFlip } = picture;
  const [cellWidth, cellHeight] = [width / x.bins, height / y.bins];
  const fill = (line: number, from: number, to: number, colour: number): void => {
    if (line < 0 || line >= height) return;
    const end = line * width + Math.min(width, Math.round(to));
    for (let at = line * width + Math.max(0, Math.round(from)); at < end; at++) pixels[at] = colour;
  };
  // The dots go under all the cells, so that they hide no neighbour.
  for (const dots of 2 * radius > Math.min(cellWidth, cellHeight) ? [true, false] : [false]) {
    for (let cell = 0; cell < counts.length; cell++) {
      if (counts[cell] === 0) continue;
      const [column, line] = [cell % x.bins, Math.floor(cell / x.bins)];
      const left = (xFlip ? x.bins - 1 - column : column) * cellWidth;
      const top = (yFlip ? line : y.bins - 1 - line) * cellHeight;
      const colour = colourOf(counts[cell]);
      if (dots) {
        const [midX, midY] = [left + cellWidth / 2, top + cellHeight / 2];
        for (let at = Math.round(midY - radius); at < Math.round(midY + radius); at++) {
          const half = Math.sqrt(Math.max(0, radius ** 2 - (at + 0.5 - midY) ** 2));
          fill(at, midX - half, midX + half, colour);
        }
      } else {
        for (let at = Math.round(top); at < Math.round(top + cellHeight); at++)
          fill(at, left, left + cellWidth, colour);
      }
    }
  }
}

export const densest = ({ counts }: Density): number => Math.max(1, max(counts) ?? 0);

/** RGBA pixels, with the colour by the logarithm of the count, and `behind` faint and grey. */
export function densityPixels(
  shown: Density,
  behind: Density | undefined,
  picture: Picture,
): Uint32Array<ArrayBuffer> {
  const { width, height, theme, ratio } = picture;
  const pixels = new Uint32Array(width * height);
  const filled = (behind ?? shown).counts.reduce((cells, count) => cells + Math.sign(count), 0);
  const radius = ratio * Math.min(3.5, Math.max(1.2, 55 / Math.sqrt(filled)));
  const faint = ((packColour(THEME_COLOURS[theme].muted) & 0xffffff) | (FAINT_ALPHA << 24)) >>> 0;
  if (behind) paint(pixels, behind, picture, radius, () => faint);
  const colours = densityColours(theme).map(packColour);
  const scale = (colours.length - 1) / Math.log(Math.max(2, densest(shown)));
  paint(pixels, shown, picture, radius, (count) => colours[Math.round(scale * Math.log(count))]);
  return pixels;
}
