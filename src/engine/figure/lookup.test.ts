import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FRAMES } from '../sky/frame-names';
import { convertPoint } from '../sky/frames';
import { pixelCentre } from '../sky/healpix';
import { project, reachAt } from '../sky/projection';
import { createLookup } from './lookup';
import { PROJECTIONS } from './sky-view';
import { viewOf } from './testing/maps';

it('is within a screen pixel of the exact inverse projection all over the sky', () => {
  const lenses = fc.record({
    name: fc.constantFrom(...PROJECTIONS),
    lonDeg: fc.integer({ min: 0, max: 360 }),
    latDeg: fc.integer({ min: -90, max: 90 }),
    zoom: fc.constantFrom(1, 1.5, 3, 20, 5000),
  });
  fc.assert(
    fc.property(lenses, fc.constantFrom(...FRAMES), (lens, frame) => {
      const view = viewOf({ ...lens, width: 301, height: 160 });
      const lookup = createLookup(view, frame, 'icrs', 1);
      lookup.fill(lookup.rows);
      let worstPx = 0;
      for (let i = 0; i < lookup.finePixels.length; i += 7) {
        const [x, y] = [(i % 301) + 0.5, Math.floor(i / 301) + 0.5];
        // On the outline, a point belongs to both sides of the seam.
        if (reachAt(view, x, y) > 0.99) continue;
        const found = convertPoint(...pixelCentre(24, lookup.finePixels[i]), 'icrs', frame);
        const [foundX, foundY] = project(view, ...found)!;
        worstPx = Math.max(worstPx, Math.hypot(foundX - x, foundY - y));
      }
      expect(worstPx).toBeLessThan(1);
    }),
    { numRuns: 40 },
  );
});
