import { definePass, type Reads, type Rows } from '../../../job/pass';
import type { Batch } from '../../../table/batch';
import { columnOf, floatColumn } from '../../../table/column';
import type { Field } from '../../../table/field';
import {
  concat,
  gather,
  pack,
  type PackedColumn,
  rowRange,
  take,
  unpack,
} from '../../../table/reshape';
import { sliceColumn } from '../blocks';
import { rowsById } from '../ordering';
import { hasRow, type RowSet } from '../row-set';
import { type Block, deal, readShare, type Share } from '../shuffle';
import { concatPairs, type Pairs, rangesOf, takePairs } from './pairs';

/** Pairs with the cells of their rows of the second table. */
interface Counterparts extends Pairs {
  columns: PackedColumn[];
}

/** Arguments of which each task of a chunk gets one `part`. Only the main thread has `partsOf`. */
interface Parted<Part> {
  values: string[];
  partsOf?(chunk: number): Part[];
  part?: Part;
}

const parted = {
  reads: ({ values }: Parted<unknown>): Reads => ({ values, streams: true }),
  byChunk: <Args extends Parted<unknown>>({ partsOf, ...args }: Args) =>
    partsOf && ((chunk: number) => partsOf(chunk).map((part) => ({ ...args, part }) as Args)),
};

/** The cells of the chunk's rows at these places, counted after its filters. */
function batchAt(rows: Rows, places: Uint32Array, values: string[]): Batch {
  return rows.only(rows.selection ? gather(rows.selection, places) : places).batch(values);
}

/** Over the second table: deals the cells that pairs need by slice of the first. */
export const counterpartPass = definePass<
  Parted<{ share: Share; chunkStart: number } | null> & { sliceStarts: number[] },
  Block[]
>({
  id: 'take the counterparts',
  ...parted,
  async partial(rows, { values, part, sliceStarts }) {
    if (!part) return [];
    const pairs = concatPairs(await readShare<Pairs>(rows.store, part.share));
    const slices = rangesOf(pairs.first, sliceStarts);
    // One `take` in the order of the blocks costs far less than one for each of them.
    const order = rowsById(slices, sliceStarts.length).rows;
    const places = gather(pairs.second, order);
    for (let i = 0; i < places.length; i++) places[i] -= part.chunkStart;
    const columns = batchAt(rows, places, values).columns.map(pack);
    let taken = 0;
    return deal(slices, sliceStarts.length, (some): Counterparts => {
      const [start, end] = [taken, (taken += some.length)];
      const own = takePairs(
        { ...pairs, measures: pairs.measures?.length ? pairs.measures : undefined },
        some,
      );
      return { ...own, columns: columns.map((column) => sliceColumn(column, start, end)) };
    });
  },
});

/** Rows [start, end) of the first table. */
interface Slice {
  start: number;
  end: number;
  chunkStart: number;
}

/** For each joined row, its place in the chunk and its pair. A row without one gets one past the last. */
function joinedOrder(
  { first, second, measures }: Pairs,
  { start, end, chunkStart }: Slice,
  keepsAll: boolean,
): { places: Uint32Array; order: Uint32Array } {
  const { starts, rows: sorted } = rowsById(
    first.map((row) => row - start),
    end - start,
  );
  const compare = measures?.length
    ? (a: number, b: number) => measures[a] - measures[b] || second[a] - second[b]
    : (a: number, b: number) => second[a] - second[b];
  const most = first.length + (keepsAll ? end - start : 0);
  const [places, order] = [new Uint32Array(most), new Uint32Array(most)];
  let count = 0;
  for (let row = 0; row < end - start; row++) {
    const from = starts[row];
    const until = starts[row + 1];
    if (until - from > 1) sorted.subarray(from, until).sort(compare);
    for (let at = from; at < until || (keepsAll && at === from); at++) {
      places[count] = start - chunkStart + row;
      order[count++] = at < until ? sorted[at] : first.length;
    }
  }
  return { places: places.subarray(0, count), order: order.subarray(0, count) };
}

/** Over the first table: sets each row beside its counterparts. */
export const joinPass = definePass<
  Parted<Slice & { share?: Share }> & { fields: Field[]; hasMeasure: boolean; keepsAll: boolean },
  Batch
>({
  id: 'join the pairs',
  ...parted,
  async partial(rows, { values, fields, hasMeasure, keepsAll, part }) {
    const slice = part as NonNullable<typeof part>;
    const blocks = slice.share ? await readShare<Counterparts>(rows.store, slice.share) : [];
    const pairs = concatPairs(blocks);
    const { places, order } = joinedOrder(pairs, slice, keepsAll);
    const added = fields.slice(values.length).map((field, i, { length }) => {
      const parts =
        hasMeasure && i === length - 1
          ? [floatColumn(pairs.measures as Float64Array)]
          : blocks.map(({ columns }) => unpack(columns[i]));
      if (keepsAll || parts.length === 0) parts.push(columnOf(field, [null]));
      return take(concat(parts), order);
    });
    const columns = [...batchAt(rows, places, values).columns, ...added];
    return { fields, columns, rows: order.length };
  },
});

/** Over the first table. The chunk's first row is bit `offset` of `matched`. */
export const unmatchedPass = definePass<Parted<{ matched: RowSet; offset: number }>, Batch>({
  id: 'take the unmatched rows',
  ...parted,
  partial(rows, { values, part }) {
    const { matched, offset } = part as NonNullable<typeof part>;
    const places = rowRange(0, rows.count).filter((row) => !hasRow(matched, offset + row));
    return batchAt(rows, places, values);
  },
});
