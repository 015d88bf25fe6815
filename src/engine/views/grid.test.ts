import { expect, test } from 'vitest';
import { CANVAS, drawView } from './testing/draw';
import { drawPrinted } from './testing/printed';

const FRAMES =
  'ra,dec,camera,time\n11.5,21.5,A,10\n12.5,22.5,B,20\n200.5,-41.5,B,3\n300.5,5.5,,4\n';
const sheet = (look = {}) => ({
  views: [{ id: 'grid', kind: 'grid', params: { size: 30, by: 'camera', sum: 'time' }, look }],
});

test('the cells of the chosen category are drawn by their totals, also from the printed grid', async () => {
  const look = { show: 'sum', category: 'B' };
  const { kind, view, data } = await drawView(FRAMES, sheet(look));
  const { shapes, shapeLegend } = kind.onSky!(data, view, CANVAS);
  expect(shapeLegend?.label).toBe('sum(time) · B');
  expect(shapes).toHaveLength(2);
  expect(shapes).toContainEqual({
    ...{ kind: 'box', frame: 'icrs', value: 3 },
    ...{ lonMinDeg: 180, lonMaxDeg: 210, latMinDeg: -60, latMaxDeg: -30 },
  });
  expect((await drawPrinted(FRAMES, sheet(look))).data).toEqual(data);
});

test('categories are counted together unless one is chosen', async () => {
  const { views } = sheet();
  const map = { id: 'map', kind: 'map', look: { overlays: { graticule: false } } };
  const { data, svg } = await drawView(
    FRAMES,
    { views: [...views, map] },
    { canvas: { width: 240, height: 110 } },
  );
  expect([...data.values].sort()).toEqual([1, 1, 2]);
  await expect(svg).toMatchFileSnapshot('__snapshots__/grid.svg');
});
