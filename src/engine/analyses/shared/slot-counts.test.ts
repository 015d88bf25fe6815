import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Rows } from '../../job/pass';
import { rangeBits } from '../../job/selection';
import { addCounts } from './slot-counts';

const anySlot = fc.oneof(fc.noBias(fc.nat(2 ** 32 - 1)), fc.constant(2 ** 32 - 1));
const anyMove = fc.record({
  min: fc.nat(60),
  max: fc.nat(300),
  shift: fc.constantFrom(28, 28, 30),
});

test('counts are right after any run of brush moves and changes of resolution', () => {
  fc.assert(
    fc.property(
      fc.array(anySlot, { size: 'large', maxLength: 300 }),
      fc.array(anyMove),
      (list, moves) => {
        const slots = Uint32Array.from(list);
        const values = Float64Array.from(slots.keys());
        for (const { min, max, shift } of moves) {
          const counts = new Uint32Array(shift === 28 ? 12 : 3).fill(5);
          const beyond = addCounts(
            { bits: rangeBits(values, min, max) } as Rows,
            slots,
            shift,
            counts,
          );
          const kept = list.slice(min, max + 1).map((slot) => slot >>> shift);
          expect(counts).toEqual(
            counts.map((_, at) => 5 + kept.filter((slot) => slot === at).length),
          );
          expect(beyond).toBe(kept.filter((slot) => slot >= counts.length).length);
        }
      },
    ),
  );
});
