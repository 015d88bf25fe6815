import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { analysis as scatter } from './scatter';

test('cells are printed with their edges, and rows left out are noticed', async () => {
  const { csv, run } = await openTable('a,b\n0,1\n0.5,5\n2,100\n1,\n1,-1\n');
  const params = { x: 'a', y: 'b', xBins: 2, yBins: 2, yLog: true };
  expect(await csv(scatter, params)).toBe(
    'x_low,x_high,y_low,y_high,count\n0,1,1,10,2\n1,2,10,100,1\n',
  );
  const { result, notices } = await run(scatter, params);
  expect(result).toMatchObject({ rows: 3, leftOut: 2 });
  expect(notices.at(-1)?.message).toMatch(/outside its range: 2/);
});

test('each filtered row is counted in its own cell, for any chunk size', async () => {
  const points = fc.array(fc.tuple(fc.nat(5), fc.nat(3)), {
    minLength: 1,
    maxLength: 200,
    size: 'max',
  });
  await fc.assert(
    fc.asyncProperty(points, fc.integer({ min: 40, max: 2000 }), async (all, chunkBytes) => {
      const text = `a,b\n${all.map(([a, b]) => `${a}.5,${b}.5\n`).join('')}`;
      const { run } = await openTable(
        text,
        { steps: [{ kind: 'where', expression: 'a != b' }] },
        { chunkBytes },
      );
      const { result } = await run(scatter, {
        x: 'a',
        y: 'b',
        xBins: 5,
        xMin: 0,
        xMax: 5,
        yBins: 4,
        yMin: 0,
        yMax: 4,
      });
      const counts = new Uint32Array(20);
      for (const [a, b] of all) if (a !== b && a < 5) counts[b * 5 + a]++;
      expect(result.counts).toEqual(counts);
      expect(result.leftOut).toBe(all.filter(([a]) => a === 5).length);
    }),
    { numRuns: 15 },
  );
}, 60_000);
