import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { writePageHeader } from 'hyparquet-writer/src/datapage.js';
import { writeMetadata } from 'hyparquet-writer/src/metadata.js';
import { snappyCompressor } from 'hysnappy';
import { concatBytes } from '../../bytes';
import type { Column } from '../../table/column';
import type { Field, ScalarType } from '../../table/field';
import type { WritePlan, Writer } from '../writer';
import { MAGIC } from './footer';
import { statisticsOf } from './statistics';
import { labelPairs } from './write-labels';
import { plainPage, shred } from './write-page';

// hyparquet-writer has its own version of hyparquet, and so of these types.
type FileMetaData = Parameters<typeof writeMetadata>[1];
type SchemaElement = FileMetaData['schema'][number];
type RowGroup = FileMetaData['row_groups'][number];
type ColumnMetaData = NonNullable<RowGroup['columns'][number]['meta_data']>;

/** One row group. Its offsets count from its own start. */
interface Piece {
  bytes: Uint8Array;
  rows: number;
  columns: ColumnMetaData[];
}

const PAGE_ROWS = 1 << 16;
const TRIAL_BYTES = 1 << 15;

const STORED_TYPES = {
  bool: { type: 'BOOLEAN' },
  int32: { type: 'INT32' },
  int64: { type: 'INT64' },
  uint64: { type: 'INT64', converted_type: 'UINT_64' },
  float32: { type: 'FLOAT' },
  float64: { type: 'DOUBLE' },
  text: { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } },
  date: { type: 'INT32', converted_type: 'DATE', logical_type: { type: 'DATE' } },
  timestamp: {
    type: 'INT64',
    converted_type: 'TIMESTAMP_MICROS',
    logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MICROS' },
  },
} as const satisfies Record<ScalarType, Partial<SchemaElement>>;

const storedType = ({ type, item = 'float64' }: Field): (typeof STORED_TYPES)[ScalarType] =>
  STORED_TYPES[type === 'list' ? item : type];

/** The elements from a field down to its leaf. */
function elementsOf(field: Field): SchemaElement[] {
  const leaf = { ...storedType(field), repetition_type: 'OPTIONAL' } as const;
  if (field.type !== 'list') return [{ name: field.name, ...leaf }];
  return [
    {
      name: field.name,
      repetition_type: 'OPTIONAL',
      num_children: 1,
      converted_type: 'LIST',
      logical_type: { type: 'LIST' },
    },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    { name: 'element', ...leaf },
  ];
}

let snappy: ((input: Uint8Array) => Uint8Array) | undefined;

function compress(bytes: Uint8Array): Uint8Array {
  return (snappy ??= snappyCompressor())(bytes);
}

/** Full-precision floats do not shrink, and are written and read much faster left as they are. */
function codecFor(firstPage: Uint8Array): 'SNAPPY' | 'UNCOMPRESSED' {
  if (firstPage.length < 2 * TRIAL_BYTES) return 'SNAPPY';
  const shrinks = compress(firstPage.subarray(-TRIAL_BYTES)).length < 0.95 * TRIAL_BYTES;
  return shrinks ? 'SNAPPY' : 'UNCOMPRESSED';
}

function pageHeader(count: number, plainSize: number, packedSize: number): Uint8Array {
  const output = new ByteWriter(64);
  writePageHeader(output, {
    type: 'DATA_PAGE',
    uncompressed_page_size: plainSize,
    compressed_page_size: packedSize,
    data_page_header: {
      num_values: count,
      encoding: 'PLAIN',
      definition_level_encoding: 'RLE',
      repetition_level_encoding: 'RLE',
    },
  });
  return output.getBytes();
}

/** Adds the pages of a column to `parts`, which so far come to `offset` bytes. */
function encodeColumn(
  field: Field,
  column: Column,
  parts: Uint8Array[],
  offset: bigint,
): ColumnMetaData {
  const shredded = shred(column);
  const stored = [];
  let codec: ReturnType<typeof codecFor> | undefined;
  let [count, nulls, plainSize, packedSize] = [0, 0, 0, 0];
  for (let start = 0; start < column.length; start += PAGE_ROWS) {
    const page = plainPage(shredded, start, Math.min(column.length, start + PAGE_ROWS));
    codec ??= codecFor(page.bytes);
    const packed = codec === 'SNAPPY' ? compress(page.bytes) : page.bytes;
    const header = pageHeader(page.count, page.bytes.length, packed.length);
    parts.push(header, packed);
    stored.push(page.stored);
    count += page.count;
    nulls += page.nulls;
    plainSize += header.length + page.bytes.length;
    packedSize += header.length + packed.length;
  }
  return {
    type: storedType(field).type,
    encodings: ['PLAIN', 'RLE'],
    path_in_schema: elementsOf(field).map(({ name }) => name),
    codec: codec ?? 'SNAPPY',
    num_values: BigInt(count),
    total_uncompressed_size: BigInt(plainSize),
    total_compressed_size: BigInt(packedSize),
    data_page_offset: offset,
    statistics: statisticsOf(stored, nulls),
  };
}

function rowGroupAt(offset: bigint, { bytes, rows, columns }: Piece): RowGroup {
  return {
    columns: columns.map((column) => ({
      file_offset: 0n,
      meta_data: { ...column, data_page_offset: offset + column.data_page_offset },
    })),
    num_rows: BigInt(rows),
    file_offset: offset,
    total_byte_size: columns.reduce((size, column) => size + column.total_uncompressed_size, 0n),
    total_compressed_size: BigInt(bytes.length),
  };
}

function footerOf(groups: RowGroup[], plan: WritePlan): Uint8Array {
  const { fields } = plan;
  const output = new ByteWriter();
  writeMetadata(output, {
    version: 1,
    created_by: 'skysift version 1.0.0',
    schema: [{ name: 'schema', num_children: fields.length }, ...fields.flatMap(elementsOf)],
    num_rows: groups.reduce((rows, group) => rows + group.num_rows, 0n),
    row_groups: groups,
    key_value_metadata: Object.entries(labelPairs(plan)).map(([key, value]) => ({
      key,
      value,
    })),
    metadata_length: 0,
  });
  return output.getBytes();
}

export const writer: Writer<Piece> = {
  encode(batch, { fields }) {
    const parts: Uint8Array[] = [];
    let offset = 0n;
    const columns = fields.map((field, i) => {
      const column = encodeColumn(field, batch.columns[i], parts, offset);
      offset += column.total_compressed_size;
      return column;
    });
    return { bytes: concatBytes(parts), rows: batch.rows, columns };
  },

  async *assemble(pieces, plan) {
    const magic = (): Uint8Array => new TextEncoder().encode(MAGIC);
    const groups: RowGroup[] = [];
    let offset = BigInt(MAGIC.length);
    yield magic();
    for await (const piece of pieces) {
      groups.push(rowGroupAt(offset, piece));
      offset += BigInt(piece.bytes.length);
      yield piece.bytes;
    }
    yield concatBytes([footerOf(groups, plan), magic()]);
  },
};
