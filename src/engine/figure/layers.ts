import type { Frame } from '../sky/frame-names';
import type { Box, Cone } from '../sky/regions';
import type { LonLat } from '../sky/vector';
import type { PaletteName, ScaleName } from './sky-view';

/** Single objects, up to some 20,000. Rows whose position is NaN are skipped. */
export interface PointLayer {
  id: string;
  frame: Frame;
  lonDeg: ArrayLike<number>;
  latDeg: ArrayLike<number>;
  /** Values on a colour scale, or one CSS colour. */
  colour?: { values: ArrayLike<number>; label: string; unit?: string } | string;
  /** A larger value gives a larger dot, so negate magnitudes. */
  size?: ArrayLike<number>;
  labels?: ArrayLike<string>;
  /** What a legend calls a layer of one colour. */
  name?: string;
}

/** What the selection tools draw. A box whose least longitude exceeds its greatest crosses 0. */
export type DrawnRegion =
  ({ kind: 'cone' } & Cone) | ({ kind: 'box' } & Box) | { kind: 'polygon'; vertices: LonLat[] };

/** A cell is a NESTED HEALPix pixel. */
export type Outline = DrawnRegion | { kind: 'cell'; order: number; pixel: number };

/** With a value it is filled on the shapes' colour scale; without, it is drawn as a selection. */
export type Shape = Outline & { frame: Frame; value?: number; label?: string };

/** What the values of shapes mean. The palette defaults to the view's. */
export interface ShapeLegend {
  label: string;
  unit?: string;
  palette?: PaletteName;
  scale?: ScaleName;
  domain?: readonly [number, number];
}

/** A stick figure, in ICRS. */
export interface Constellation {
  name: string;
  lines: LonLat[][];
  label: LonLat;
}
