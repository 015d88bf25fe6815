import { range } from 'd3-array';
import { expect, test } from 'vitest';
import type { DrawnRegion } from '../../figure/layers';
import type { SheetInput } from '../../recipe/sheet';
import { selectionOf } from '../../recipe/sky-selection';
import { GD1, nameOfCustom } from '../../sky/custom-frame';
import { convertPoint } from '../../sky/frames';
import { drawView } from '../testing/draw';

const FRAME = nameOfCustom(GD1);

/** Stars at equal steps along the equator of GD-1, none of them on a round longitude. */
function stream(count: number) {
  const rows = range(count).map((row) =>
    convertPoint(((row + 0.5) * 360) / count, 0, FRAME, 'icrs'),
  );
  return { 'stream.csv': ['ra,dec', ...rows].join('\n') };
}

async function draw(count: number, look: object = {}, steps: SheetInput['steps'] = []) {
  const views = [
    {
      id: 'map',
      kind: 'map',
      params: { frame: 'galactic' },
      look: { customFrame: { pole: GD1.pole, origin: GD1.origin }, ...look },
    },
  ];
  const drawn = await drawView(stream(count), { views, steps });
  const heights = drawn.marks.find((mark) => mark.kind === 'dots')!.dots.map(({ y }) => y);
  return { ...drawn, dots: heights.length, spreadPx: Math.max(...heights) - Math.min(...heights) };
}

test('a stream is drawn along the equator of its frame, over longitudes with a sign', async () => {
  const { dots, spreadPx, texts } = await draw(36);
  expect([dots, spreadPx]).toEqual([36, expect.closeTo(0, 3)]);
  expect(texts).toEqual(expect.arrayContaining(['120°', '−120°', 'Longitude φ1 at the equator']));
  expect((await draw(36, { hideCustomFrame: true })).spreadPx).toBeGreaterThan(50);
});

test('a zoomed view finds the rows that are under its camera', async () => {
  const { data, dots, texts } = await draw(7200, { camera: { lonDeg: 320, latDeg: 0, zoom: 60 } });
  expect(data.objects.are).toBe('inView');
  expect(dots).toBeGreaterThan(60);
  expect(texts).toContain('−40°');
});

const box = (lonMinDeg: number, lonMaxDeg: number, latMinDeg = -1): DrawnRegion => ({
  ...{ kind: 'box', lonMinDeg, lonMaxDeg, latMinDeg, latMaxDeg: 2 },
});

test.each<[string, DrawnRegion, number]>([
  ['a box across 0', box(340, 10), 3],
  ['a box across 180', box(160, 200), 4],
  ['a box round the sky', box(0, 360), 36],
  ['a box beside the stream', box(0, 360, 1), 0],
  ['a circle', { kind: 'cone', lonDeg: 300, latDeg: 0, radiusDeg: 10 }, 2],
  [
    'a lasso',
    {
      kind: 'polygon',
      vertices: [
        [10, -5],
        [10, 5],
        [60, 0],
      ],
    },
    5,
  ],
])('%s selects in the frame on display', async (_, region, rows) => {
  const { data } = await draw(36, {}, [selectionOf(region, FRAME)]);
  expect(data.rows).toBe(rows);
  expect(data.regions[0].frame).toBe(region.kind === 'box' ? FRAME : 'icrs');
});
