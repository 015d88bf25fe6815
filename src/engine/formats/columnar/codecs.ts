import { readVarInt } from 'hyparquet/src/thrift.js';
import { viewOf } from '../../bytes';
import { LIMITS } from '../../limits';
import { check } from '../binary';
import { decodeLz4Frame, decodeLz4Hadoop, decodeLz4Raw } from './lz4';
import snappy from './snappy.as.ts?assemblyscript';
import { wasmDecoder } from './wasm-decoder';

/** Expands one block, whose decoded size the file states. The result lasts until the next call. */
export type Decompress = (input: Uint8Array, size: number) => Uint8Array;

// Where WebAssembly is missing or forbidden, Snappy and Zstandard have slower plain decoders.

/** The length of the number that starts a Snappy block, which must be its decoded size. */
function snappyHeadBytes(input: Uint8Array, size: number): number {
  const cursor = { view: viewOf(input), offset: 0 };
  const sized = input.some((byte) => byte < 0x80) && readVarInt(cursor) === size;
  check(sized, 'a Snappy block has the wrong size');
  return cursor.offset;
}

async function loadSnappy(): Promise<Decompress> {
  const expand = await wasmDecoder('Snappy', snappy).catch(() => null);
  if (expand) return (input, size) => expand(input.subarray(snappyHeadBytes(input, size)), size);
  const { decompressPage } = await import('hyparquet/src/datapage.js');
  return (input, size) => {
    snappyHeadBytes(input, size);
    return decompressPage(input, size, 'SNAPPY', undefined);
  };
}

async function loadZstd(): Promise<Decompress> {
  const { default: zstd } = await import('./zstd.as.ts?assemblyscript');
  return wasmDecoder('Zstandard', zstd).catch(async () => {
    const { decompressZstd } = await import('hyparquet-compressors');
    return (input: Uint8Array) => decompressZstd(input);
  });
}

async function loadGzip(): Promise<Decompress> {
  return (await import('hyparquet-compressors')).decompressGzip;
}

async function loadBrotli(): Promise<Decompress> {
  return (await import('hyparquet-compressors')).decompressBrotli;
}

/** `ratio` is the most that the codec can expand, which exposes a false size before any allocation. */
const CODECS = {
  UNCOMPRESSED: { ratio: 1, load: async () => (input) => input },
  SNAPPY: { ratio: 22, load: loadSnappy },
  ZSTD: { ratio: 2 ** 15, load: loadZstd },
  GZIP: { ratio: 1032, load: loadGzip },
  BROTLI: { ratio: 2 ** 21, load: loadBrotli },
  LZ4: { ratio: 255, load: async () => decodeLz4Hadoop },
  LZ4_RAW: { ratio: 255, load: async () => decodeLz4Raw },
  LZ4_FRAME: { ratio: 255, load: async () => decodeLz4Frame },
} satisfies Record<string, { ratio: number; load(): Promise<Decompress> }>;

export type Codec = keyof typeof CODECS;

export function isCodec(name: string): name is Codec {
  return Object.hasOwn(CODECS, name);
}

const loaded = new Map<Codec, Promise<Decompress>>();

/** The decoder of the blocks inside Parquet and Arrow files, loaded when first needed. */
export async function decompressorFor(codec: Codec): Promise<Decompress> {
  const { ratio, load } = CODECS[codec];
  const loading = loaded.get(codec) ?? load();
  loaded.set(codec, loading);
  const decompress = await loading;
  return (input, size) => {
    const most = Math.min(ratio * input.length, LIMITS.blockBytes);
    check(size >= 0 && size <= most, `a block of ${input.length} bytes claims to hold ${size}`);
    const output = size === 0 ? new Uint8Array() : decompress(input, size);
    check(output.length === size, 'a compressed block does not decode to its stated size');
    return output;
  };
}
