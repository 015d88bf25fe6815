import { expect, test } from 'vitest';
import { histData, histLook } from './hist/data';
import { histogramFromTable } from './hist/from-table';
import { scaledSeries } from './hist/heights';
import { CANVAS, drawView } from './testing/draw';

/** 1,000 field stars spread from 0 to 10, and 8 members at 7.5. */
const STARS = `plx,member,w\n${[
  ...Array.from({ length: 1000 }, (_, i) => `${(i + 0.5) / 100},0,${i % 2}`),
  ...Array.from({ length: 8 }, () => '7.5,1,3'),
].join('\n')}\n`;
const MEMBERS = { name: 'Members', expression: 'member = 1', colour: '#e8702a' };
const BINS = { column: 'plx', bins: 5, min: 0, max: 10 };
const histogram = (look = {}, params = {}) => [
  { id: 'h', kind: 'hist', params: { ...BINS, ...params }, look },
];

test('a dwarfed subset is drawn taller, and the legend says by how much', async () => {
  const { data, texts, svg } = await drawView(STARS, { subsets: [MEMBERS], views: histogram() });
  expect([...data.subsets[0].values]).toEqual([0, 0, 0, 8, 0]);
  expect([...data.rest]).toEqual([200, 200, 200, 200, 200]);
  expect(texts).toEqual(expect.arrayContaining(['Other rows', 'Members × 20', 'plx', 'Rows']));
  await expect(svg).toMatchFileSnapshot('__snapshots__/hist-subset.svg');
});

/** The heights of both series, as they are drawn. */
async function heights(look: object, params = {}) {
  const { data, view, texts } = await drawView(STARS, {
    subsets: [MEMBERS],
    views: histogram(look, params),
  });
  const series = scaledSeries(data, histLook.parse(view.look), CANVAS);
  return { texts, rest: [...series[0].values], members: [...series[1].values] };
}

test.each([
  [{ heights: 'counts' }, [0, 0, 0, 8, 0], 'Rows'],
  [{ logCounts: true }, [0, 0, 0, 8, 0], 'Rows'],
  [{ heights: 'share' }, [0, 0, 0, 1, 0], 'Share of rows'],
  [{ heights: 'area' }, [0, 0, 0, 0.5, 0], 'Density'],
  [{ heights: 'area', cumulative: true }, [0, 0, 0, 1, 1], 'Share of rows, cumulative'],
  [{ heights: 'counts', cumulative: true }, [0, 0, 0, 8, 8], 'Rows, cumulative'],
])(
  'with %j nothing is magnified, and the axis says what the heights are',
  async (look, members, label) => {
    const drawn = await heights(look);
    expect(drawn.members).toEqual(members);
    expect(drawn.texts).toEqual(expect.arrayContaining([label, 'Members']));
  },
);

test('a cumulative histogram counts the rows outside its range, so a zoom changes no height', async () => {
  const zoom = { min: 4, max: 8, bins: 2 };
  const counts = await heights({ heights: 'counts', cumulative: true }, zoom);
  expect([counts.rest, counts.members]).toEqual([
    [600, 800],
    [0, 8],
  ]);
  const shares = await heights({ heights: 'share', cumulative: true }, { ...zoom, weight: 'w' });
  expect(shares.rest).toEqual([0.6, 0.8]);
});

test.each([
  ['numbers', ['-inf', '-3', '1e-7', '2', '1e30', ''], { min: 1e-8, max: 5, log: true }],
  ['times', ['1969-01-01', '1970-01-02', '1970-01-03', '2000-01-01'], { min: 0, max: 1e6 }],
  [
    'long ids',
    [0, 2, 3, 9].map((last) => `400000000000000000${last}`),
    { origin: '4000000000000000001', min: 0, max: 4 },
  ],
])(
  'the cumulative share of %s is of all that have a value, selected or not',
  async (_, cells, range) => {
    const table = `n,v\n${cells.map((cell, at) => `${at},${cell}\n`).join('')}`;
    const { data, view } = await drawView(table, {
      steps: [{ kind: 'where', expression: `n != ${cells.length > 4 ? 1 : 0}`, from: 'other' }],
      views: histogram({ heights: 'share', cumulative: true }, { column: 'v', bins: 1, ...range }),
    });
    const series = scaledSeries(data, histLook.parse(view.look), CANVAS);
    expect(series.map(({ values }) => values[0])).toEqual([3 / 4, 2 / 3]);
  },
);

test('each series has its own peak, and logarithmic bins have unit area in dex', async () => {
  expect((await heights({ heights: 'peak' })).rest).toEqual([1, 1, 1, 1, 1]);
  const { members, texts } = await heights({ heights: 'area' }, { log: true, min: 0.1, bins: 4 });
  expect(members[3]).toBeCloseTo(2, 12);
  expect(texts).toContain('Density (per dex)');
});

test('without a legend, the axis and the caption say what is magnified', async () => {
  const { kind, data, view, texts } = await drawView(STARS, {
    subsets: [MEMBERS],
    views: histogram({ hideLegend: true }),
  });
  expect(texts).toContain('Rows (Members × 20)');
  expect(kind.remarks?.(data, view, 'en')).toEqual(['Members: drawn 20 times as tall']);
});

test('a selection elsewhere keeps the bins of the whole, and the own brush is drawn but does not filter', async () => {
  const { data, texts, svg } = await drawView(STARS, {
    steps: [
      { kind: 'range', column: 'member', min: 1, max: 1, from: 'other' },
      { kind: 'range', column: 'plx', min: 2, max: 4, from: 'h' },
    ],
    views: histogram({ xFlip: true }, { min: undefined, max: undefined }),
  });
  expect([data.edges[0], data.edges[5], data.brush]).toEqual([0.005, 9.995, [2, 4]]);
  expect([[...data.values], [...data.whole]]).toEqual([
    [0, 0, 0, 8, 0],
    [200, 200, 200, 208, 200],
  ]);
  expect(texts).toEqual(expect.arrayContaining(['All rows', 'Selected × 20']));
  await expect(svg).toMatchFileSnapshot('__snapshots__/hist-selection.svg');
});

test('weights are summed, and each row left out is counted once, by its reason', async () => {
  const rows = 'id,x,w\n1,1,2\n2,1,-5\n3,3,4\n4,3,\n5,9,1\n6,9,\n7,,1\n8,,\n';
  const views = histogram({}, { column: 'x', bins: 2, max: 4, weight: 'w' });
  const { data, texts } = await drawView(rows, { views });
  expect([[...data.values], data.rows]).toEqual([[-3, 4], 3]);
  expect(data.leftOut.shown).toEqual({ outside: 1, missing: 2, unweighed: 2 });
  expect(texts).toEqual(expect.arrayContaining(['Sum of w', '−2']));
});

test('overlapping subsets each count their rows, and a hidden one is among the other rows', async () => {
  const near = { name: 'Near', expression: 'plx > 7', colour: '#1f9bd7' };
  const far = { name: 'Far', expression: 'plx < 1', colour: '#1fa774', hidden: true };
  const { data } = await drawView(STARS, { subsets: [MEMBERS, near, far], views: histogram() });
  expect(data.subsets.map(({ values }: { values: Float64Array }) => values[3])).toEqual([8, 108]);
  expect([...data.rest]).toEqual([200, 200, 200, 100, 0]);
});

test('printed edges with more digits than a double count from an origin', () => {
  const column = (name: string, cells: string[]) => ({ name, type: 'text' as const, cells });
  const columns = [
    column('low', ['9007199254740993', '9007199254740994.5']),
    column('high', ['9007199254740994.5', '9007199254740996']),
    { name: 'count', type: 'int64' as const, cells: [2, 3] },
  ];
  const data = histogramFromTable({ rows: 2, columns }, { column: 'id' })!;
  expect([data.origin, [...data.edges], data.rows]).toEqual(['9007199254740993', [0, 1.5, 3], 5]);
  expect(histogramFromTable({ rows: 2, columns: columns.slice(1) }, {})).toBeUndefined();
  expect(histData.safeParse({ ...data, values: new Float64Array(3) }).success).toBe(false);
});
