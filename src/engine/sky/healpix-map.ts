import type { Frame } from './frame-names';

/** The finest order whose pixel numbers are all exact as doubles. */
export const MAX_MAP_ORDER = 24;

/** The whole sky at nside 512. Cells of many sizes are cut into no more pixels unless asked. */
export const USUAL_MOST_PIXELS = 3_145_728;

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
  /** The values are the shares that a MOC covers, so an empty pixel is 0 and not unknown. */
  isCoverage?: true;
}
