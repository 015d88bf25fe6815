import { reserve } from '../../wasm';
import wasm from './zstd.as.ts?assemblyscript';

interface Decoder {
  memory: WebAssembly.Memory;
  SLACK_BYTES: WebAssembly.Global;
  heapStart(): number;
  decode(start: number, end: number, mostBytes: number): number;
}

/** A Zstandard decoder. What it gives is in its own memory, and lasts until its next call. */
export async function zstdDecoder(): Promise<(input: Uint8Array, size: number) => Uint8Array> {
  const decoder = (await WebAssembly.instantiate(wasm)).instance.exports as unknown as Decoder;
  const { memory, SLACK_BYTES: slack } = decoder;
  const start = decoder.heapStart();
  return (input, size) => {
    const end = start + input.length;
    new Uint8Array(reserve(decoder, end + size + slack.value)).set(input, start);
    try {
      return new Uint8Array(memory.buffer, end, decoder.decode(start, end, size));
    } catch {
      throw new Error('a Zstandard block is corrupt');
    }
  };
}
