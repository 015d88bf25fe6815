import { rgb } from 'd3-color';
import {
  interpolateCividis,
  interpolateInferno,
  interpolateMagma,
  interpolateRdBu,
  interpolateViridis,
} from 'd3-scale-chromatic';
import type { PaletteName } from './sky-view';

export const LEVELS = 256;

/** The ends are trimmed: near black would pass for empty sky in the dark, near white on paper. */
const RAMPS: Record<PaletteName, (t: number) => string> = {
  viridis: (t) => interpolateViridis(0.08 + 0.92 * t),
  magma: (t) => interpolateMagma(0.2 + 0.77 * t),
  inferno: (t) => interpolateInferno(0.2 + 0.76 * t),
  cividis: (t) => interpolateCividis(0.1 + 0.9 * t),
  'blue-red': (t) => interpolateRdBu(0.95 - 0.9 * t),
};

const tables = new Map<PaletteName, string[]>();

/** `LEVELS` colours as #rrggbb, from the lowest value to the highest. */
export function paletteColours(name: PaletteName): string[] {
  const colours =
    tables.get(name) ??
    Array.from({ length: LEVELS }, (_, i) => rgb(RAMPS[name](i / (LEVELS - 1))).formatHex());
  tables.set(name, colours);
  return colours;
}

/** For subsets and categories: apart from each other, also for colour-blind eyes, on light and dark. */
export const CATEGORY_COLOURS = [
  ...['#e8702a', '#1f9bd7', '#1fa774', '#d1569e', '#d9a400', '#8b6fe0'],
  ...['#d63f3f', '#22b5b5', '#9a6b3f', '#7fae1c', '#4f6fe0', '#e08fa0'],
];

const packed = new Map<string, number>();

/** A CSS colour as the four bytes of an opaque RGBA pixel, read as one little-endian number. */
export function packColour(colour: string): number {
  let bytes = packed.get(colour);
  if (bytes === undefined) {
    const { r, g, b } = rgb(colour);
    packed.set(colour, (bytes = (r | (g << 8) | (b << 16) | (255 << 24)) >>> 0));
  }
  return bytes;
}

export type Theme = 'light' | 'dark';

/** The colours of everything on a map that is not data. */
export const THEME_COLOURS = {
  dark: {
    stage: '#070a12',
    empty: '#151c2e',
    text: '#e8ecf5',
    muted: '#9aa5bd',
    accent: '#7cc4ff',
    highlight: '#ffc857',
    grid: '#222b40',
    outline: '#3a4666',
    graticule: '#a3b2d6',
    constellation: '#b9cdf7',
    galacticPlane: '#ff9ec4',
    ecliptic: '#ffc56b',
  },
  light: {
    stage: '#eef1f7',
    empty: '#ffffff',
    text: '#1a2030',
    muted: '#566078',
    accent: '#1259c3',
    highlight: '#a85500',
    grid: '#e6e9f1',
    outline: '#9aa5bd',
    graticule: '#8490ab',
    constellation: '#7583a8',
    galacticPlane: '#e0408a',
    ecliptic: '#e07b00',
  },
} satisfies Record<Theme, Record<string, string>>;

export type ThemeColours = (typeof THEME_COLOURS)[Theme];
