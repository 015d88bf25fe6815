import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { analysis as table } from '../analyses/table';
import type { Step } from '../recipe/steps';

test('a brush keeps the same rows as the expression that it stands for', async () => {
  const small = fc.integer({ min: -4, max: 4 });
  const row = fc.tuple(
    fc.option(small.map((n) => n / 4)),
    fc.option(small),
    small.map((n) => 2n ** 53n + BigInt(n)),
  );
  const brush = fc.oneof(
    fc.tuple(
      fc.constantFrom('x', 'n', 'x * n'),
      small.map((n) => n / 4),
      small,
    ),
    fc.tuple(
      fc.constant('id'),
      small.map((n) => 2 ** 53 + n),
      small.map((n) => 2 ** 53 + n),
    ),
  );
  const property = fc.asyncProperty(
    fc.array(row),
    fc.array(brush, { minLength: 1, maxLength: 2 }),
    async (rows, brushes) => {
      const text = `x,n,id\n0.5,1,1\n${rows.map((cells) => `${cells.join()}\n`).join('')}`;
      const kept = async (steps: Step[]) => (await openTable(text, { steps })).csv(table);
      expect(
        await kept(brushes.map(([column, min, max]) => ({ kind: 'range', column, min, max }))),
      ).toBe(
        await kept(
          brushes.map(([column, min, max]) => ({
            kind: 'where',
            expression: `${column} between ${min} and ${max}`,
          })),
        ),
      );
    },
  );
  await fc.assert(property, { numRuns: 30 });
});
