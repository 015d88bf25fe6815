import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { analysis } from './stats';

test('nulls and NaN are left out and counted, and the deviation is that of a sample', async () => {
  const { csv } = await openTable('name,x\na,2\nb,\n,4\nd,NaN\ne,6\n');
  expect(await csv(analysis)).toBe(
    'column,count,nulls,mean,stddev,min,max\nname,4,1,,,,\nx,3,2,4,2,2,6\n',
  );
});

test('a small spread around a huge mean survives merging', async () => {
  const text = `n,x\n${Array.from({ length: 999 }, (_, i) => `${i},${1e12 + (i % 3)}.5\n`).join('')}`;
  const [{ mean, stddev }] = (
    await (await openTable(text, {}, { chunkBytes: 300 })).run(analysis, { select: ['x'] })
  ).result;
  expect(mean).toBe(1e12 + 1.5);
  expect(stddev).toBeCloseTo(Math.sqrt(666 / 998), 5);
});

test('the extremes of 64-bit ids keep every digit', async () => {
  const { csv } = await openTable('id,x\n5853498713190525699,1\n5853498713190525697,2\n');
  expect(await csv(analysis, { select: ['id'] })).toMatch(
    /,5853498713190525697,5853498713190525699\n$/,
  );
});

test('64-bit integers that doubles cannot tell apart still have their spread', async () => {
  const times = [0, 20, 40, 60, 80, 100].map((step) => 1_700_000_000_000_000_000n + BigInt(step));
  const [{ stddev }] = (await (await openTable(`ns\n${times.join('\n')}\n`)).run(analysis)).result;
  expect(stddev).toBeCloseTo(Math.sqrt(1400), 10);
});
