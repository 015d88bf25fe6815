import type { ChunkSpec } from '../reader';
import type { RowRange } from './decode-rows';
import type { RowLayout } from './layout';

export interface FitsPart extends RowRange {
  /** For a map with very long rows: which pixels of the one row. */
  within?: RowRange;
}

/** Maps usually have 1,024 pixels a row, but some have the whole sky in one. */
const MOST_PIXELS_IN_WHOLE_ROW = 1 << 16;

function ranges(count: number, wantedStep: number): RowRange[] {
  const step = Math.min(count, Math.max(1, Math.floor(wantedStep)));
  return Array.from({ length: count && Math.ceil(count / step) }, (_, index) => ({
    firstRow: index * step,
    rows: Math.min(step, count - index * step),
  }));
}

export function chunksOf(
  { rows, rowBytes, heapBytes }: RowLayout,
  chunkBytes: number,
  pixelsPerRow = 1,
): ChunkSpec<FitsPart>[] {
  const bytesPerRow = rowBytes + heapBytes / Math.max(1, rows);
  const chunk = (part: FitsPart, count: number): ChunkSpec<FitsPart> => ({
    part,
    rows: count,
    bytes: Math.round((count * bytesPerRow) / pixelsPerRow),
  });
  if (pixelsPerRow <= MOST_PIXELS_IN_WHOLE_ROW) {
    return ranges(rows, chunkBytes / bytesPerRow).map((part) =>
      chunk(part, part.rows * pixelsPerRow),
    );
  }
  return ranges(rows, 1).flatMap((row) =>
    ranges(pixelsPerRow, (chunkBytes * pixelsPerRow) / bytesPerRow).map((within) =>
      chunk({ ...row, within }, within.rows),
    ),
  );
}
