import fc from 'fast-check';
import { decompressZstd } from 'hyparquet-compressors';
import { expect, test } from 'vitest';
import { anyMutation } from '../../testing/tables';
import { fixture } from './testing/fixtures';
import { wasmDecoder } from './wasm-decoder';
import binary from './zstd.as.ts?assemblyscript';

const frames = fixture('frames.zst');
const content = Buffer.from(decompressZstd(frames));
const decode = await wasmDecoder('Zstandard', binary);

test('the WebAssembly decoder agrees with the plain one', () => {
  expect(content.equals(decode(frames, content.length))).toBe(true);
});

test('it writes no more than the stated size', () => {
  expect(() => decode(frames, content.length - 1)).toThrow('corrupt');
});

test('changed frames are refused, or decoded as the plain decoder does, and leave no trace', () => {
  const property = fc.property(anyMutation(frames), (changed) => {
    let decoded: Uint8Array;
    try {
      decoded = decode(changed, content.length);
    } catch {
      return content.equals(decode(frames, content.length));
    }
    return Buffer.from(decompressZstd(changed)).equals(decoded);
  });
  fc.assert(property, { numRuns: 100 });
});
