import { polygonArea } from 'd3-polygon';
import { describe, expect, it } from 'vitest';
import type { Lens } from '../sky/projection';
import type { Outline, Shape } from './layers';
import { overlayOf, type SkyContent } from './sky-content';
import { MAX_ZOOM, PROJECTIONS, skyViewSchema } from './sky-view';
import { skyOf, viewOf } from './testing/maps';

const overlay = (parts: Partial<SkyContent>, lens: Partial<Lens> = {}) =>
  overlayOf(skyOf(parts), viewOf({ width: 900, height: 500, ...lens }), 12);
const labels = (...given: Parameters<typeof overlay>) =>
  overlay(...given).labels.map(({ text }) => text);
const area = (rings: [number, number][][]) =>
  Math.abs(rings.reduce((total, ring) => total + polygonArea(ring), 0));
const sin = (deg: number) => Math.sin((deg * Math.PI) / 180);
const box = (lonMinDeg: number, lonMaxDeg: number, latMinDeg: number, latMaxDeg: number) =>
  ({ kind: 'box', lonMinDeg, lonMaxDeg, latMinDeg, latMaxDeg }) as const;

describe('on an equal-area map a shape covers its share of the sky', () => {
  const cases: [string, Outline, number][] = [
    ['a box across the seam', box(170, 190, 0, 10), sin(10) / 36],
    ['a box that ends on the seam', box(170, 180, 0, 10), sin(10) / 72],
    ['a box across longitude 0', box(350, 10, 0, 10), sin(10) / 36],
    ['a polar cap', box(0, 360, 60, 90), (1 - sin(60)) / 2],
    ['a band over most of the sky', box(0, 360, -60, 60), sin(60)],
    ['a box of one point', box(180, 180, 5, 5), 0],
    ['a cone over a pole', { kind: 'cone', lonDeg: 40, latDeg: 80, radiusDeg: 30 }, sin(15) ** 2],
    ['a cell at a pole', { kind: 'cell', order: 1, pixel: 7 }, 1 / 48],
    ['a cell on the seam', { kind: 'cell', order: 0, pixel: 6 }, 1 / 12],
    [
      'a polygon',
      {
        kind: 'polygon',
        vertices: [
          [135, 0],
          [225, 0],
          [180, 90],
        ],
      },
      1 / 8,
    ],
  ];
  it.each(cases)('%s', (_, outline, share) => {
    const { areas, outline: sky } = overlay({ shapes: [{ ...outline, frame: 'icrs' }] });
    const covered = area(areas.flatMap(({ lines }) => lines)) / area(sky);
    expect(Math.abs(covered - share)).toBeLessThan(0.02 * share + 1e-6);
  });
});

it.each(PROJECTIONS)('tiles %s with the cells of another frame, at any zoom', (name) => {
  const shapes = Array.from({ length: 768 }, (_, pixel): Shape => ({
    kind: 'cell',
    order: 3,
    pixel,
    frame: 'galactic',
    value: 1,
  }));
  for (const zoom of [1, 3, 3000]) {
    const { areas, outline } = overlay({ shapes }, { name, lonDeg: 40, latDeg: 70, zoom });
    const covered = areas.reduce((total, { lines }) => total + area(lines), 0);
    // Cells that need no clipping may reach a little off the screen.
    expect(covered / area(outline)).toBeGreaterThan(0.98);
    expect(covered / area(outline)).toBeLessThan(zoom === 1 ? 1.02 : 1.3);
  }
});

it('breaks lines at the seam instead of streaking across the map', () => {
  const view = skyViewSchema.parse({ overlays: { graticule: false, constellations: true } });
  const constellations = [
    {
      name: 'Seam',
      lines: [
        [
          [175, 10],
          [185, 12],
        ],
      ],
      label: [0, 0],
    },
  ];
  const [{ lines }] = overlay({ view, constellations } as Partial<SkyContent>).paths;
  expect(lines).toHaveLength(2);
  for (const line of lines) expect(Math.abs(line[0][0] - line.at(-1)![0])).toBeLessThan(20);
});

it('labels the whole sky in hours or degrees, by frame', () => {
  expect(labels({})).toEqual(expect.arrayContaining(['0h', '6h', '18h', '+30°', '−60°']));
  expect(labels({ frame: 'galactic' })).toEqual(expect.arrayContaining(['90°', '270°', '+60°']));
});

it('labels a small field in minutes, on both sides of 0h and of the equator', () => {
  const expected = ['23h58m', '0h00m', '0h02m', '−0°20′', '+0°20′'];
  expect(labels({}, { zoom: 90 })).toEqual(expect.arrayContaining(expected));
});

it.each([24, 89.99, -90])('has a few labels at every zoom at latitude %d', (latDeg) => {
  for (let zoom = 1; zoom <= MAX_ZOOM; zoom *= 2) {
    const texts = labels({}, { lonDeg: 56, latDeg, zoom });
    expect(texts.length).toBeGreaterThan(3);
    expect(texts.length).toBeLessThan(40);
    expect(texts.join()).not.toMatch(/NaN|60[ms′″]/);
  }
});

it('skips objects with no position and draws larger values larger', () => {
  const layer = { lonDeg: [10, NaN, 20], latDeg: [0, 0, 0], size: [1.5, 2, 3] };
  const { dots } = overlay({ points: [{ id: 'stars', frame: 'icrs', ...layer }] });
  expect(dots.map(({ index }) => index)).toEqual([2, 0]);
  expect(dots[0].radius).toBeGreaterThan(dots[1].radius);
});
