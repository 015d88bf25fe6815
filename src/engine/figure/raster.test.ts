import { expect, it } from 'vitest';
import { nestedPixel } from '../sky/healpix';
import { project, type Projection } from '../sky/projection';
import type { LonLat } from '../sky/vector';
import { createLookup } from './lookup';
import { THEME_COLOURS, packColour } from './palette';
import { paintRaster, entryAt } from './raster';
import { rasterLayersOf, type SkyContent } from './sky-content';
import { PROJECTIONS } from './sky-view';
import { countMap, skyOf, viewOf } from './testing/maps';

const CRAB: LonLat = [83.6331, 22.0145];
const CRAB_GALACTIC: LonLat = [184.5575, -5.7843];

/** The screen pixels that are not empty sky. */
function painted(view: Projection, parts: Partial<SkyContent>) {
  const content = skyOf(parts);
  const lookupFor = ({ frame }: Pick<SkyContent, 'frame'>) => {
    const lookup = createLookup(view, content.frame, frame, 1);
    lookup.fill(lookup.rows);
    return lookup;
  };
  const { rgba, columns } = paintRaster(
    view,
    lookupFor,
    rasterLayersOf(content),
    THEME_COLOURS.light,
  );
  const empty = packColour(THEME_COLOURS.light.empty);
  return [...new Uint32Array(rgba.buffer)].flatMap((colour, i) =>
    colour === empty ? [] : [{ x: (i % columns) + 0.5, y: Math.floor(i / columns) + 0.5, colour }],
  );
}

function expectOnlyAround(pixels: ReturnType<typeof painted>, [x, y]: number[], reachPx: number) {
  expect(pixels.length).toBeGreaterThan(0);
  expect(Math.max(...pixels.map((at) => Math.hypot(at.x - x, at.y - y)))).toBeLessThan(reachPx);
}

it.each(PROJECTIONS)('draws a known source where it belongs in two frames on %s', (name) => {
  const view = viewOf({ name, lonDeg: 130 });
  const map = countMap(6, [CRAB]);
  expectOnlyAround(painted(view, { map }), project(view, ...CRAB)!, 6);
  expectOnlyAround(painted(view, { map, frame: 'galactic' }), project(view, ...CRAB_GALACTIC)!, 6);
});

it('keeps a pixel of order 24 visible from the whole sky down to arcseconds', () => {
  const map = countMap(24, [CRAB]);
  for (const zoom of [1, 100, 1e5]) {
    const view = viewOf({ lonDeg: CRAB[0], latDeg: CRAB[1], zoom });
    expectOnlyAround(painted(view, { map }), project(view, ...CRAB)!, 6);
  }
});

it('shows the detail instead of the coarse pixel around it', () => {
  const view = viewOf({ lonDeg: CRAB[0], latDeg: CRAB[1], zoom: 30 });
  const parts = { map: countMap(4, [CRAB]), detail: countMap(10, [CRAB]) };
  expectOnlyAround(painted(view, parts), [300, 160], 8);
});

it('shows what a filter left out in another colour', () => {
  const parts = { map: countMap(3, [CRAB]), backdrop: countMap(3, [CRAB, [300, 0]]) };
  expect(new Set(painted(viewOf(), parts).map(({ colour }) => colour)).size).toBe(2);
});

it('leaves a pixel whose value is NaN empty', () => {
  const map = { ...countMap(3, [CRAB]), values: Float64Array.of(NaN) };
  expect(painted(viewOf(), { map })).toEqual([]);
});

it('reads the value under a position', () => {
  const map = countMap(5, [CRAB, CRAB, [10, 10]]);
  expect(map.values[entryAt(map, nestedPixel(24, ...CRAB), viewOf())]).toBe(2);
  expect(entryAt(map, nestedPixel(24, 200, 0), viewOf())).toBe(-1);
});
