/** The sizes of figures. Lengths are in points. */
const MM = 72 / 25.4;

export interface Paper {
  width: number;
  /** Absent: as high as its pictures and words need. */
  height?: number;
  fontPx: number;
  titlePx: number;
  margin: number;
  /** The usual width of a PNG, which gives 300 dpi or more. */
  widthPx: number;
}

export const FIGURE_SIZES = ['one-column', 'two-column', 'slide'] as const;
export type FigureSize = (typeof FIGURE_SIZES)[number];

export const PAPERS: Record<FigureSize, Paper> = {
  'one-column': { width: 88 * MM, fontPx: 7, titlePx: 9, margin: 3, widthPx: 2079 },
  'two-column': { width: 180 * MM, fontPx: 8, titlePx: 9, margin: 5, widthPx: 2126 },
  slide: { width: 720, height: 405, fontPx: 12, titlePx: 20, margin: 18, widthPx: 3000 },
};

export const FIGURE_FORMATS = ['png', 'svg', 'pdf'] as const;
export type FigureFormat = (typeof FIGURE_FORMATS)[number];

export const millimetres = (points: number): number => Math.round((100 * points) / MM) / 100;
