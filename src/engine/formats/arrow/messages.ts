import { MessageHeader, Schema } from 'apache-arrow';
import { Footer } from 'apache-arrow/fb/footer';
import { Message } from 'apache-arrow/fb/message';
import { DictionaryBatch as StoredDictionary } from 'apache-arrow/fb/dictionary-batch';
import { RecordBatch as StoredBatch } from 'apache-arrow/fb/record-batch';
import { Schema as StoredSchema } from 'apache-arrow/fb/schema';
import { DictionaryBatch, RecordBatch } from 'apache-arrow/ipc/metadata/message';
import { ByteBuffer } from 'flatbuffers';
import { type Bytes, viewOf } from '../../bytes';
import { LIMITS } from '../../limits';
import { check } from '../binary';

export const FILE_MAGIC = 'ARROW1';
export const CONTINUATION = 0xffffffff;
/** Most headers fit in one read of this size. */
const HEADER_GUESS_BYTES = 1024;

/**
 * Flatbuffers reads zeros past the end and follows any offset, so a false length or a cycle would
 * loop for ever. This buffer stops at its end, and after more reads than its size can explain.
 */
class CheckedBuffer extends ByteBuffer {
  private reads = 0;

  override readInt32(offset: number): number {
    const size = this.capacity();
    check(offset >= 0 && offset + 4 <= size && ++this.reads < 64 * size, 'a header is corrupt');
    return super.readInt32(offset);
  }
}

export interface Header {
  schema?: Schema;
  batch?: RecordBatch;
  /** Set when `batch` holds the values of a dictionary. */
  dictionary?: { id: number; isDelta: boolean };
  bodyStart: number;
  bodyEnd: number;
}

function decodeSchema(stored: StoredSchema | null, version: number): Schema {
  check(stored, 'it has no schema');
  check(stored.endianness() === 0, 'it is big-endian');
  return Schema.decode(stored, new Map(), version);
}

function contentOf(message: Message): Partial<Header> {
  const version = message.version();
  const kind: number = message.headerType();
  if (kind === MessageHeader.Schema) {
    return { schema: decodeSchema(message.header(new StoredSchema()), version) };
  }
  if (kind === MessageHeader.RecordBatch) {
    return { batch: RecordBatch.decode(message.header(new StoredBatch()), version) };
  }
  check(kind === MessageHeader.DictionaryBatch, 'a message is of an unknown kind');
  const { id, isDelta, data } = DictionaryBatch.decode(
    message.header(new StoredDictionary()),
    version,
  );
  return { batch: data, dictionary: { id, isDelta } };
}

/** The header of the message at `at`, or null at the mark that ends a stream. */
export async function readHeader(bytes: Bytes, at: number): Promise<Header | null> {
  const truncated = 'it is truncated';
  check(at >= 0 && at + 4 <= bytes.size, truncated);
  const head = await bytes.read(at, at + HEADER_GUESS_BYTES);
  // Before version 0.15 the length came first.
  const prefix = viewOf(head).getUint32(0, true) === CONTINUATION ? 8 : 4;
  check(head.length >= prefix, truncated);
  const end = prefix + viewOf(head).getUint32(prefix - 4, true);
  if (end === prefix) return null;
  check(at + end <= bytes.size && end <= LIMITS.blockBytes, truncated);
  const whole = end <= head.length ? head : await bytes.read(at, at + end);
  const message = Message.getRootAsMessage(new CheckedBuffer(whole.subarray(prefix, end)));
  const [bodyStart, bodyEnd] = [at + end, at + end + Number(message.bodyLength())];
  check(bodyEnd >= bodyStart && bodyEnd <= bytes.size, truncated);
  return { ...contentOf(message), bodyStart, bodyEnd };
}

/** The schema of an IPC file, and where its dictionaries and then its batches start. */
export async function readFooter(bytes: Bytes): Promise<{ schema: Schema; starts: number[] }> {
  const end = bytes.size - 4 - FILE_MAGIC.length;
  const size = viewOf(await bytes.read(end, end + 4)).getUint32(0, true);
  check(size <= Math.min(end, LIMITS.blockBytes), 'its footer is larger than the file');
  const footer = Footer.getRootAsFooter(new CheckedBuffer(await bytes.read(end - size, end)));
  const starts: number[] = [];
  for (let i = 0; i < footer.dictionariesLength(); i++)
    starts.push(Number(footer.dictionaries(i)?.offset()));
  for (let i = 0; i < footer.recordBatchesLength(); i++)
    starts.push(Number(footer.recordBatches(i)?.offset()));
  return { schema: decodeSchema(footer.schema(), footer.version()), starts };
}
