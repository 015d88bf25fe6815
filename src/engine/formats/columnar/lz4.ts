import { viewOf } from '../../bytes';
import { check } from '../binary';

const FRAME_MAGIC = 0x184d2204;
const CORRUPT = 'an LZ4 block is corrupt';
/** Below this a loop is faster than a native copy. */
const SHORT_COPY = 32;

/** Decodes one block into `output` from `at`, where it may refer to earlier ones. Gives its end. */
function decodeBlock(input: Uint8Array, output: Uint8Array, at: number): number {
  for (let from = 0; from < input.length;) {
    const token = input[from++];
    let literals = token >> 4;
    if (literals === 15)
      do literals += input[from];
      while (input[from++] === 255);
    check(from + literals <= input.length && at + literals <= output.length, CORRUPT);
    if (literals < SHORT_COPY) for (let i = 0; i < literals; i++) output[at + i] = input[from + i];
    else output.set(input.subarray(from, from + literals), at);
    from += literals;
    at += literals;
    if (from === input.length) break;
    const distance = input[from++] | (input[from++] << 8);
    let length = 4 + (token & 15);
    if (length === 19)
      do length += input[from];
      while (input[from++] === 255);
    check(distance > 0 && distance <= at && at + length <= output.length, CORRUPT);
    for (const end = at + length; at < end; at++) output[at] = output[at - distance];
  }
  return at;
}

export function decodeLz4Raw(input: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  return output.subarray(0, decodeBlock(input, output, 0));
}

/** Parquet's old LZ4 codec: blocks behind Hadoop's two lengths or, from some writers, a bare one. */
export function decodeLz4Hadoop(input: Uint8Array, size: number): Uint8Array {
  const view = viewOf(input);
  const blocks: Uint8Array[] = [];
  let [from, total] = [0, 0];
  while (from + 8 <= input.length) {
    const end = from + 8 + view.getUint32(from + 4);
    total += view.getUint32(from);
    blocks.push(input.subarray(from + 8, end));
    from = end;
  }
  if (from !== input.length || total !== size) return decodeLz4Raw(input, size);
  const output = new Uint8Array(size);
  return output.subarray(
    0,
    blocks.reduce((at, block) => decodeBlock(block, output, at), 0),
  );
}

export function decodeLz4Frame(input: Uint8Array, size: number): Uint8Array {
  const view = viewOf(input);
  check(view.getUint32(0, true) === FRAME_MAGIC, CORRUPT);
  const flags = input[4];
  const [contentSizeBytes, checksumBytes] = [flags & 8 ? 8 : 0, flags & 16 ? 4 : 0];
  const output = new Uint8Array(size);
  let at = 0;
  for (let from = 7 + contentSizeBytes; view.getInt32(from, true) !== 0;) {
    const header = view.getInt32(from, true);
    const block = input.subarray(from + 4, from + 4 + (header & 0x7fffffff));
    const stored = header < 0;
    if (stored) output.set(block, at);
    at = stored ? at + block.length : decodeBlock(block, output, at);
    from += 4 + block.length + checksumBytes;
  }
  return output.subarray(0, at);
}
