import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack, unpack, valuesIn } from './packed';

const stored = (value: unknown) => unpack(JSON.parse(JSON.stringify(pack(value))));
/** JSON has no negative zero. */
const double = fc.double().map((value) => value + 0 || (Number.isNaN(value) ? NaN : 0));

test('any data come back as they were', () => {
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(double, fc.string(), fc.boolean(), fc.constant(null)),
      fc.array(double).map((values) => Float64Array.from(values)),
      fc.array(fc.float()).map((values) => Float32Array.from(values, (value) => value || 0)),
      fc.oneof(fc.uint32Array(), fc.int32Array(), fc.uint8Array(), fc.int16Array()),
      fc.array(fc.option(tie('data'), { nil: undefined })),
      fc.dictionary(fc.constantFrom('a', '$', 'steps', 'members'), tie('data'), {
        noNullPrototype: true,
      }),
    ),
  }));
  fc.assert(
    fc.property(data, (value) => void expect(stored(value)).toStrictEqual(value)),
    { seed: 1, numRuns: 300 },
  );
});

test('a part of a larger array is stored alone', () => {
  const part = Float64Array.of(Math.E, Math.PI, -Infinity, NaN).subarray(1, 3);
  expect(stored(part)).toEqual(Float64Array.of(Math.PI, -Infinity));
});

test('pixels are stored as steps, and short numbers as they are written', () => {
  expect(pack([Float64Array.of(1e15, 1e15 + 1), Float64Array.of(2.5, NaN, 1)])).toEqual([
    { $: 'Float64Array', steps: [1e15, 1] },
    { $: 'Float64Array', values: [2.5, null, 1] },
  ]);
});

test.each([
  { $: 'constructor', values: [] },
  { $: 'Float64Array', values: { length: 1e12 } },
  { $: 'Float64Array', bytes: 'AAAA' },
  { $: 'object' },
])('%j is refused', (packed) => {
  expect(() => unpack(packed)).toThrow();
});

test('values are counted through arrays and objects', () => {
  expect(valuesIn({ a: new Uint8Array(5), b: [1, 'two', { c: null }] })).toBe(8);
});
