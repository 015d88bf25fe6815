const MAX_TILES_LOG2 = 17;

/** Cuts the first table into slices that each give a bounded number of joined rows. */
export class Slicer {
  /** Pairs are counted by tile: a run of 2^shift rows. */
  private readonly shift: number;
  private readonly pairs: Float64Array;

  /** `chunkStarts` is what `rowStarts` gave. */
  constructor(private readonly chunkStarts: readonly number[]) {
    const rows = chunkStarts[chunkStarts.length - 1];
    this.shift = Math.max(0, Math.ceil(Math.log2(rows)) - MAX_TILES_LOG2);
    this.pairs = new Float64Array((rows >>> this.shift) + 1);
  }

  count(first: Uint32Array): void {
    for (let i = 0; i < first.length; i++) this.pairs[first[i] >>> this.shift]++;
  }

  /**
   * Where each slice starts, and last the number of rows; and the slices of each chunk, which has
   * at least one. `leastPerRow` is 1 if a row without a pair is kept.
   */
  cut(maxRows: number, leastPerRow: number): { starts: number[]; byChunk: number[][] } {
    const { chunkStarts, shift, pairs } = this;
    const tileRows = 2 ** shift;
    const weightAt = (row: number): number =>
      Math.max(pairs[row >>> shift], leastPerRow * tileRows);
    const nextTile = (row: number): number => ((row >>> shift) + 1) * tileRows;
    const starts: number[] = [];
    const byChunk = chunkStarts.slice(1).map((end, chunk) => {
      const start = chunkStarts[chunk];
      let total = 0;
      for (let row = start; row < end; row = nextTile(row)) total += weightAt(row);
      const even = total / Math.ceil(total / maxRows);
      const slices = [starts.push(start) - 1];
      for (let row = start, filled = 0; row < end; row = nextTile(row)) {
        if (filled >= even && weightAt(row) > 0) {
          slices.push(starts.push(row) - 1);
          filled = 0;
        }
        filled += weightAt(row);
      }
      return slices;
    });
    return { starts: [...starts, chunkStarts[chunkStarts.length - 1]], byChunk };
  }
}
