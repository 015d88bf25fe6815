import { expect, test } from 'vitest';
import { barsFromTable } from './group/from-table';
import { drawView } from './testing/draw';

const STARS = `type,mag\n${['dwarf,1', 'dwarf,2', 'dwarf,3', 'dwarf,9', 'giant,-4', 'giant,-2', 'giant,8', ',5', ',6', 'nova,7'].join('\n')}\n`;
const bars = (top: number) => [{ id: 'bars-1', kind: 'group', params: { by: ['type'], top } }];

test('bars keep the order of the whole under a selection, and count the selected rows that have no bar', async () => {
  const { data, texts, svg } = await drawView(STARS, {
    steps: [
      { kind: 'range', column: 'mag', min: 4, max: 8, from: 'other' },
      { kind: 'values', column: 'type', values: [null], from: 'bars-1' },
    ],
    views: bars(3),
  });
  expect([[...data.values], [...data.whole], data.chosen]).toEqual([[0, 1, 2], [4, 3, 2], [2]]);
  expect(texts).toEqual(expect.arrayContaining(['(missing)', 'Other values: 1 (rows: 1)']));
  await expect(svg).toMatchFileSnapshot('__snapshots__/bars-selection.svg');
});

test('each subset has a bar and a number of its own', async () => {
  const subsets = [{ name: 'Bright', expression: 'mag < 2', colour: '#e8702a' }];
  const { texts, svg } = await drawView(STARS, { subsets, views: bars(2) });
  expect(texts.slice(0, -1)).toEqual([
    'Other rows',
    'Bright',
    'type',
    'Rows',
    'dwarf',
    'giant',
    '3',
    '1',
    '1',
    '2',
  ]);
  await expect(svg).toMatchFileSnapshot('__snapshots__/bars-subset.svg');
});

test('bars that do not fit join the other values', async () => {
  const { texts } = await drawView(
    STARS,
    { views: bars(4) },
    { canvas: { width: 300, height: 52 } },
  );
  expect(texts).toEqual(['dwarf', 'giant', '4', '3', 'Other values: 2 (rows: 3)']);
});

test('groups of several keys are drawn by the aggregate that ranks them, which may be negative', async () => {
  const params = { by: ['type', 'mag > 0'], rankBy: 'mean(mag)' };
  const { data, texts, svg } = await drawView(STARS, {
    views: [{ id: 'group', kind: 'group', params }],
  });
  expect([...data.values]).toEqual([8, 7, 5.5, 3.75, -3]);
  expect(texts).toEqual(expect.arrayContaining(['mean(mag)', 'giant · false']));
  await expect(svg).toMatchFileSnapshot('__snapshots__/groups.svg');
});

test('a printed table that was cut says how many groups it lacks, but not their rows', () => {
  const columns = [
    { name: 'type', type: 'text' as const, cells: ['dwarf', null] },
    { name: 'count', type: 'int64' as const, cells: [4, 2] },
  ];
  expect(barsFromTable({ rows: 9, columns }, {})).toMatchObject({
    keys: [['dwarf'], [null]],
    rows: 6,
    others: { groups: 7, rows: undefined },
  });
  expect(barsFromTable({ rows: 9, columns: columns.slice(0, 1) }, {})).toBeUndefined();
});
