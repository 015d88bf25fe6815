import type { Dialect } from '../dialect';

/** How far the scan of a window has come. */
export interface Progress {
  at: number;
  rows: number;
  lines: number;
}

/** Numbers read straight from bytes. The rows in `rest` are left for the plain parser. */
export interface FastNumbers {
  values: Float64Array | BigInt64Array;
  valid: Uint8Array;
  rest: Iterable<number>;
}

/** A window of a file, and room for the places of the wanted cells of `capacity` rows in it. */
export interface Workspace {
  bytes: Uint8Array;
  capacity: number;
  /** For each wanted column, the start and end of its cell in each row. */
  bounds: Int32Array[];
  /** Advances over ordinary rows that start before `limit`, and stops at the first other line. */
  splitOrdinaryRows?(progress: Progress, limit: number): void;
  parseNumbers?(
    slot: number,
    rows: number,
    type: 'float64' | 'int64',
    decimal: string,
  ): FastNumbers;
}

/** `cells` has the place in a row of each wanted column. */
export type WorkspaceMaker = (bytes: Uint8Array, cells: number[], dialect: Dialect) => Workspace;

const MOST_CELLS = 1 << 20;

export function capacityFor(bytes: Uint8Array, cells: number[]): number {
  return Math.min(bytes.length + 1, Math.ceil(MOST_CELLS / cells.length));
}

export const plainWorkspace: WorkspaceMaker = (bytes, cells) => {
  const capacity = capacityFor(bytes, cells);
  return { bytes, capacity, bounds: cells.map(() => new Int32Array(2 * capacity)) };
};
