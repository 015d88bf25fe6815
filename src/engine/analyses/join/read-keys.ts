import type { Reads, Rows } from '../../job/pass';
import type { Column } from '../../table/column';
import { concat, rowRange, take } from '../../table/reshape';
import { numberRows, presenceOf } from '../group/keys';
import { type Census, censusOf, mergeCensus } from './census';
import { comparable } from './comparable';
import type { KeySide } from './keys';

/** What was seen in reading the keys of one table. */
export interface Seen {
  rows: number;
  /** Rows in which some part of the key is null or NaN. */
  nulls: number;
  /** One for each part of the key. */
  census: Census[];
}

export interface ChunkKeys {
  /** The places, among the given rows, of those whose key can match. */
  usable: Uint32Array;
  /** The keys of those rows. */
  columns: Column[];
  seen: Seen;
}

export const keyReads = ({ sides }: { sides: readonly KeySide[] }): Reads => ({
  values: sides.map(({ value }) => value),
  streams: true,
});

function completeRows(columns: readonly Column[], count: number): Uint32Array {
  let rows = rowRange(0, count);
  for (const present of columns.map(presenceOf))
    if (present?.includes(0)) rows = rows.filter((row) => present[row]);
  return rows;
}

export function readKeys(rows: Rows, sides: readonly KeySide[]): ChunkKeys {
  const given = sides.map(({ value }) => rows.column(value));
  const compared = given.map((column, at) => comparable(column, sides[at].as));
  const usable = completeRows(compared, rows.count);
  const isWhole = usable.length === rows.count;
  return {
    usable,
    columns: isWhole ? compared : compared.map((column) => take(column, usable)),
    seen: {
      rows: rows.count,
      nulls: isWhole ? 0 : rows.count - completeRows(given, rows.count).length,
      census: given.map((column, at) => censusOf(column, compared[at])),
    },
  };
}

/** The numbers in the table of the rows at these places of a chunk. */
export function rowNumbers(places: Uint32Array, chunkStart: number): Uint32Array {
  const rows = places.slice();
  for (let i = 0; i < rows.length; i++) rows[i] += chunkStart;
  return rows;
}

export function mergeSeen(a: Seen, b: Seen): Seen {
  return {
    rows: a.rows + b.rows,
    nulls: a.nulls + b.nulls,
    census: a.census.map((census, at) => mergeCensus(census, b.census[at])),
  };
}

/** A number for each distinct key of two sets of keys, and for each row of either its key's. */
export function numberBoth(
  first: readonly Column[],
  second: readonly Column[],
): { ids: [Uint32Array, Uint32Array]; count: number } {
  const both = first.map((column, at) => concat([column, second[at]]));
  const { ids, firsts } = numberRows(both, both[0].length);
  return {
    ids: [ids.subarray(0, first[0].length), ids.subarray(first[0].length)],
    count: firsts.length,
  };
}
