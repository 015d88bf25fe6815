import { csvParse, deviation, groups, median, quantile, sum } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openTable } from '../../../workers/testing/engine';
import { analysis as group, groupRows } from '../group';
import { analysis as map } from '../map';
import { analysis as stats } from '../stats';
import { analysis as tomography } from '../tomography';

type Row = [key: string, x: number | null, w: number | null];

const AGG = [
  'median(x)',
  'quantile(x,0.16)',
  'stddev(x)',
  'sem(x)',
  'mad(x)',
  'wmean(x,max(w, w))',
  'median(w)',
];

function naive(rows: Row[]) {
  const xs = rows.flatMap(([, x]) => x ?? []);
  const both = rows.filter(([, x, w]) => x !== null && w !== null) as [string, number, number][];
  return [
    median(xs),
    quantile(xs, 0.16),
    deviation(xs),
    (deviation(xs) ?? NaN) / Math.sqrt(xs.length),
    median(xs.map((x) => Math.abs(x - (median(xs) as number)))),
    sum(both, ([, x, w]) => x * w) / sum(both, ([, , w]) => w),
    median(rows.flatMap(([, , w]) => w ?? [])),
  ].map((one) => (one === undefined || Number.isNaN(one) ? null : expect.closeTo(one, 8)));
}

async function expectNaive(rows: Row[], chunkBytes: number, heldValues: number) {
  const text = `k,x,w\n${rows.map((row) => row.join()).join('\n')}\n`;
  const bounded = { ...group, run: (job: any, params: any) => groupRows(job, params, heldValues) };
  const outputs = [];
  for (const workers of [1, 3]) {
    const { csv } = await openTable(text, {}, { chunkBytes, workers });
    outputs.push(await csv(bounded, { by: ['k'], agg: AGG }));
  }
  expect(outputs[1]).toBe(outputs[0]);
  const found = csvParse(outputs[0]).map((row) => [
    row.k,
    AGG.map((name) => (row[name] === '' ? null : +row[name])),
  ]);
  const wanted = groups(rows, ([key]) => key).map(([key, own]) => [key, naive(own)]);
  expect(Object.fromEntries(found)).toEqual(Object.fromEntries(wanted));
}

test('statistics equal naive ones for any chunk size, worker count and memory bound', async () => {
  const x = fc.oneof(
    fc.integer({ min: -2, max: 2 }),
    fc.integer().map((n) => n / 1e6),
  );
  const row = fc.tuple(
    fc.constantFrom('a', 'a', 'a', 'b', 'é', ''),
    fc.option(x),
    fc.option(fc.nat(5)),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { maxLength: 200, size: 'max' }),
      fc.integer({ min: 200, max: 2000 }),
      fc.constantFrom(1, 100, 1e6),
      (rows, chunkBytes, held) => expectNaive([['lone', 0.5, 1], ...rows], chunkBytes, held),
    ),
    { numRuns: 10 },
  );
});

test('thousands of small groups beside a large one are exact in little memory', async () => {
  const rows = Array.from({ length: 6000 }, (_, i): Row => [
    i % 3 === 0 ? 'large' : `k${(i * 7919) % 2003}`,
    Math.sin(i),
    i % 7,
  ]);
  await expectNaive(rows, 50_000, 100);
});

const STARS = `ra,dec,x,w,name
10,10,1,1,a
10,10,2,1,a
10,10,6,2,a
200,-40,7,1,b
200,-40,,1,b
,,9,1,c
`;

test('a quantile ranks groups, and no rows give no groups', async () => {
  const { csv } = await openTable(STARS);
  expect(await csv(group, { by: ['name'], agg: ['sum(x)'], rankBy: 'median(x)', top: 2 })).toBe(
    'name,count,sum(x),median(x)\nc,1,9,9\nb,2,7,7\n',
  );
  const none = await openTable(STARS, { steps: [{ kind: 'where', expression: 'x > 99' }] });
  expect(await none.csv(group, { by: ['name'], agg: ['mad(x)'] })).toBe('name,count,mad(x)\n');
  expect(await none.csv(map, { value: 'median(x)' })).toBe('pixel,value\n');
});

test('a spread keeps its digits beside a large mean', async () => {
  const text = `x\n${Array.from({ length: 300 }, (_, i) => 1e9 + (i % 3)).join('\n')}\n`;
  const { csv } = await openTable(text, {}, { chunkBytes: 330 });
  const [row] = csvParse(await csv(group, { agg: ['stddev(x)'] }));
  expect(+row['stddev(x)']).toBeCloseTo(Math.sqrt(200 / 299), 8);
});

test.each([
  ['quantile(x)', /needs two arguments, and has 1/],
  ['quantile(x,16)', /16 is not a number from 0 to 1/],
  ['wmean(x,name)', /"name" holds text/],
  ['median(name)', /"name" holds text/],
])('%s is refused', async (text, message) => {
  await expect((await openTable(STARS)).run(group, { agg: [text] })).rejects.toThrow(message);
});

test.each([undefined, 4, 2 ** 12, 2 ** 29])(
  'a map of a statistic at nside %s has the pixels of a map of means',
  async (nside) => {
    const { csv } = await openTable(STARS);
    const means = await csv(map, { nside, value: 'mean(x)' });
    expect(await csv(map, { nside, value: 'median(x)' })).toBe(means.replace(',3\n', ',2\n'));
    expect(await csv(map, { nside, value: 'wmean(x,w)' })).toBe(means.replace(',3\n', ',3.75\n'));
  },
);

test('a pixel of one row has no deviation, and its row is counted in a notice', async () => {
  const { result, notices } = await (
    await openTable(STARS)
  ).run(map, { nside: 4, value: 'stddev(x)' });
  expect([result.rows, result.offSky, ...result.map.values]).toEqual([3, 1, Math.sqrt(7)]);
  expect(notices.at(-1)?.message).toMatch(/their pixels, have no value for stddev\(x\): 2\./);
});

test('each shell gets the statistic of its own rows', async () => {
  const { run } = await openTable(STARS);
  const { result } = await run(tomography, {
    column: 'x',
    edges: [0, 3, 4, 8],
    value: 'median(x)',
  });
  expect(result.shells.map(({ rows, map }) => [rows, ...map.values])).toEqual([
    [2, 1.5],
    [0],
    [2, 6, 7],
  ]);
});

test('the further statistics of columns follow the usual ones', async () => {
  const { csv } = await openTable(STARS);
  const [x, name] = csvParse(
    await csv(stats, { select: ['x', 'name'], extended: true, weight: 'w' }),
  );
  expect(
    Object.entries(x)
      .slice(7)
      .map(([key, value]) => [key, +value]),
  ).toEqual([
    ['sem', expect.closeTo(Math.sqrt(11.5 / 5), 12)],
    ['median', 6],
    ['mad', 3],
    ['quantile_0.25', 2],
    ['quantile_0.75', 7],
    ['wmean', 31 / 6],
    ['wmean_error', 1 / Math.sqrt(6)],
  ]);
  expect(name).toMatchObject({ count: '6', median: '', wmean: '' });
  expect(await csv(stats, { select: ['x'], quantiles: [0.125] })).toMatch(
    /max,quantile_0.125\n.*,9,1.5\n/,
  );
});
