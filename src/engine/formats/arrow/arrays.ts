import { CompressionType } from 'apache-arrow/fb/compression-type';
import type { RecordBatch } from 'apache-arrow/ipc/metadata/message';
import { type Bytes, viewOf } from '../../bytes';
import { LIMITS } from '../../limits';
import type { Validity } from '../../table/column';
import { fromBits } from '../../table/values';
import { check } from '../binary';
import { decompressorFor } from '../columnar/codecs';
import type { Parent, Place, Storage } from './layout';
import type { Lists } from '../columnar/leaves';
import { typed, type Values } from '../columnar/scalars';

/** One record batch of a file. */
export interface Body {
  bytes: Bytes;
  batch: RecordBatch;
  start: number;
  end: number;
}

/** The rows [start, end) of one array of a batch. */
export interface Span {
  body: Body;
  place: Place;
  start: number;
  end: number;
}

/** An array of nulls has no buffer whose size could vouch for its length. */
export const MOST_UNSTORED_ROWS = 2 ** 24;
const VIEW_BYTES = 16;
const INLINE_BYTES = 12;
const TOO_SHORT = 'a buffer is shorter than its rows need';

async function expand(stored: Uint8Array, type: CompressionType): Promise<Uint8Array> {
  const size = Number(viewOf(stored).getBigInt64(0, true));
  if (size === -1) return new Uint8Array(stored.subarray(8));
  const decompress = await decompressorFor(type === CompressionType.ZSTD ? 'ZSTD' : 'LZ4_FRAME');
  return decompress(stored.subarray(8), size).slice();
}

/** A copy of the bytes [from, to) of the array's `nth` buffer, or of all of it. */
async function readBuffer(
  { body, place }: Span,
  nth: number,
  from = 0,
  to?: number,
): Promise<Uint8Array> {
  const { buffers, compression, variadicBufferCounts } = body.batch;
  const first = variadicBufferCounts.slice(0, place.views).reduce((a, b) => a + b, place.buffer);
  const { offset, length } = buffers[first + nth];
  if (from === to || (to === undefined && length === 0)) return new Uint8Array();
  const at = body.start + offset;
  check(offset >= 0 && length >= 0 && at + length <= body.end, 'a buffer is outside its batch');
  const whole =
    compression && (await expand(await body.bytes.read(at, at + length), compression.type));
  const size = whole?.length ?? length;
  const end = to ?? size;
  check(from >= 0 && from <= end && end <= size && end - from <= LIMITS.blockBytes, TOO_SHORT);
  if (whole) return whole.subarray(from, end);
  return new Uint8Array(await body.bytes.read(at + from, at + end));
}

async function readFlags(span: Span, nth: number): Promise<Uint8Array> {
  const firstByte = Math.floor(span.start / 8);
  const bits = await readBuffer(span, nth, firstByte, Math.ceil(span.end / 8));
  return fromBits(bits, span.end - 8 * firstByte).subarray(span.start % 8);
}

export async function readValidity(span: Span): Promise<Validity> {
  const { length, nullCount } = span.body.batch.nodes[span.place.node];
  check(span.start >= 0 && span.start <= span.end && span.end <= length, 'an array is too short');
  return nullCount === 0 ? null : readFlags(span, 0);
}

/** The offsets of the span, made to start at 0, and what the first one was. */
async function readOffsets(
  span: Span,
  width: 4 | 8,
): Promise<{ offsets: Int32Array; first: number }> {
  if (span.start === span.end) return { offsets: new Int32Array(1), first: 0 };
  const data = await readBuffer(span, 1, span.start * width, (span.end + 1) * width);
  const words = typed(Int32Array, data);
  const at = (i: number): number =>
    width === 4 ? words[i] : (words[2 * i] >>> 0) + words[2 * i + 1] * 2 ** 32;
  const first = at(0);
  const offsets = new Int32Array(span.end - span.start + 1);
  for (let i = 1; i < offsets.length; i++) {
    const offset = at(i) - first;
    check(offset >= offsets[i - 1] && offset <= LIMITS.blockBytes, 'offsets are out of order');
    offsets[i] = offset;
  }
  return { offsets, first };
}

/** The offsets of a list array's rows, and the rows of its child that they cover. */
export async function readLists(
  span: Span,
  parent: Parent,
): Promise<Pick<Lists, 'offsets'> & { start: number; end: number }> {
  if (parent.kind !== 'fixed') {
    const { offsets, first } = await readOffsets(span, parent.kind === 'offsets64' ? 8 : 4);
    return { offsets, start: first, end: first + offsets[offsets.length - 1] };
  }
  const rows = span.end - span.start;
  check(rows <= MOST_UNSTORED_ROWS || rows <= span.body.end - span.body.start, TOO_SHORT);
  const offsets = new Int32Array(rows + 1).map((_, i) => i * parent.size);
  return { offsets, start: span.start * parent.size, end: span.end * parent.size };
}

/** Each view holds a length, and then a short value itself or where a long one is. */
async function readViews(span: Span, valid: Validity): Promise<Values> {
  const count = span.end - span.start;
  const views = await readBuffer(span, 1, span.start * VIEW_BYTES, span.end * VIEW_BYTES);
  const words = typed(Int32Array, views);
  const offsets = new Int32Array(count + 1);
  const buffers = new Map<number, Uint8Array>();
  for (let i = 0; i < count; i++) {
    const length = valid && !valid[i] ? 0 : words[4 * i];
    check(length >= 0 && offsets[i] + length <= LIMITS.blockBytes, 'a text has a false length');
    offsets[i + 1] = offsets[i] + length;
    if (length <= INLINE_BYTES) continue;
    const [nth, from] = [words[4 * i + 2], words[4 * i + 3]];
    const buffer = buffers.get(nth) ?? (await readBuffer(span, 2 + nth));
    buffers.set(nth, buffer);
    check(from >= 0 && from + length <= buffer.length, TOO_SHORT);
  }
  const data = new Uint8Array(offsets[count]);
  for (let i = 0; i < count; i++) {
    const inline = offsets[i + 1] - offsets[i] <= INLINE_BYTES;
    const source = inline ? views : (buffers.get(words[4 * i + 2]) as Uint8Array);
    let from = inline ? i * VIEW_BYTES + 4 : words[4 * i + 3];
    for (let at = offsets[i]; at < offsets[i + 1];) data[at++] = source[from++];
  }
  return { count, data, offsets };
}

/** The values of an array that has no children. `width` is that of fixed-width values. */
export async function readValues(
  span: Span,
  storage: Storage,
  width: number,
): Promise<{ values: Values; valid: Validity }> {
  const count = span.end - span.start;
  if (storage === 'null') {
    check(count >= 0 && count <= MOST_UNSTORED_ROWS, TOO_SHORT);
    const values = { count, data: new Uint8Array(), offsets: new Int32Array(count + 1) };
    return { values, valid: new Uint8Array(count) };
  }
  const valid = await readValidity(span);
  if (storage === 'views') return { values: await readViews(span, valid), valid };
  if (storage === 'bits') return { values: { count, data: await readFlags(span, 1) }, valid };
  if (storage === 'fixed') {
    const data = await readBuffer(span, 1, span.start * width, span.end * width);
    return { values: { count, data }, valid };
  }
  const { offsets, first } = await readOffsets(span, storage === 'offsets64' ? 8 : 4);
  const data = await readBuffer(span, 2, first, first + offsets[count]);
  return { values: { count, data, offsets }, valid };
}
