import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textColumn } from '../../table/column';
import { cellsOf } from '../../table/values';
import { comparable } from './comparable';

const RANGES = { int64: [-(2n ** 63n), 2n ** 63n], uint64: [0n, 2n ** 64n] };

test('text gives the integer that it spells, if the type holds that, and otherwise null', () => {
  const nearEdge = fc
    .tuple(fc.constantFrom(0n, 2n ** 32n, 2n ** 63n, 2n ** 64n, 2n ** 96n), fc.bigInt(-2n, 2n))
    .map(([edge, step]) => edge + step);
  const spelled = fc
    .tuple(
      fc.constantFrom('', '-', '+', ' ', ' -00', '0'),
      fc.oneof(nearEdge, fc.bigInt(0n, 2n ** 66n)),
      fc.constantFrom('', '.', '.00 ', '.01', 'e0'),
    )
    .map((parts) => parts.join(''));
  const texts = fc.array(
    fc.option(fc.oneof(spelled, fc.string({ unit: fc.constantFrom(...' +-.07') }))),
    { minLength: 30 },
  );
  fc.assert(
    fc.property(texts, fc.constantFrom('int64', 'uint64'), (all, type) => {
      const expected = all.map((text) => {
        const digits = /^ *([+-]?\d+)(\.0*)? *$/.exec(text ?? '')?.[1];
        const [low, high] = RANGES[type];
        return digits && BigInt(digits) >= low && BigInt(digits) < high ? BigInt(digits) : null;
      });
      expect(cellsOf(comparable(textColumn(all), type))).toEqual(expected);
    }),
  );
});
