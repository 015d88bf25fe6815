import { expect, test } from 'vitest';
import { overlap, textBoxes } from '../figure/testing/boxes';
import { esi } from '../sky/esi';
import { contourOf } from './esi/plot';
import { CANVAS, drawView } from './testing/draw';
import { drawPrinted } from './testing/printed';

const HEADER = 'pl_name,pl_rade,pl_insol,ra,dec\n';
const PLANETS = `${HEADER}Twin b,1.05,1.1,10,20\nWarm b,1.2,1.6,50,-20\nLarge b,4,10,90,5\nHot b,12,900,95,5\n`;
const views = (look = {}) => [{ id: 'esi', kind: 'esi', look }];

test('every point of a contour has its index', () => {
  for (const { flux, radius } of contourOf(0.7)) expect(esi(flux, radius)).toBeCloseTo(0.7, 12);
});

test('planets are drawn with their subsets, and those beyond the axes are counted', async () => {
  const subsets = [{ name: 'Far north', expression: 'dec > 0', colour: '#e8702a' }];
  const { kind, view, data, texts, svg } = await drawView(PLANETS, { subsets, views: views() });
  expect([data.names, [...data.subsets[0].planets]]).toEqual([
    ['Twin b', 'Warm b'],
    [0, 2],
  ]);
  expect(texts).toEqual(expect.arrayContaining(['Far north', 'Earth', 'Twin b', 'Warm b', '0.9']));
  expect(kind.remarks!(data, view, 'en')).toEqual(['Planets beyond the axes: 1.']);
  await expect(svg).toMatchFileSnapshot('__snapshots__/esi.svg');
});

test('a planet that is picked on the sky is the one that is marked there', async () => {
  const { kind, view, data } = await drawView(PLANETS, { views: views() });
  const look = { ...view.look, ...kind.pickedOnSky!(data, 'esi', 1) };
  const [, chosen] = kind.onSky!(data, { ...view, look }, CANVAS).points!;
  expect(chosen).toMatchObject({ name: 'Warm b', lonDeg: [50], latDeg: [-20] });
});

test('in a crowd, no name covers another or a planet', async () => {
  const rows = Array.from({ length: 60 }, (_, i) => {
    const reach = 0.1 + i / 90;
    return `P-${i} b,${Math.exp(reach * Math.sin(2.4 * i))},${Math.exp(reach * Math.cos(2.4 * i))},1,1\n`;
  });
  const { data, scene } = await drawView(
    HEADER + rows.join(''),
    { views: views({ named: 50 }) },
    { canvas: { width: 800, height: 600 } },
  );
  const { left, top, x, y } = scene.area!;
  const dots = Array.from<number>(data.flux).map((flux, at) => {
    return { x: left + x(flux) - 2, y: top + y(data.radius[at]) - 2, width: 4, height: 4 };
  });
  const all = textBoxes(scene.marks);
  const names = all.filter(({ text }) => text.startsWith('P-'));
  expect(names.length).toBeGreaterThan(10);
  for (const name of names)
    expect([...all, ...dots].filter((other) => other !== name && overlap(name, other))).toEqual([]);
});

test('a printed ranking is drawn as bars', async () => {
  const { texts } = await drawPrinted(PLANETS, { views: views() });
  expect(texts).toEqual(['Twin b', esi(1.1, 1.05).toFixed(3), 'Warm b', esi(1.6, 1.2).toFixed(3)]);
});
