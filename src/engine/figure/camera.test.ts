import { expect, it } from 'vitest';
import { pixelCentre } from '../sky/healpix';
import { isOnScreen, project, unproject } from '../sky/projection';
import type { LonLat } from '../sky/vector';
import { frameData, panBy, WHOLE_SKY, zoomAbout } from './camera';
import { PROJECTIONS, skyViewSchema } from './sky-view';
import { countMap, viewOf } from './testing/maps';

/** About 400 points in a field 2 degrees wide. */
function fieldAt(lonDeg: number, latDeg: number): LonLat[] {
  const view = viewOf({ lonDeg, latDeg, zoom: 90, width: 19, height: 19 });
  return Array.from({ length: 400 }, (_, i) => unproject(view, i % 20, Math.floor(i / 20))!);
}

it.each([
  [56.75, 24.1],
  [0, -30],
  [180, 0],
  [10, 90],
])('frames a small field at %d, %d so that it fills the view', (lonDeg, latDeg) => {
  const field = fieldAt(lonDeg, latDeg);
  const view = viewOf(frameData(countMap(11, field)));
  const points = field.map((at) => project(view, ...at)!);
  expect(points.every((point) => isOnScreen(view, point))).toBe(true);
  const heights = points.map(([, y]) => y);
  expect(Math.max(...heights) - Math.min(...heights)).toBeGreaterThan(view.height / 2);
});

it('is not put off a field by one stray position', () => {
  expect(frameData(countMap(11, [...fieldAt(56, 24), [0, 0]])).zoom).toBeGreaterThan(40);
});

it('frames in the frame on display', () => {
  const camera = frameData(countMap(11, fieldAt(56.75, 24.12)), 'galactic');
  expect(camera.lonDeg).toBeCloseTo(166.6, 0);
  expect(camera.latDeg).toBeCloseTo(-23.5, 0);
});

it('shows the whole sky for all-sky and empty maps', () => {
  const everywhere = Array.from({ length: 192 }, (_, pixel) => pixelCentre(2, pixel));
  expect(frameData(countMap(2, everywhere))).toEqual(WHOLE_SKY);
  expect(frameData(countMap(2, []))).toEqual(WHOLE_SKY);
});

it.each(PROJECTIONS)('keeps the sky under the pointer while zooming in on %s', (name) => {
  let view = viewOf({ name });
  for (let step = 0; step < 40; step++) {
    const anchor = unproject(view, 360, 110)!;
    view = viewOf({ name, ...zoomAbout(view, 1.3, [360, 110]) });
    const [x, y] = project(view, ...anchor)!;
    expect(Math.hypot(x - 360, y - 110)).toBeLessThan(0.1);
  }
});

it('only makes cameras that a recipe accepts', () => {
  const view = viewOf({ latDeg: 80, zoom: 5 });
  for (const camera of [
    panBy(view, -9e3, 9e3),
    zoomAbout(view, 1e9, [0, 0]),
    zoomAbout(view, 0, [0, 0]),
  ]) {
    expect(skyViewSchema.parse({ camera }).camera).toEqual(camera);
  }
});
