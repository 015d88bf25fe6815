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

const NEAR = { subsets: [{ name: 'Near ones', expression: 'x > 1', colour: '#1f9bd7' }] };
const MEASURED = 'x,error\n1,1\n2,1\n6,0.5\n,1\n';

test('a comparison has a line for all rows and for each subset, column by column', async () => {
  const { csv } = await openTable(MEASURED, NEAR);
  const lines = (await csv(analysis, { compare: ['Near ones', 'x > 9'] })).trim().split('\n');
  expect(lines.map((line) => line.split(',').slice(0, 5).join())).toEqual([
    'column,subset,count,nulls,mean',
    ...['x,all rows,3,1,3', 'x,Near ones,2,0,4', 'x,x > 9,0,0,'],
    ...['error,all rows,4,0,0.875', 'error,Near ones,2,0,0.75', 'error,x > 9,0,0,'],
  ]);
});

test('a subset has its own median, and its own weighted mean with its error', async () => {
  const { run } = await openTable(MEASURED, NEAR);
  const params = { select: ['x'], extended: true, weight: '1/error^2', compare: ['near ONES'] };
  const [all, near] = (await run(analysis, params)).result;
  expect(all.further).toMatchObject({ median: 2, wmean: 27 / 6, wmean_error: 1 / Math.sqrt(6) });
  expect(near.further).toMatchObject({ median: 4, wmean: 26 / 5, wmean_error: 1 / Math.sqrt(5) });
});

test('only a condition can be compared', async () => {
  const { run } = await openTable(MEASURED);
  await expect(run(analysis, { compare: ['x'] })).rejects.toThrow('where a condition is needed');
});
