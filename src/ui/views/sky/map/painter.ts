import type { Dot } from '../../../../engine/figure/dots';
import type { Raster } from '../../../../engine/figure/raster';

/** The data on a map. Sizes are in CSS pixels. */
export interface Picture {
  width: number;
  height: number;
  raster: Raster;
  dots: Dot[];
  /** During a gesture, speed matters more than finish. */
  rough: boolean;
}

/** The last drawing step, and the only one that differs between deck.gl and the 2D canvas. */
export interface Painter {
  name: 'canvas' | 'deck';
  /** Calls `done` once the picture is drawn, unless a later one overtakes it. */
  paint(picture: Picture, done: () => void): void;
  destroy(): void;
}

/** Gives a painter that draws in `host`, or null where the canvas is the better choice. */
export type GpuPainterLoader = (host: HTMLElement, onLost: () => void) => Promise<Painter | null>;
