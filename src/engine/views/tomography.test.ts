import { expect, test } from 'vitest';
import { overlap } from '../figure/testing/boxes';
import { placedShells } from './tomography/shells';
import { CANVAS, drawView } from './testing/draw';

const SURVEY = `ra,dec,z\n${Array.from({ length: 41 }, (_, i) => `${(i * 37) % 360}.5,${3 * i - 60}.5,${i / 40}\n`).join('')}`;
const sheet = (shells: number) => ({
  views: [
    { id: 'tomography', kind: 'tomography', params: { column: 'z', shells, nside: 2 } },
    { id: 'map', kind: 'map', look: { palette: 'magma', overlays: { graticule: false } } },
  ],
});

test('each shell has its range and rows, in the look of the main sky', async () => {
  const { data, texts, svg } = await drawView(SURVEY, sheet(2), {
    canvas: { width: 320, height: 100 },
  });
  expect(texts.slice(0, 4)).toEqual(['0 to 0.5', '20 rows', '0.5 to 1', '21 rows']);
  expect(data.sky.palette).toBe('magma');
  await expect(svg).toMatchFileSnapshot('__snapshots__/tomography.svg');
});

test.each([1, 7, 64])('%i shells are equal, apart and all in view', async (count) => {
  const { data } = await drawView(SURVEY, sheet(count));
  const boxes = placedShells(data, {}, CANVAS).map(({ box }) => box);
  expect(boxes).toHaveLength(count);
  for (const box of boxes) {
    expect(box.width).toBe(boxes[0].width);
    expect(boxes.filter((other) => overlap(box, other))).toEqual([box]);
    expect(Math.min(box.x, box.y, CANVAS.height - box.y - box.height)).toBeGreaterThan(-1e-9);
  }
});

test('printed shells are drawn, unless a pixel is not on the sky', async () => {
  const { kind, view } = await drawView(SURVEY, sheet(2));
  const printed = (pixel: number[]) => {
    const all = { shell: [0, 0, 1], low: [0, 0, 1], high: [1, 1, 2], pixel, value: [2, 3, 4] };
    const columns = Object.entries(all).map(([name, cells]) => ({
      name,
      cells,
      type: 'float64' as const,
    }));
    return kind.fromTable!({ rows: 3, columns }, view);
  };
  expect(kind.data.parse(printed([0, 5, 5]))).toMatchObject({
    shells: [
      { low: 0, high: 1, rows: 5 },
      { low: 1, high: 2, rows: 4 },
    ],
  });
  expect(printed([0, 5, 48])).toBeUndefined();
});

test('the caption gives the frame, and every row that is on no map', async () => {
  const table = 'ra,dec,z,m\n10,10,0.1,1\n20,20,0.2,\n30,,0.3,1\n40,40,,1\n50,50,2,1\n';
  const params = { column: 'z', edges: [0, 0.5, 1], nside: 2, frame: 'galactic', value: 'mean(m)' };
  const { kind, data, view } = await drawView(table, {
    views: [{ id: 'tomography', kind: 'tomography', params }],
  });
  expect(kind.remarks!(data, view, 'en')).toEqual([
    'Galactic coordinates, Mollweide projection, HEALPix nside 2.',
    'Rows in no shell: 2.',
    'Rows with no position, left off: 1.',
    'Rows with no value to map: 1.',
  ]);
});
