/** The count and the extremes of the values in each of many cells. They merge in any order. */
export interface CellExtents {
  counts: Float64Array;
  mins: Float64Array;
  maxs: Float64Array;
}

/** One cell of `CellExtents`. */
export interface Extent {
  rows: number;
  min: number;
  max: number;
}

export function emptyExtents(cells: number): CellExtents {
  return {
    counts: new Float64Array(cells),
    mins: new Float64Array(cells).fill(Infinity),
    maxs: new Float64Array(cells).fill(-Infinity),
  };
}

export function addToExtents(
  { counts, mins, maxs }: CellExtents,
  cell: number,
  value: number,
): void {
  counts[cell]++;
  mins[cell] = Math.min(mins[cell], value);
  maxs[cell] = Math.max(maxs[cell], value);
}

export function mergeExtents(a: CellExtents, b: CellExtents): CellExtents {
  for (let cell = 0; cell < a.counts.length; cell++) {
    a.counts[cell] += b.counts[cell];
    a.mins[cell] = Math.min(a.mins[cell], b.mins[cell]);
    a.maxs[cell] = Math.max(a.maxs[cell], b.maxs[cell]);
  }
  return a;
}

export function extentIn({ counts, mins, maxs }: CellExtents, cell: number): Extent {
  return { rows: counts[cell], min: mins[cell], max: maxs[cell] };
}
