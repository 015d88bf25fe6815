import { pairs, range } from 'd3-array';
import type { RowGroup } from 'hyparquet';
import type { Bytes } from '../../bytes';
import { check } from '../binary';
import type { ChunkSpec } from '../reader';
import { type ColumnPages, locatePages } from './footer';
import type { ParquetLeaf } from './layout';
import { pageSource } from './pages';

/** The rows [start, end) of one row group. */
export interface Part {
  columns: ColumnPages[];
  start: number;
  end: number;
}

/** A job reads few of the columns, so a chunk may cover more of the file than in other formats. */
const CHUNK_FACTOR = 8;
/** Columns that compress to nothing still take memory when decoded. */
const MOST_CHUNK_ROWS = 2 ** 21;
/** Fewer would not do as a sample of the table. */
const LEAST_LEAD_ROWS = 4096;

/**
 * Bounds of plain numeric columns. The old `min` and `max` are passed over, since writers
 * disagreed on signs and NaN, and so is anything that is not a number in order.
 */
function rangesOf(group: RowGroup, leaves: ParquetLeaf[]): ChunkSpec['ranges'] {
  const ranges: ChunkSpec['ranges'] = {};
  leaves.forEach(({ scalar, depth }, i) => {
    if (depth > 0 || (scalar.kind !== 'int' && scalar.kind !== 'float')) return;
    const { min_value, max_value } = group.columns[i].meta_data?.statistics ?? {};
    const [min, max] = [min_value, max_value].map((bound, upper) => {
      if (typeof bound !== 'bigint') return typeof bound === 'number' ? bound : NaN;
      // A 64-bit bound must not be rounded inwards.
      const slack = Number.isSafeInteger(Number(bound))
        ? 0
        : Math.abs(Number(bound)) * Number.EPSILON;
      return Number(bound) + (upper ? slack : -slack);
    });
    if (min <= max) ranges[i] = { min, max };
  });
  return ranges;
}

/** The rows in the first data page of the largest column. */
async function pageRowsOf(bytes: Bytes, columns: ColumnPages[]): Promise<number> {
  const largest = columns.reduce((a, b) => (b.end - b.start > a.end - a.start ? b : a));
  const source = pageSource(bytes, largest);
  const first = await source.pageAt(largest.start);
  return first.count || (await source.pageAt(first.end)).count;
}

/**
 * A chunk for each row group, or several for a large one. A page on a border is decoded twice, so
 * a chunk spans at least two. The pages of lists do not say how many rows they hold, so a row
 * group with lists stays whole.
 */
export async function chunksOf(
  file: string,
  bytes: Bytes,
  groups: RowGroup[],
  leaves: ParquetLeaf[],
  chunkBytes: number,
): Promise<ChunkSpec<Part>[]> {
  const chunks: ChunkSpec<Part>[] = [];
  const flat = leaves.every(({ depth }) => depth === 0);
  let pageRows: number | undefined;
  for (const group of groups) {
    const rows = Number(group.num_rows);
    check(rows >= 0 && rows < 2 ** 31, 'a row group claims an impossible number of rows');
    if (rows === 0) continue;
    check(group.columns.length === leaves.length, 'a row group does not match the schema');
    const columns = group.columns.map((column) => locatePages(file, bytes.size, column));
    const agree = columns.every(({ values }, i) =>
      leaves[i].depth > 0 ? values >= rows : values === rows,
    );
    check(agree, 'a row group and its columns disagree on the number of rows');
    const size = columns.reduce((sum, { start, end }) => sum + end - start, 0);
    let cuts = flat
      ? Math.round(Math.max(size / (CHUNK_FACTOR * chunkBytes), rows / MOST_CHUNK_ROWS))
      : 1;
    if (cuts > 1) {
      pageRows ??= await pageRowsOf(bytes, columns);
      cuts = Math.min(cuts, Math.floor(rows / (2 * pageRows)));
    }
    const step = Math.ceil(rows / Math.max(1, cuts));
    const ranges = rangesOf(group, leaves);
    const starts = range(0, rows, step);
    // Detection and the first map wait for the first chunk, so a large one gives up its first page.
    if (flat && chunks.length === 0 && size > chunkBytes) {
      pageRows ??= await pageRowsOf(bytes, columns);
      if (pageRows >= LEAST_LEAD_ROWS && pageRows <= step / 4) starts.splice(1, 0, pageRows);
    }
    for (const [start, end] of pairs([...starts, rows])) {
      chunks.push({
        part: { columns, start, end },
        rows: end - start,
        bytes: Math.ceil((size * (end - start)) / rows),
        ranges,
      });
    }
  }
  return chunks;
}
