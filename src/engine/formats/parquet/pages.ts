import type { Encoding, PageHeader } from 'hyparquet/src/types.js';
import { parquetHeader } from 'hyparquet/src/column.js';
import { type Bytes, viewOf } from '../../bytes';
import { LIMITS } from '../../limits';
import { check } from '../binary';
import type { Decompress } from '../columnar/codecs';
import type { ColumnPages } from './footer';
import { bitWidthOf, decodeRuns, isOneRun } from './hybrid';
import type { ParquetLeaf } from './layout';
import { structSize } from './thrift';

/** Enough for a page header, unless its statistics hold long texts. */
export const HEADER_GUESS_BYTES = 512;
/** No writer puts more in a page, and each value costs memory even when it is null. */
const MOST_PAGE_VALUES = 2 ** 28;

/** The most that one read takes beyond a page, so that memory stays small. */
const MOST_AHEAD_BYTES = 1 << 24;

export interface Page {
  header: PageHeader;
  /** Its values, nulls included; 0 unless it is a data page. */
  count: number;
  start: number;
  end: number;
}

/** Reads the pages of one column through a window, which spares a read for each page. */
export interface PageSource {
  /** Says that this many values are about to be read, so that they are fetched together. */
  expect(values: number): void;
  pageAt(at: number): Promise<Page>;
  bodyOf(page: Page): Promise<Uint8Array>;
}

export function pageSource(bytes: Bytes, column: ColumnPages): PageSource {
  let held: Uint8Array = new Uint8Array();
  let [heldAt, ahead] = [0, 0];

  /** The bytes from `at`: at least `size`, unless the file ends first. */
  async function from(at: number, size: number): Promise<Uint8Array> {
    // Old writers left the dictionary's header out of the column's size, so that is no hard end.
    const needed = Math.min(at + size, bytes.size);
    if (at < heldAt || needed > heldAt + held.length) {
      const end = Math.max(needed, Math.min(at + ahead, column.end)) + HEADER_GUESS_BYTES;
      held = await bytes.read(at, end);
      heldAt = at;
    }
    return held.subarray(at - heldAt);
  }

  async function pageAt(at: number): Promise<Page> {
    check(at < column.end, 'a column has fewer values than it claims');
    let head = await from(at, HEADER_GUESS_BYTES);
    while (!structSize(head)) {
      check(
        at + head.length < column.end && head.length < LIMITS.lineBytes,
        'a page header is corrupt',
      );
      head = await from(at, 16 * head.length);
    }
    const cursor = { view: viewOf(head), offset: 0 };
    const header = parquetHeader(cursor);
    const count = (header.data_page_header ?? header.data_page_header_v2)?.num_values ?? 0;
    const [start, end] = [at + cursor.offset, at + cursor.offset + header.compressed_page_size];
    check(end >= start && end <= bytes.size, 'a page lies outside the file');
    check(
      count >= 0 && count <= Math.min(column.values, MOST_PAGE_VALUES),
      'a page claims too many values',
    );
    return { header, count, start, end };
  }

  return {
    expect(values) {
      const size = Math.ceil(((column.end - column.start) * values) / column.values);
      ahead = Math.min(size, MOST_AHEAD_BYTES);
    },
    pageAt,
    bodyOf: async ({ start, end }) => (await from(start, end - start)).subarray(0, end - start),
  };
}

export function encodingOf({ header }: Page): Encoding {
  return (header.data_page_header_v2 ?? header.data_page_header)?.encoding ?? 'PLAIN';
}

/** A data page taken apart. */
export interface PageContent {
  /** Null for a leaf that is in no list. */
  repetition: Uint8Array | null;
  /** Null when every value is present. */
  definition: Uint8Array | null;
  data: Uint8Array;
}

function levelsOf(
  repetition: Uint8Array,
  definition: Uint8Array,
  count: number,
  { depth, defined }: ParquetLeaf,
): Pick<PageContent, 'repetition' | 'definition'> {
  const decode = (runs: Uint8Array, most: number): Uint8Array =>
    decodeRuns(runs, bitWidthOf(most), new Uint8Array(count));
  return {
    repetition: depth > 0 ? decode(repetition, depth) : null,
    definition:
      defined === 0 || isOneRun(definition, defined, count) ? null : decode(definition, defined),
  };
}

export function openPage(
  { header, count }: Page,
  body: Uint8Array,
  leaf: ParquetLeaf,
  decompress: Decompress,
): PageContent {
  const {
    data_page_header: first,
    data_page_header_v2: second,
    uncompressed_page_size: size,
  } = header;
  if (second) {
    // The second version keeps the levels outside the compression.
    const split = second.repetition_levels_byte_length;
    const end = split + second.definition_levels_byte_length;
    const stored = body.subarray(end);
    return {
      ...levelsOf(body.subarray(0, split), body.subarray(split, end), count, leaf),
      data: second.is_compressed ? decompress(stored, size - end) : stored,
    };
  }
  check(first, 'a page header is corrupt');
  let data = decompress(body, size);
  const takeLevels = (present: boolean, encoding: Encoding): Uint8Array => {
    if (!present) return data;
    check(encoding === 'RLE', `its levels have the obsolete encoding ${encoding}`);
    const end = 4 + viewOf(data).getUint32(0, true);
    const runs = data.subarray(4, end);
    data = data.subarray(end);
    return runs;
  };
  const repetition = takeLevels(leaf.depth > 0, first.repetition_level_encoding);
  const definition = takeLevels(leaf.defined > 0, first.definition_level_encoding);
  return { ...levelsOf(repetition, definition, count, leaf), data };
}
