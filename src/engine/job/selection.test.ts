import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => void vi.unstubAllGlobals());

const anyValue = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double());
const anyValues = fc
  .tuple(fc.array(anyValue, { minLength: 1 }), fc.oneof(fc.nat(20), fc.nat(20_000)))
  .map(([some, length]) => Float64Array.from({ length }, (_, row) => some[row % some.length]));

test.each(['with', 'without'])('ranges keep the rows within both, %s WebAssembly', async (way) => {
  vi.resetModules();
  const { countBits, inBoth, listRows, rangeBits } = await import('./selection');
  if (way === 'without') vi.stubGlobal('WebAssembly', undefined);
  fc.assert(
    fc.property(anyValues, anyValue, anyValue, (values, min, max) => {
      const bits = inBoth(rangeBits(values, min, Infinity), rangeBits(values, -Infinity, max));
      const rows = [...values.keys()].filter((row) => values[row] >= min && values[row] <= max);
      expect(listRows(bits).join()).toBe(rows.join());
      expect(countBits(bits)).toBe(rows.length);
    }),
  );
});
