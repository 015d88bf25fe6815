import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { cellsOf } from '../table/values';
import { analysis as group } from './group';

const LOG = `month,instrument,seconds,id
1,UVES,10,9007199254740993
1,MUSE,0.5,9007199254740992
1,UVES,,9007199254740993
2,MUSE,4,9223372036854775807
2,,7,9223372036854775807
`;

test('groups come largest first, ties by key, and null is a key', async () => {
  const { csv } = await openTable(LOG);
  expect(
    await csv(group, {
      by: ['instrument'],
      agg: ['count', 'sum(seconds)', 'count(seconds)', 'distinct(month)'],
    }),
  ).toBe(
    'instrument,count,sum(seconds),count(seconds),distinct(month)\nMUSE,2,4.5,2,2\nUVES,2,10,1,1\n,1,7,1,1\n',
  );
});

test('64-bit keys, extremes and sums keep every digit, even past 64 bits', async () => {
  const { csv } = await openTable(LOG);
  expect(await csv(group, { by: ['id'] })).toBe(
    'id,count\n9007199254740993,2\n9223372036854775807,2\n9007199254740992,1\n',
  );
  expect(await csv(group, { by: ['month'], agg: ['min(id)'], rankBy: 'sum(id)' })).toBe(
    'month,count,min(id),sum(id)\n2,2,9223372036854775807,18446744073709551614\n1,3,9007199254740992,27021597764222978\n',
  );
});

test('the top groups are kept overall or within each outer key, and all are counted', async () => {
  const { csv, run } = await openTable(LOG);
  const by = ['month', 'instrument'];
  expect(await csv(group, { by, perOuter: true })).toBe(
    'month,instrument,count\n1,UVES,2\n2,MUSE,1\n',
  );
  expect((await run(group, { by, top: 1 })).result).toMatchObject({
    groups: 4,
    rows: 5,
    table: { rows: 1 },
  });
  await expect(run(group, { by: ['month'], perOuter: true })).rejects.toThrow(/two keys/);
  await expect(run(group, { by, agg: ['sum(instrument)'] })).rejects.toThrow(/not numbers/);
});

test('zero and minus zero are one key, and no rows give no groups', async () => {
  const { csv } = await openTable('x,y\n0.0,a\n-0.0,b\n');
  expect(await csv(group, { by: ['x'] })).toBe('x,count\n0,2\n');
  const none = await openTable(LOG, { steps: [{ kind: 'where', expression: 'month > 5' }] });
  expect(await none.csv(group, { by: ['month'], agg: ['distinct(id)', 'max(instrument)'] })).toBe(
    'month,count,distinct(id),max(instrument)\n',
  );
});

type Row = [key: string | null, number: number, value: bigint | null];

async function expectNaiveGroups(rows: Row[], chunkBytes: number, workers: number) {
  const text = `k,n,v\n${rows.map((row) => row.map((cell) => cell ?? '').join()).join('\n')}\n`;
  const { run } = await openTable(text, {}, { chunkBytes, workers });
  const { table } = (await run(group, { by: ['k', 'n'], agg: ['sum(v)', 'max(v)', 'distinct(v)'] }))
    .result;
  const columns = table.columns.map(cellsOf);
  const naive = new Map<string, (bigint | null)[]>();
  for (const [key, number, value] of rows) {
    const name = [key, number].join();
    naive.set(name, [...(naive.get(name) ?? []), value]);
  }
  const expected = Array.from(naive, ([key, all]) => {
    const values = all.filter((value) => value !== null);
    const over = (step: (a: bigint, b: bigint) => bigint) =>
      values.length > 0 ? values.reduce(step) : null;
    return [
      key,
      all.length,
      over((a, b) => a + b),
      over((a, b) => (a > b ? a : b)),
      new Set(values).size,
    ].join();
  });
  expect(columns[0].map((_, row) => columns.map((cells) => cells[row]).join()).sort()).toEqual(
    expected.sort(),
  );
  const counts = columns[2].map(Number);
  expect(counts).toEqual(counts.toSorted((a, b) => b - a));
}

test('groups equal a naive count for any chunk size and worker count', async () => {
  const value = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(2n ** 63n) + 1n, 2n ** 63n - 1n));
  const row = fc.tuple(
    fc.constantFrom('a', 'ab', 'é', '__proto__', null),
    fc.nat(2),
    fc.option(value),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { maxLength: 60, size: 'max' }),
      fc.integer({ min: 64, max: 999 }),
      fc.integer({ min: 1, max: 3 }),
      (rows, chunkBytes, workers) =>
        expectNaiveGroups([['a', 0, 1n], ...rows], chunkBytes, workers),
    ),
    { numRuns: 25 },
  );
});

test.each([30_000, 200_000])(
  'many groups are shared out and still equal a naive count (%i-byte chunks)',
  async (chunkBytes) => {
    const rows = Array.from({ length: 40_000 }, (_, i): Row => [
      `k${(i * 7919) % 12_500}`,
      i % 3 === 0 ? 1 : 0,
      BigInt(i % 11),
    ]);
    await expectNaiveGroups(rows, chunkBytes, 2);
  },
);
