import { expect, test } from 'vitest';
import { overlap, textBoxes } from '../figure/testing/boxes';
import { drawView } from './testing/draw';
import { drawPrinted } from './testing/printed';

const TRIPS = 'a,b\n<b>A,B\n<b>A,B\nB,C\nC,<b>A\nC,D\nD,D\n';
const sheet = (look = {}, params = {}) => ({
  views: [{ id: 'graph', kind: 'graph', params: { from: 'a', to: 'b', ...params }, look }],
});

test('each route between two nodes has an arrow, and a picked node keeps only its own', async () => {
  const arrows = async (look = {}) =>
    (await drawView(TRIPS, sheet(look))).marks.filter((mark) => 'stroke' in mark).length;
  expect([await arrows(), await arrows({ node: '<b>A' }), await arrows({ node: 'gone' })]).toEqual([
    4, 2, 4,
  ]);
  const { svg } = await drawView(TRIPS, sheet({ node: '<b>A' }));
  await expect(svg).toMatchFileSnapshot('__snapshots__/graph.svg');
});

test.each([
  [340, 300],
  [900, 600],
])('long names stay apart and inside %i by %i', async (width, height) => {
  const rows = Array.from(
    { length: 90 },
    (_, i) => `A long name ${i % 30},A long name ${(i * i) % 31}\n`,
  );
  const { scene } = await drawView(`a,b\n${rows.join('')}`, sheet(), { canvas: { width, height } });
  const names = textBoxes(scene.marks);
  expect(names).toHaveLength(24);
  for (const name of names) {
    expect(names.filter((other) => other !== name && overlap(name, other))).toEqual([]);
    expect(
      Math.min(name.x, name.y, width - name.x - name.width, height - name.y - name.height),
    ).toBeGreaterThanOrEqual(0);
  }
});

test('a stored route to a node that is not there is refused', async () => {
  const { kind, data } = await drawView(TRIPS, sheet());
  const routes = [{ from: 0, to: 9, count: 1 }];
  expect(kind.data.safeParse({ ...data, routes }).success).toBe(false);
});

test('printed routes are drawn as bars', async () => {
  const { texts } = await drawPrinted(TRIPS, sheet({}, { routes: true, top: 1 }));
  expect(texts).toEqual(['<b>A → B', '2']);
});
