import { range, sort, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { randomKey, uniform } from '../random';
import { params } from './match/params';
import { openPair } from './match/testing/open-pair';

const A = 'name,ra,dec\nseam,359.9999,0\nlonely,50,50\npole,0,89.9999\nlost,,\n';
const B = 'name,ra,dec\nfar,0.0003,0\nacross,180,89.9999\nnear,0.0001,0\ntwin,0.0001,0\n';

test('the nearest row is found across longitude 0 and over the pole', async () => {
  const [header, ...rows] = await (await openPair(A, B)).rows({ radius: 2 });
  expect(header).toEqual(['name', 'ra', 'dec', 'name_2', 'ra_2', 'dec_2', 'separation']);
  expect(rows.map((row) => [row[0], row[3], Number(row[6]).toFixed(6)])).toEqual([
    ['seam', 'near', '0.720000'],
    ['pole', 'across', '0.720000'],
  ]);
});

test('the summary counts pairs, matched rows and separations', async () => {
  const { result, notices } = await (await openPair(A, B)).run({ radius: 2, all: true });
  expect(result).toMatchObject({ pairs: 4, rows: 4, matched: 2, otherRows: 4, otherMatched: 4 });
  expect([result.counts[14], result.counts[28]]).toEqual([3, 1]);
  expect(notices.at(-1)?.message).toMatch(/no position: 1/);
});

test('no match gives only the header, and a table with no position is named', async () => {
  expect(await (await openPair(A, B)).rows({ radius: 0.1 })).toHaveLength(1);
  await expect((await openPair(A, 'x,y\nu,v\n')).run({})).rejects.toThrow(/^b\b.*position/);
});

const names = (rows: string[][]) => rows.slice(1).map((row) => `${row[0]} ${row[3]}`.trim());

test('rows without a match are kept with empty cells, or alone with their own columns', async () => {
  const pair = await openPair(A, B);
  const all = await pair.rows({ radius: 2, keep: 'all' });
  expect(names(all)).toEqual(['seam near', 'lonely', 'pole across', 'lost']);
  expect(all[2]).toEqual(['lonely', '50', '50', '', '', '', '']);
  expect(await pair.rows({ radius: 2, keep: 'unmatched' })).toEqual([
    ['name', 'ra', 'dec'],
    ['lonely', '50', '50'],
    ['lost', '', ''],
  ]);
});

test('rows at one position match each other, and `once` lists each pair once', async () => {
  const pair = await openPair(B, null);
  expect(names(await pair.rows({ self: true, radius: 0.1 }))).toEqual(['near twin', 'twin near']);
  expect(names(await pair.rows({ self: true, once: true }))).toEqual([
    'far near',
    'far twin',
    'near twin',
  ]);
});

test('thousands of rows at one position are paired in order', async () => {
  const stack = `name,ra,dec\n${range(2000)
    .map((row) => `r${row},10,20\n`)
    .join('')}`;
  const pair = await openPair(stack, stack);
  expect(names(await pair.rows({ oneToOne: true }))).toEqual(
    range(2000).map((row) => `r${row} r${row}`),
  );
  expect((await pair.run({ self: true })).result).toMatchObject({ matched: 2000, otherMatched: 2 });
});

test('a radius of 180 degrees reaches the opposite point', async () => {
  const pair = await openPair('name,ra,dec\na,33.3,12.7\n', 'name,ra,dec\nb,213.3,-12.7\n');
  expect(Number((await pair.rows({ radius: 648_000 }))[1][6])).toBeCloseTo(648_000, 1);
});

test('a bare column is converted from its unit, and rows without a radius are counted', async () => {
  const sized = 'name,ra,dec,size\nwide,10,0,2\nblank,20,0,\nodd,30,0,-1\n';
  const steps = [{ kind: 'derive', name: 'r', expression: 'size', unit: 'arcmin' } as const];
  const pair = await openPair(sized, 'name,ra,dec,size\na,10.03,0,0\nb,20,0,0\nc,30,0,0\n', {
    steps,
  });
  const told = async (given: object) => {
    const { result, notices } = await pair.run(given);
    return `${result.matched} ${notices.map(({ message }) => message).join(' ')}`;
  };
  expect(await told({ radius: 'r' })).toMatch(
    /^1 .*"r" .* arcmin, and was converted.*cannot match because r is null or negative: 2/,
  );
  expect(await told({ radius: 'r', otherRadius: 1 })).toMatch(/^3 .*counts as 0 .*: 2/);
  expect(await told({ radius: '2 * r' })).toMatch(/^0 .*taken as arcseconds, but "r" is in arcmin/);
  await expect(told({ radius: 'name' })).rejects.toThrow(/holds text/);
});

test('a radius that is typed as a number is one, and settings that clash are refused', () => {
  expect(params.parse({ radius: ' 1.5e1', otherRadius: 'err' })).toMatchObject({
    radius: 15,
    otherRadius: 'err',
  });
  const refused = [
    { radius: '-1' },
    { radius: 0 },
    { radius: 648_001 },
    { all: true, oneToOne: true },
    { once: true },
    { self: true, once: true, radius: 'err' },
  ];
  expect(refused.filter((given) => params.safeParse(given).success)).toEqual([]);
});

/** Rows spread evenly over a square degree, or over a cap round the north pole. */
function field(seed: number, isPolar: boolean, offsetDeg = 0): string {
  const rows = range(6000).map((row) => {
    const [u, v] = [0, 1].map((axis) => uniform(randomKey(seed, `${axis}`), row));
    return isPolar ? `${360 * u},${90 - Math.sqrt(v / Math.PI)}` : `${u},${v + offsetDeg}`;
  });
  return `ra,dec\n${rows.join('\n')}\n`;
}
const DEGREES = { position: { lon: 'ra', lat: 'dec', unit: 'deg' } } as const;

test('the sample and the mean offset show a shift, and do not depend on how the work is cut', async () => {
  const tables = [field(1, false), field(1, false, 0.3 / 3600)] as const;
  const { result } = await (await openPair(...tables, DEGREES)).run({});
  const { sample } = result;
  expect([result.pairs, sample.lonDeg.length]).toEqual([6000, 5000]);
  expect([result.meanEastArcsec, result.meanNorthArcsec]).toEqual([
    expect.closeTo(0, 2),
    expect.closeTo(0.3, 2),
  ]);
  expect(3600 * (sample.otherLatDeg[9] - sample.latDeg[9])).toBeCloseTo(sample.northArcsec[9], 6);
  const cut = await openPair(
    ...tables,
    DEGREES,
    { chunkBytes: 100_000, workers: 1 },
    { cellRows: 5000 },
  );
  expect((await cut.run({})).result.sample).toEqual(sample);
});

test.each([false, true])(
  'chance matches are what the density gives (polar and self: %s)',
  async (isPolar) => {
    const pair = await openPair(field(2, isPolar), isPolar ? null : field(2, false), DEGREES);
    const { chance } = (await pair.run({ radius: 10, all: true, self: isPolar, chance: true }))
      .result;
    const expected = 6000 ** 2 * Math.PI * (10 / 3600) ** 2;
    expect(Math.abs(chance!.pairs - expected)).toBeLessThan(4 * Math.sqrt(expected));
    expect([chance!.shiftArcsec, sum(chance!.counts)]).toEqual([isPolar ? 33 : 50, chance!.pairs]);
  },
);

/** Rows at random in a degree of right ascension, from south to north. */
function strip(seed: number, heightDeg: number): string {
  const decs = range(4000).map((row) => heightDeg * uniform(seed, row));
  return `ra,dec\n${sort(decs)
    .map((dec, row) => `${10 + uniform(-seed, row)},${dec}`)
    .join('\n')}`;
}

test.each([
  [
    'a sorted table with itself, each pair once',
    [strip(1, 1), null],
    { radius: 15, self: true, once: true },
  ],
  ['two strips a minute high', [strip(2, 1 / 60), strip(3, 1 / 60)], { radius: 1.5 }],
] as const)('chance accounts for the pairs of random rows: %s', async (_, [a, b], params) => {
  const { run } = await openPair(a, b, DEGREES);
  const { pairs, chance } = (await run({ ...params, chance: true })).result;
  expect(pairs).toBeGreaterThan(300);
  expect(Math.abs(chance!.pairs / pairs - 1)).toBeLessThan(0.2);
});

test('a match keeps to four workers, however many there are', async () => {
  const line = `ra,dec
${range(60)
  .map(
    (row) => `${row},0
`,
  )
  .join('')}`;
  const pair = await openPair(line, line, DEGREES, { workers: 6 }, { cellRows: 10 });
  const used = new Set<number>();
  pair.events.listen((event) => void (event.type === 'task' && used.add(event.worker)));
  await pair.rows({});
  expect([...used].sort()).toEqual([0, 1, 2, 3]);
});
