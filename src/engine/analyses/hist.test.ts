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

async function printed(values: (bigint | number | string)[], params: object) {
  const { csv } = await openTable(`n,x\n${values.map((value) => `a,${value}\n`).join('')}`);
  return (await csv(analysis, { column: 'x', ...params })).trimEnd().split('\n').slice(1);
}

const NANOS = [0n, 20n, 40n, 60n, 80n, 100n].map((ns) => 1_700_000_000_000_000_000n + ns);

test('close 64-bit integers are binned exactly, between edges that differ', async () => {
  expect(await printed([...NANOS, ''], { bins: 3 })).toEqual([
    '1700000000000000000,1700000000000000033.333334,2',
    '1700000000000000033.333334,1700000000000000066.666667,2',
    '1700000000000000066.666667,1700000000000000100,2',
  ]);
  expect((await histogram(NANOS.map(String), { bins: 5 })).counts).toEqual([1, 1, 1, 1, 2]);
});

test('exact bins reach both ends of the 64-bit range, and a constant gets a width of 1', async () => {
  expect(await printed([2n ** 64n - 1n, 2n ** 64n - 2n], { bins: 2 })).toEqual([
    '18446744073709551614,18446744073709551614.5,1',
    '18446744073709551614.5,18446744073709551615,1',
  ]);
  expect(await printed([-(2n ** 63n), -(2n ** 63n)], { bins: 2 })).toEqual([
    '-9223372036854775808.5,-9223372036854775808,0',
    '-9223372036854775808,-9223372036854775807.5,2',
  ]);
});

test('a range counts from the origin, so that no digit of it is lost', async () => {
  expect(await printed(NANOS, { bins: 1, origin: String(NANOS[0]), min: 20, max: 61 })).toEqual([
    '1700000000000000020,1700000000000000061,3',
  ]);
  await expect(printed([0.5], { origin: '1' })).rejects.toThrow(/integers or times.*float64/);
});

test('times that are microseconds apart are binned exactly, in Unix seconds', async () => {
  const times = [1, 2, 3].map((micros) => `2023-11-14T22:13:20.00000${micros}`);
  expect(await printed(times, { bins: 4 })).toEqual([
    '1700000000.000001,1700000000.0000015,1',
    '1700000000.0000015,1700000000.000002,0',
    '1700000000.000002,1700000000.0000025,1',
    '1700000000.0000025,1700000000.000003,1',
  ]);
});

test('ids that are far apart keep the edges that numpy gives', async () => {
  expect((await histogram([2e17, 4e17], { bins: 2 })).edges).toEqual([2e17, 3e17, 4e17]);
});

test.each([
  [[1, 1 + 2 ** -52], false],
  [[1e300, 1e300], false],
  [[5e-324, 1e-323], false],
  [[1e9, 1e9 + 1e-6], true],
])('the range of %j is widened until its edges differ', async (values, log) => {
  const { edges, leftOut } = await histogram(values, { bins: 50, log });
  expect(edges).toEqual([...new Set(edges)].sort((a, b) => a - b));
  expect(leftOut).toBe(0);
});
