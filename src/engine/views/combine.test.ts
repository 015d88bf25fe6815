import { expect, test } from 'vitest';
import { drawView } from './testing/draw';

const STARS = 'ra,dec\n45,40\n45,40\n200,-50\n';

test('a combined map says what it is made of, its frame and nside, and what is blank', async () => {
  const sheet = {
    name: 'Stars',
    views: [{ id: 'combine', kind: 'combine', params: { op: 'divide', nside: 1 }, with: 'second' }],
    others: [{ id: 'second', name: 'Survey' }],
  };
  const others = { second: 'ra,dec\n45,40\n' };
  const { kind, view, data, texts } = await drawView(STARS, sheet, { others });
  expect([...data.map.values]).toEqual([2]);
  expect(texts).toContain('count / count');
  expect(kind.remarks!(data, view, 'en')).toEqual([
    'Stars divided by Survey.',
    'Equatorial (ICRS) coordinates, Mollweide projection, HEALPix nside 1.',
    'Pixels divided by zero, left blank: 1.',
  ]);
});

test('a smoothed sky shows its pixels however few its rows, and its caption gives the width', async () => {
  const views = [{ id: 'map', kind: 'map', params: { smooth: 22.5 } }];
  const { kind, view, data, texts } = await drawView(STARS, { views });
  expect(data.objects).toBeUndefined();
  expect(texts.join()).toContain('count');
  expect(kind.remarks!(data, view, 'fr')).toContain('Lissée par une gaussienne de FWHM 22,5°');
});
