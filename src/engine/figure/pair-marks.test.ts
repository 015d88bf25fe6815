import { expect, test } from 'vitest';
import { createProjection } from '../sky/projection';
import { createClipper } from '../sky/projection-paths';
import { pairMarks } from './pair-marks';
import { THEME_COLOURS } from './palette';

function linesOf(ends: number[], camera: { lonDeg: number; zoom: number }) {
  const view = createProjection({
    name: 'mollweide',
    width: 800,
    height: 400,
    latDeg: 0,
    ...camera,
  });
  const [lonDeg, latDeg, otherLonDeg, otherLatDeg] = ends.map((degrees) => [degrees]);
  const drawing = {
    view,
    clip: createClipper(view),
    themeColours: THEME_COLOURS.light,
    fontPx: 12,
  };
  const layer = { frame: 'icrs' as const, lonDeg, latDeg, otherLonDeg, otherLatDeg };
  return pairMarks({ ...drawing, frame: 'icrs' }, layer).at(-1)!.lines;
}

test('a pair is a ring and a cross on the whole sky, and has its line once it is zoomed into', () => {
  const pair = [10, 0, 10, 1 / 3600];
  expect(linesOf(pair, { lonDeg: 0, zoom: 1 })).toHaveLength(3);
  // The view is 10″ high.
  const [link] = linesOf(pair, { lonDeg: 10, zoom: 18 * 3600 });
  expect(link.flat()).toEqual([400, 192, 400, 160].map((px) => expect.closeTo(px, 0)));
});

test('a line across the seam is cut there, and does not run over the sky', () => {
  const lines = linesOf([178, 0, 182, 0], { lonDeg: 0, zoom: 1 });
  expect(lines).toHaveLength(5);
  for (const line of lines) expect(Math.abs(line[0][0] - line.at(-1)![0])).toBeLessThan(10);
});
