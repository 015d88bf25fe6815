import { expect, test } from 'vitest';
import { CANVAS, drawView } from './testing/draw';
import { drawPrinted } from './testing/printed';

const STARS = `id,ra,dec\n${[10, 11, 12, 13, 14, 15, 60, 70].map((ra, i) => `${i},${ra},${i + 0.5}\n`).join('')}8,,\n`;
const LOG = 'id,start\n1,2018-12-31\n2,2019-01-06\n3,2019-01-07\n';
const sheet = (params: Record<string, unknown>) => ({
  views: [
    { id: 'partition', kind: 'partition', params },
    { id: 'map', kind: 'map', look: { overlays: { graticule: false } } },
  ],
});

test('rectangles reach to their cuts, and are coloured by their rows over the target', async () => {
  const { kind, view, data, svg } = await drawView(STARS, sheet({ target: 4, bands: 1 }));
  expect(kind.onSky!(data, view, CANVAS).shapes).toMatchObject([
    { lonMinDeg: 10, lonMaxDeg: 40, value: 1.5, label: '0-0: 6' },
    { lonMinDeg: 40, lonMaxDeg: 70, value: 0.5, label: '0-1: 2' },
  ]);
  expect(data.sizes).toEqual({ binRows: 1, counts: [0, 1, 0, 0, 0, 1] });
  expect(kind.remarks!(data, view, 'en')).toEqual([
    'Rows with no position, kept in a file apart: 1.',
  ]);
  await expect(svg).toMatchFileSnapshot('__snapshots__/partition.svg');
});

test('printed HEALPix partitions are the same areas', async () => {
  const parts = sheet({ by: 'healpix', target: 4 });
  const { data } = await drawView(STARS, parts);
  expect(data.areas.length).toBeGreaterThan(1);
  expect((await drawPrinted(STARS, parts)).data.areas).toEqual(data.areas);
});

test('weeks are a calendar, the same from their printed counts', async () => {
  const parts = sheet({ by: 'week', time: 'start' });
  const { data, texts, svg } = await drawView(LOG, parts);
  expect(data.weeks).toEqual([
    { year: 2018, week: 52, count: 2 },
    { year: 2019, week: 0, count: 1 },
  ]);
  expect(texts).toEqual(expect.arrayContaining(['2018', '2019', 'Jan']));
  expect((await drawPrinted(LOG, parts)).data).toEqual(data);
  await expect(svg).toMatchFileSnapshot('__snapshots__/partition-weeks.svg');
});
