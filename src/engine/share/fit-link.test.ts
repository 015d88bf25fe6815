import { randomLcg } from 'd3';
import { range, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { newSheet } from '../recipe/sheet';
import { pixelCount } from '../sky/healpix';
import { openSource } from '../views/testing/draw';
import { fitLink, MAX_LINK_CHARS } from './fit-link';
import { gatherResults } from './gather';
import { parseLink } from './link';
import { openViews } from './open-views';
import type { Results } from './results';

function wholeSky(order: number, label: string, title?: string) {
  const random = randomLcg(0.5);
  const pixels = Float64Array.from({ length: pixelCount(order) }, (_, pixel) => pixel);
  const values = pixels.map(() => (label === 'count' ? Math.ceil(random() * 500) : random()));
  const map = { order, frame: 'icrs', pixels, values, label, ...(title && { title }) };
  const data = { map, rows: 1, offSky: 0 };
  const spec = { id: 'map', kind: 'map', params: {} };
  const stored: Results = {
    skysiftResults: 2,
    sheet: newSheet({ views: [spec] }),
    table: 'sky',
    rows: 1,
    results: [{ spec, data }],
    firstRows: { rows: 1, columns: [{ name: 'name', type: 'text', cells: ['private'] }] },
  };
  return { stored, values };
}

async function opened(stored: Results) {
  const link = await fitLink(stored);
  expect(link.fragment.length).toBeLessThanOrEqual(MAX_LINK_CHARS);
  const payload = (await parseLink(link.fragment)) as Results;
  expect(payload.firstRows).toBeUndefined();
  const data: any[] = (await openViews(payload)).map((view) => view.data);
  return { ...link, payload, data, map: data[0].map };
}

test('a map that fits travels whole, its fractions to five digits, and without rows', async () => {
  const { stored, values } = wholeSky(3, 'mean(z)');
  const { map, coarser } = await opened(stored);
  expect([coarser, map.order, map.label]).toEqual([[], 3, 'mean(z)']);
  expect(map.values).toEqual(values.map((value) => Number(value.toPrecision(5))));
});

test('counts that do not fit are made coarser, and no row is lost', async () => {
  const { stored, values } = wholeSky(6, 'count');
  const { map, coarser } = await opened(stored);
  expect([coarser, map.order]).toEqual([['map'], 5]);
  expect(sum(map.values)).toBe(sum(values));
});

test.each([
  ['density', 'density', undefined],
  ['map file', 'mean(T)', 'T'],
])('a coarser %s is the mean of its parts', async (_, label, title) => {
  const { stored, values } = wholeSky(6, label, title);
  const { map } = await opened(stored);
  const parts = values.length / map.values.length;
  expect(map.values[0]).toBeCloseTo(sum(values.subarray(0, parts)) / parts, 4);
});

test('a mean that does not fit is left out, since it cannot be made coarser', async () => {
  const { stored } = wholeSky(6, 'mean(z)');
  const { fragment, results } = await fitLink(stored);
  expect(results).toEqual([]);
  expect(await parseLink(fragment)).toEqual(stored.sheet);
});

test('too many points are binned, beside the views that fit whole, and unused columns go unnamed', async () => {
  const random = randomLcg(0.5);
  const lines = range(5000).map((row) => [random(), random(), row % 2, 0].join());
  const views = [
    { id: 'plot', kind: 'scatter', params: { x: 'u', y: 'v' }, look: { colour: 'odd' } },
    { id: 'hist', kind: 'hist', params: { column: 'u' } },
  ];
  const source = await openSource(`u,v,odd,secret\n${lines.join('\n')}`, { views });
  const { coarser, data, payload } = await opened((await gatherResults(source)).results);
  expect([coarser, data.length]).toEqual([['plot'], 2]);
  const { count, colour } = data[0].shown.cells;
  expect(sum(count)).toBe(5000);
  expect(sum(count, (rows: number, at) => rows * colour[at])).toBeCloseTo(2500, 2);
  expect(payload.fields!.map(({ name }) => name)).toEqual(['u', 'v', 'odd']);
});
