import type { Frame } from './frame-names';

/** The finest order whose pixel numbers are all exact as doubles. */
export const MAX_MAP_ORDER = 24;

/** The non-empty pixels of a HEALPix map. */
export interface HealpixMap {
  /** nside is 2^order. */
  order: number;
  frame: Frame;
  /** NESTED pixel numbers, ascending. */
  pixels: Float64Array;
  values: Float64Array;
  /** What the values are, such as "count" or "mean(z)". */
  label: string;
  unit?: string;
}
