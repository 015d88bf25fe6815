import type { DataReader, Encoding } from 'hyparquet/src/types.js';
import { alpDecode } from 'hyparquet/src/alp.js';
import { deltaBinaryUnpack } from 'hyparquet/src/delta.js';
import { readVarInt } from 'hyparquet/src/thrift.js';
import { viewOf } from '../../bytes';
import { LIMITS } from '../../limits';
import { check } from '../binary';
import { fromBits } from '../../table/values';
import { bytesOf, type Values } from '../columnar/scalars';
import { decodeRuns } from './hybrid';
import type { ParquetLeaf } from './layout';
import { lookUp, TOO_LARGE } from './values';

const TOO_SHORT = 'a page ends before its values do';
/** Below this a loop is faster than a native copy. */
const SHORT_COPY = 64;

function plainByteArrays(bytes: Uint8Array, count: number): Values {
  check(4 * count <= bytes.length, TOO_SHORT);
  const view = viewOf(bytes);
  const offsets = new Int32Array(count + 1);
  const data = new Uint8Array(bytes.length - 4 * count);
  for (let i = 0, from = 0, at = 0; i < count; i++) {
    const length = view.getUint32(from, true);
    from += 4;
    check(at + length <= data.length, TOO_SHORT);
    if (length < SHORT_COPY) for (let j = 0; j < length; j++) data[at + j] = bytes[from + j];
    else data.set(bytes.subarray(from, from + length), at);
    from += length;
    offsets[i + 1] = at += length;
  }
  return { count, data: data.subarray(0, offsets[count]), offsets };
}

export function decodePlain(
  bytes: Uint8Array,
  count: number,
  { physical, scalar }: ParquetLeaf,
): Values {
  if (physical === 'BYTE_ARRAY') return plainByteArrays(bytes, count);
  const size = physical === 'BOOLEAN' ? count / 8 : count * scalar.width;
  check(count >= 0 && size <= bytes.length, TOO_SHORT);
  return { count, data: physical === 'BOOLEAN' ? fromBits(bytes, count) : bytes.subarray(0, size) };
}

/** The first bytes of all the values come first, then all the second bytes, and so on. */
function joinStreams(bytes: Uint8Array, count: number, width: number): Values {
  check(width > 0 && count * width <= bytes.length, TOO_SHORT);
  const data = new Uint8Array(count * width);
  for (let byte = 0, from = 0; byte < width; byte++) {
    for (let at = byte; at < data.length; at += width) data[at] = bytes[from++];
  }
  return { count, data };
}

/** hyparquet trusts the header, and with a false one would allocate or loop without end. */
function deltas<Output extends Int32Array | BigInt64Array>(
  cursor: DataReader,
  count: number,
  Class: new (count: number) => Output,
): Output {
  const peek = { ...cursor };
  const [blockSize, miniblocks, total] = [readVarInt(peek), readVarInt(peek), readVarInt(peek)];
  const sound = miniblocks > 0 && miniblocks <= blockSize && blockSize <= 2 ** 20;
  check(
    sound && total === count && count <= blockSize * cursor.view.byteLength,
    'a page of deltas is corrupt',
  );
  const output = new Class(count);
  deltaBinaryUnpack(cursor, count, output);
  return output;
}

/** Byte arrays behind their lengths. With `prefixed`, each starts with part of the one before. */
function deltaByteArrays(bytes: Uint8Array, count: number, prefixed: boolean): Required<Values> {
  const cursor = { view: viewOf(bytes), offset: 0 };
  const prefixes = prefixed ? deltas(cursor, count, Int32Array) : null;
  const lengths = deltas(cursor, count, Int32Array);
  const offsets = new Int32Array(count + 1);
  for (let i = 0, stored = cursor.offset, previous = 0; i < count; i++) {
    const prefix = prefixes ? prefixes[i] : 0;
    stored += lengths[i];
    check(
      lengths[i] >= 0 && stored <= bytes.length && prefix >= 0 && prefix <= previous,
      TOO_SHORT,
    );
    previous = prefix + lengths[i];
    check(offsets[i] + previous <= LIMITS.blockBytes, TOO_LARGE);
    offsets[i + 1] = offsets[i] + previous;
  }
  if (!prefixes)
    return { count, offsets, data: bytes.subarray(cursor.offset, cursor.offset + offsets[count]) };
  const data = new Uint8Array(offsets[count]);
  for (let i = 0, at = 0, from = cursor.offset; i < count; i++) {
    for (let j = 0; j < prefixes[i]; j++) data[at++] = data[offsets[i - 1] + j];
    while (at < offsets[i + 1]) data[at++] = bytes[from++];
  }
  return { count, data, offsets };
}

function decodeWith(
  encoding: Encoding,
  bytes: Uint8Array,
  count: number,
  leaf: ParquetLeaf,
): Values {
  const { width } = leaf.scalar;
  const cursor = { view: viewOf(bytes), offset: 0 };
  switch (encoding) {
    case 'PLAIN':
      return decodePlain(bytes, count, leaf);
    case 'RLE':
      return { count, data: decodeRuns(bytes.subarray(4), 1, new Uint8Array(count)) };
    case 'BYTE_STREAM_SPLIT':
      return joinStreams(bytes, count, width);
    case 'DELTA_BINARY_PACKED':
      return {
        count,
        data: bytesOf(
          width === 4 ? deltas(cursor, count, Int32Array) : deltas(cursor, count, BigInt64Array),
        ),
      };
    case 'DELTA_LENGTH_BYTE_ARRAY':
    case 'DELTA_BYTE_ARRAY': {
      const values = deltaByteArrays(bytes, count, encoding === 'DELTA_BYTE_ARRAY');
      return width > 0 ? { count, data: values.data } : values;
    }
    case 'ALP':
      return { count, data: bytesOf(alpDecode(cursor, count, leaf.physical) as ArrayBufferView) };
    default:
      throw new Error(`a page has the unknown encoding ${encoding}`);
  }
}

export function usesDictionary(encoding: Encoding): boolean {
  return encoding === 'PLAIN_DICTIONARY' || encoding === 'RLE_DICTIONARY';
}

/** The `count` values of a page that are not null. They may share the memory of `bytes`. */
export function decodeValues(
  encoding: Encoding,
  bytes: Uint8Array,
  count: number,
  leaf: ParquetLeaf,
  dictionary?: Values,
): Values {
  const { width } = leaf.scalar;
  if (count === 0) return decodePlain(new Uint8Array(), 0, leaf);
  if (usesDictionary(encoding)) {
    check(dictionary, 'a dictionary is missing');
    return lookUp(
      dictionary,
      width,
      decodeRuns(bytes.subarray(1), bytes[0], new Int32Array(count)),
    );
  }
  const values = decodeWith(encoding, bytes, count, leaf);
  check(
    width > 0 ? values.data.length === count * width : values.offsets,
    'an encoding does not suit its column',
  );
  return values;
}
