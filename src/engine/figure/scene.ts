/** A scene is a picture as plain marks. Views make scenes; painters draw them, and know nothing else. */
import type { ScreenPoint } from '../sky/projection';
import type { PathMark, TextMark } from './marks';
import type { Theme } from './palette';
import type { Raster } from './raster';

export type Language = 'en' | 'es' | 'fr';

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  x: number;
  y: number;
}

/** What a scene is made for. Lengths are CSS pixels on a screen, and points on paper. */
export interface Canvas extends Size {
  /** The size of tick labels. Margins, dots and lines follow it. */
  fontPx: number;
  theme: Theme;
  language: Language;
  /** It is for a figure, which has no frame around it to say what it shows. */
  isFigure?: boolean;
  /** How many samples an image needs for each unit of length; 1 when left out. */
  density?: number;
}

export interface Circle {
  x: number;
  y: number;
  radius: number;
  colour: string;
}

export type Mark =
  | ({ kind: 'path' } & PathMark)
  | ({ kind: 'text' } & TextMark)
  | { kind: 'dots'; dots: Circle[]; opacity?: number }
  /** Stretched over its box, with sharp cells. */
  | ({ kind: 'image'; raster: Raster } & Box)
  /** Moved by `x` and `y`. What is not text is cut to `clip`, whose rings are moved too. */
  | { kind: 'group'; marks: Mark[]; x?: number; y?: number; clip?: ScreenPoint[][] };

/** A value to a length inside an area, and back. */
export interface Scale {
  (value: number): number;
  invert(length: number): number;
}

/** The rectangle inside a chart's axes. Its scales count from its own top left. */
export interface Area extends Size {
  left: number;
  top: number;
  x: Scale;
  y: Scale;
}

export interface Scene extends Size {
  /** The lowest first. */
  marks: Mark[];
  /** For a chart: where its data are, for gestures and hovering. */
  area?: Area;
}

export function corners({ x, y, width, height }: Box): ScreenPoint[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

/** The marks of a group that its clip cuts, and the texts at any depth, which it does not. */
export function splitAtClip(marks: Mark[]): { cut: Mark[]; texts: Mark[] } {
  const [cut, texts]: Mark[][] = [[], []];
  for (const mark of marks) {
    if (mark.kind !== 'group') {
      (mark.kind === 'text' ? texts : cut).push(mark);
      continue;
    }
    const inner = splitAtClip(mark.marks);
    cut.push({ ...mark, marks: inner.cut });
    if (inner.texts.length > 0) texts.push({ ...mark, clip: undefined, marks: inner.texts });
  }
  return { cut, texts };
}
