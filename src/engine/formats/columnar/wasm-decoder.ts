import { reserve, type WithMemory } from '../../wasm';

interface Decoder extends WithMemory {
  SLACK_BYTES: WebAssembly.Global;
  heapStart(): number;
  decode(start: number, end: number, mostBytes: number): number;
}

/**
 * Starts one of the decoders beside this file. What it gives is in its own memory and lasts until
 * its next call, where a library's would copy each block into fresh memory, which costs as much again.
 */
export async function wasmDecoder(
  codec: string,
  binary: BufferSource,
): Promise<(input: Uint8Array, size: number) => Uint8Array> {
  const decoder = (await WebAssembly.instantiate(binary)).instance.exports as unknown as Decoder;
  const start = decoder.heapStart();
  return (input, size) => {
    const end = start + input.length;
    const buffer = reserve(decoder, end + size + decoder.SLACK_BYTES.value);
    new Uint8Array(buffer).set(input, start);
    try {
      return new Uint8Array(buffer, end, decoder.decode(start, end, size));
    } catch {
      throw new Error(`a ${codec} block is corrupt`);
    }
  };
}
