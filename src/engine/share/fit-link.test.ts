import { randomLcg } from 'd3';
import { sum } from 'd3-array';
import { expect, test } from 'vitest';
import { mapTable } from '../analyses/map/table';
import { newSheet } from '../recipe/sheet';
import { pixelCount } from '../sky/healpix';
import { fitLink, MAX_LINK_CHARS } from './fit-link';
import { parseLink } from './link';
import type { Results } from './results';
import { storedTable } from './store-table';
import { storedMap } from './stored-maps';

function wholeSky(order: number, label: string) {
  const random = randomLcg(0.5);
  const pixels = Float64Array.from({ length: pixelCount(order) }, (_, pixel) => pixel);
  const values = pixels.map(() => (label === 'count' ? Math.ceil(random() * 500) : random()));
  const table = storedTable(mapTable({ order, frame: 'icrs', pixels, values, label }, 'ring'));
  const spec = { id: 'map', kind: 'map', params: { nside: 2 ** order } };
  const stored: Results = {
    skysiftResults: 1,
    recipe: newSheet({ analyses: [spec] }),
    table: 'sky',
    rows: 1,
    results: [{ spec, table }],
    firstRows: { rows: 1, columns: [{ name: 'name', type: 'text', cells: ['private'] }] },
  };
  return { stored, values };
}

async function opened(stored: Results) {
  const link = await fitLink(stored);
  expect(link.fragment.length).toBeLessThanOrEqual(MAX_LINK_CHARS);
  const payload = (await parseLink(link.fragment)) as Results;
  expect(payload.firstRows).toBeUndefined();
  return { ...link, map: storedMap(payload.results[0])! };
}

test('a map that fits travels whole, its fractions to five digits, and without rows', async () => {
  const { stored, values } = wholeSky(3, 'mean(z)');
  const { map, coarser } = await opened(stored);
  expect([coarser, map.order, map.label]).toEqual([false, 3, 'mean(z)']);
  expect(map.values).toEqual(values.map((value) => Number(value.toPrecision(5))));
});

test('counts that do not fit are made coarser, and no row is lost', async () => {
  const { stored, values } = wholeSky(6, 'count');
  const { map, coarser } = await opened(stored);
  expect([coarser, map.order]).toEqual([true, 5]);
  expect(sum(map.values)).toBe(sum(values));
});

test('a coarser density is the mean of its parts', async () => {
  const { stored, values } = wholeSky(6, 'density');
  const { map } = await opened(stored);
  const parts = values.length / map.values.length;
  expect(map.values[0]).toBeCloseTo(sum(values.subarray(0, parts)) / parts, 4);
});

test('a mean that does not fit is left out, since it cannot be made coarser', async () => {
  const { stored } = wholeSky(6, 'mean(z)');
  const { fragment, results } = await fitLink(stored);
  expect(results).toEqual([]);
  expect(await parseLink(fragment)).toEqual(stored.recipe);
});
