import { quantileSorted } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { examine, noFindings, type Probe } from './probe';
import { madsOf, quantilesOf } from './quantiles';

function grouped(groups: number[][], heldValues: number) {
  const seen = { sweeps: 0, mostKept: 0 };
  function sweep(probe: Probe) {
    const findings = noFindings(probe);
    groups.forEach((values, group) =>
      values.forEach((one) => examine(probe, findings, group, one)),
    );
    seen.sweeps++;
    seen.mostKept = Math.max(seen.mostKept, findings.values.length);
    return Promise.resolve(findings);
  }
  return { groups: groups.length, sweep, heldValues, seen };
}

test('each rank is found among any doubles, with room for almost none of them', async () => {
  const value = fc.oneof(fc.double(), fc.integer({ min: -2, max: 2 }));
  await fc.assert(
    fc.asyncProperty(fc.array(value, { minLength: 129, maxLength: 129 }), async (drawn) => {
      const numbers = drawn.map((one) => (Number.isNaN(one) ? Infinity : one + 0));
      const sorted = new Float64Array(numbers).sort();
      const ranks = [0, 1, 17, 64, 127, 128];
      const found = await quantilesOf(
        grouped([[NaN], [...numbers, NaN]], 1),
        ranks.map((rank) => rank / 128),
      );
      expect(found.map((one) => [...one])).toEqual(ranks.map((rank) => [NaN, sorted[rank]]));
    }),
  );
});

test('values over 600 powers of ten take few sweeps, and few are held', async () => {
  const numbers = Array.from({ length: 6000 }, (_, i) => 10 ** (i / 10 - 300));
  const values = grouped([numbers], 16);
  const [[found]] = await quantilesOf(values, [0.1]);
  expect(found / (quantileSorted(numbers, 0.1) as number)).toBeCloseTo(1, 12);
  expect(values.seen.sweeps).toBeLessThan(15);
  expect(values.seen.mostKept).toBeLessThanOrEqual(16);
});

test('infinities are values, and a MAD about one is undefined', async () => {
  const values = grouped(
    [
      [1, 2, 4, Infinity],
      [1, Infinity],
      [-Infinity, Infinity],
    ],
    100,
  );
  const [medians] = await quantilesOf(values, [0.5]);
  expect([...medians]).toEqual([3, Infinity, NaN]);
  expect([...(await madsOf(values, medians))]).toEqual([1.5, NaN, NaN]);
});
