import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rowsByNumber } from './ordering';

test('sorting numbers by their bits is a plain stable sort', () => {
  const number = fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(-0, 0, -1, 1));
  fc.assert(
    fc.property(fc.array(number), (values) => {
      const plain = [...values.keys()].sort((a, b) => values[a] - values[b] || 0);
      expect([...rowsByNumber(new Float64Array(values))]).toEqual(plain);
    }),
  );
});
