import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_ZOOM, PROJECTIONS } from '../figure/sky-view';
import { viewOf } from '../figure/testing/maps';
import { project, unproject, visibleRadiusDeg } from './projection';
import { separationDeg } from './regions';

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);

describe.each(PROJECTIONS)('%s', (name) => {
  const views = fc
    .record({
      lonDeg: between(0, 360),
      latDeg: between(-90, 90),
      zoom: fc.oneof(between(1, 5), between(5, MAX_ZOOM)),
    })
    .map((camera) => viewOf({ name, ...camera }));

  it('puts a screen point back where it was found, within the reported viewport', () => {
    fc.assert(
      fc.property(views, between(0, 600), between(0, 320), (view, x, y) => {
        const at = unproject(view, x, y);
        fc.pre(at !== null);
        const [backX, backY] = project(view, ...at)!;
        expect(Math.hypot(backX - x, backY - y)).toBeLessThan(0.01);
        const offDeg = separationDeg(...at, view.lonDeg, view.latDeg);
        expect(offDeg).toBeLessThanOrEqual(visibleRadiusDeg(view));
      }),
    );
  });

  it('has longitude growing to the left and north up', () => {
    const [x, y] = project(viewOf({ name }), 30, 20)!;
    expect(x).toBeLessThan(300);
    expect(y).toBeLessThan(160);
  });

  it.each([0, 60, 90, -90])('keeps a small circle round at latitude %d on the seam', (latDeg) => {
    const view = viewOf({ name, lonDeg: 180, latDeg, zoom: 90 });
    for (let turn = 0; turn < 6.3; turn += 0.4) {
      const at = unproject(view, 300 + 160 * Math.cos(turn), 160 + 160 * Math.sin(turn))!;
      expect(separationDeg(180, latDeg, ...at)).toBeCloseTo(1, 3);
    }
  });
});

it('has the published Mollweide height for latitude 45', () => {
  const view = viewOf();
  const height = (latDeg: number) => 160 - project(view, 0, latDeg)![1];
  expect(height(45) / height(90)).toBeCloseTo(0.59204, 5);
});

it('hides the far side of the globe and has nothing outside the sky', () => {
  expect(project(viewOf({ name: 'globe' }), 120, 0)).toBeNull();
  expect(unproject(viewOf(), 40, 20)).toBeNull();
});
