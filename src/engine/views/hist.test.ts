import { expect, test } from 'vitest';
import { drawView } from './testing/draw';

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
