import type { DisplayFrame, Frame } from '../sky/frame-names';
import type { HealpixMap } from '../sky/healpix-map';
import type { Box, Cone } from '../sky/regions';
import type { LonLat } from '../sky/vector';
import type { PaletteName, ScaleName } from './sky-view';

/** A subset or a category. */
export interface RowClass {
  label: string;
  colour: string;
}

/** Which class each object or pixel is in. Any number that is no index of `list` means none. */
export interface Classes {
  of: ArrayLike<number>;
  /** Later ones are drawn on top. */
  list: RowClass[];
}

/** Pixels in the colour of a class, the stronger the more of its rows they hold. */
export interface Tints {
  map: HealpixMap;
  classes: Classes;
}

/** Single objects, up to some 20,000. Rows whose position is NaN are skipped. */
export interface PointLayer {
  id: string;
  frame: Frame;
  lonDeg: ArrayLike<number>;
  latDeg: ArrayLike<number>;
  /** Values on a colour scale, which is that of `sample` if there is one. Or one CSS colour. */
  colour?:
    | { values: ArrayLike<number>; label: string; unit?: string; sample?: ArrayLike<number> }
    | string;
  /** An object in a class has its colour, in place of `colour`. */
  classes?: Classes;
  /** An object in one of these has a ring of its colour. */
  rings?: Classes;
  /** A larger value gives a larger dot, so negate magnitudes. */
  size?: ArrayLike<number>;
  /** In place of `size`, for dots that a legend explains. They shrink only on a small sky. */
  radiiPx?: ArrayLike<number>;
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
export type Shape = Outline & { frame: DisplayFrame; value?: number; label?: string };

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
