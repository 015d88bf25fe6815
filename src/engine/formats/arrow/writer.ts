import { MetadataVersion } from 'apache-arrow';
import { FileBlock, Footer } from 'apache-arrow/ipc/metadata/file';
import { BufferRegion, FieldNode, RecordBatch } from 'apache-arrow/ipc/metadata/message';
import { concatBytes } from '../../bytes';
import { type Column, typeOf } from '../../table/column';
import { packIntegers } from '../binary';
import type { Writer } from '../writer';
import { CONTINUATION, FILE_MAGIC } from './messages';
import { bytesOf } from '../columnar/scalars';
import { arrowSchema, daysOf, headerBytes, paddingFor } from './schema';

/** One record batch message. */
interface Piece {
  bytes: Uint8Array;
  headerSize: number;
}

/** A column, and after a list its items. */
function arraysOf(column: Column): Column[] {
  return typeOf(column) === 'list' ? [column, column.children[0]] : [column];
}

function buffersOf(array: Column): ArrayBufferView[] {
  const { length, values, valueOffsets } = array;
  const bitBytes = Math.ceil(length / 8);
  const validity = array.nullCount > 0 ? array.nullBitmap.subarray(0, bitBytes) : new Uint8Array();
  switch (typeOf(array)) {
    case 'list':
      return [validity, valueOffsets.subarray(0, length + 1)];
    case 'text':
      return [
        validity,
        valueOffsets.subarray(0, length + 1),
        values.subarray(0, valueOffsets[length]),
      ];
    case 'bool':
      return [validity, values.subarray(0, bitBytes)];
    case 'date':
      return [validity, daysOf(array)];
    default:
      return [validity, values.subarray(0, length)];
  }
}

export const writer: Writer<Piece> = {
  encode({ columns, rows }): Piece {
    const arrays = columns.flatMap(arraysOf);
    const regions: BufferRegion[] = [];
    const body: Uint8Array[] = [];
    let size = 0;
    for (const buffer of arrays.flatMap(buffersOf).map(bytesOf)) {
      const padding = paddingFor(buffer.length);
      regions.push(new BufferRegion(size, buffer.length));
      body.push(buffer, padding);
      size += buffer.length + padding.length;
    }
    const nodes = arrays.map(({ length, nullCount }) => new FieldNode(length, nullCount));
    const header = headerBytes(new RecordBatch(rows, nodes, regions, null), size);
    return { bytes: concatBytes([header, ...body]), headerSize: header.length };
  },

  async *assemble(pieces, { fields, metadata }): AsyncIterable<Uint8Array> {
    const schema = arrowSchema(fields, metadata);
    const magic = new TextEncoder().encode(FILE_MAGIC);
    const start = concatBytes([magic, paddingFor(magic.length), headerBytes(schema)]);
    const blocks: FileBlock[] = [];
    let at = start.length;
    yield start;
    for await (const { bytes, headerSize } of pieces) {
      blocks.push(new FileBlock(headerSize, bytes.length - headerSize, at));
      at += bytes.length;
      yield bytes;
    }
    const footer = Footer.encode(new Footer(schema, MetadataVersion.V5, blocks, []));
    const endOfStream = packIntegers([4, CONTINUATION], [4, 0]);
    yield concatBytes([endOfStream, footer, packIntegers([4, footer.length]), magic]);
  },
};
