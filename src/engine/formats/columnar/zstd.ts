import wasm from './zstd.as.ts?assemblyscript';

interface Decoder {
  memory: WebAssembly.Memory;
  SLACK_BYTES: WebAssembly.Global;
  heapStart(): number;
  decode(start: number, end: number, mostBytes: number): number;
}

const PAGE_BYTES = 1 << 16;

/** A Zstandard decoder. What it gives is in its own memory, and lasts until its next call. */
export async function zstdDecoder(): Promise<(input: Uint8Array, size: number) => Uint8Array> {
  const decoder = (await WebAssembly.instantiate(wasm)).instance.exports as unknown as Decoder;
  const { memory, SLACK_BYTES: slack } = decoder;
  const start = decoder.heapStart();
  return (input, size) => {
    const end = start + input.length;
    const missing = end + size + slack.value - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    new Uint8Array(memory.buffer).set(input, start);
    try {
      return new Uint8Array(memory.buffer, end, decoder.decode(start, end, size));
    } catch {
      throw new Error('a Zstandard block is corrupt');
    }
  };
}
