import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { analysis } from './hist';

async function histogram(values: (number | string)[], params: object) {
  const { run } = await openTable(`n,x\n${values.map((value) => `a,${value}\n`).join('')}`);
  const { edges, counts, leftOut } = (await run(analysis, { column: 'x', ...params })).result;
  return { edges: [...edges], counts: [...counts], leftOut };
}

test('values on an edge fall where numpy puts them, and the last bin is closed', async () => {
  // numpy.histogram(numpy.arange(11) / 10, bins=10): its fourth edge is 0.30000000000000004.
  const { counts } = await histogram(
    Array.from({ length: 11 }, (_, i) => i / 10),
    {},
  );
  expect(counts).toEqual([1, 1, 2, 0, 1, 2, 1, 0, 1, 2]);
});

test('a constant column gets a range of width 1', async () => {
  expect(await histogram([3, 3], { bins: 2 })).toEqual({
    edges: [2.5, 3, 3.5],
    counts: [0, 2],
    leftOut: 0,
  });
});

test('logarithmic bins leave out and count what is missing or not positive', async () => {
  expect(await histogram([-1, 0, '', 1, 10, 100], { bins: 2, log: true })).toEqual({
    edges: [1, 10, 100],
    counts: [1, 2],
    leftOut: 3,
  });
});

test('text and an upside-down range are refused with a remedy', async () => {
  await expect(histogram([1], { column: 'n' })).rejects.toThrow(/"n" holds text.*numeric column/);
  await expect(histogram([1], { min: 5, max: 1 })).rejects.toThrow(/minimum that is below/);
});
