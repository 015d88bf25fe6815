import fc from 'fast-check';
import { snappyCompressor, snappyUncompressor } from 'hysnappy';
import { expect, test } from 'vitest';
import { anyMutation } from '../../testing/tables';
import { decompressorFor } from './codecs';

const [compress, reference] = [snappyCompressor(), snappyUncompressor()];
const decode = await decompressorFor('SNAPPY');

const anyRun = fc
  .tuple(fc.uint8Array({ maxLength: 400, size: 'max' }), fc.nat(40), fc.nat(30))
  .map(([noise, period, times]) => [noise, ...Array(times).fill(noise.subarray(0, period))]);
const anyContent = fc.array(anyRun).map((runs) => Buffer.concat(runs.flat()));

test('it expands what the library compressed', () => {
  fc.assert(
    fc.property(anyContent, (content) => content.equals(decode(compress(content), content.length))),
  );
});

test('it follows a copy with a four-byte offset', () => {
  const block = Uint8Array.of(7, 1 << 2, 97, 98, (4 << 2) | 3, 2, 0, 0, 0);
  expect(Buffer.from(decode(block, 7)).toString()).toBe('abababa');
});

test('a changed block is refused, or expanded as the library does', () => {
  const content = Buffer.concat(fc.sample(anyContent, 3));
  const property = fc.property(anyMutation(compress(content)), (changed) => {
    let decoded: Uint8Array;
    try {
      decoded = decode(changed, content.length);
    } catch (error) {
      expect(String(error)).toMatch(/block/);
      return;
    }
    expect(Buffer.from(reference(changed, content.length)).equals(decoded)).toBe(true);
  });
  fc.assert(property, { numRuns: 300 });
});
