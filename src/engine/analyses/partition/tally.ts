/** The count and the extremes of the values in each of many cells. Tallies merge in any order. */
export interface Tally {
  counts: Float64Array;
  mins: Float64Array;
  maxs: Float64Array;
}

/** One cell of a tally. */
export interface Extent {
  rows: number;
  min: number;
  max: number;
}

export function emptyTally(cells: number): Tally {
  return {
    counts: new Float64Array(cells),
    mins: new Float64Array(cells).fill(Infinity),
    maxs: new Float64Array(cells).fill(-Infinity),
  };
}

export function addToTally({ counts, mins, maxs }: Tally, cell: number, value: number): void {
  counts[cell]++;
  mins[cell] = Math.min(mins[cell], value);
  maxs[cell] = Math.max(maxs[cell], value);
}

export function mergeTallies(a: Tally, b: Tally): Tally {
  for (let cell = 0; cell < a.counts.length; cell++) {
    a.counts[cell] += b.counts[cell];
    a.mins[cell] = Math.min(a.mins[cell], b.mins[cell]);
    a.maxs[cell] = Math.max(a.maxs[cell], b.maxs[cell]);
  }
  return a;
}

export function extentIn({ counts, mins, maxs }: Tally, cell: number): Extent {
  return { rows: counts[cell], min: mins[cell], max: maxs[cell] };
}
