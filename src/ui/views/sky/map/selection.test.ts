import { expect, it } from 'vitest';
import { viewOf } from '../../../../engine/figure/testing/maps';
import { project } from '../../../../engine/sky/projection';
import type { LonLat } from '../../../../engine/sky/vector';
import { regionAlong, type Tool } from './selection';

const view = viewOf();
const drag = (tool: Tool, ...trail: LonLat[]) =>
  regionAlong(
    view,
    tool,
    trail.map((at) => project(view, ...at)!),
  );
const near = (value: number) => expect.closeTo(value, 5);

it('measures a cone from where the drag began', () => {
  const cone = { kind: 'cone', lonDeg: near(40), latDeg: near(10), radiusDeg: near(15) };
  expect(drag('cone', [40, 10], [40, 25])).toEqual(cone);
});

it('gives a box across longitude 0 whichever way it is dragged', () => {
  const box = {
    lonMinDeg: near(340),
    lonMaxDeg: near(20),
    latMinDeg: near(-5),
    latMaxDeg: near(9),
  };
  expect(drag('box', [20, 9], [340, -5])).toMatchObject(box);
  expect(drag('box', [340, 9], [20, -5])).toMatchObject(box);
});

it('follows a box dragged over more than half the sky', () => {
  const box = drag('box', [150, 9], [10, 0], [210, -5]);
  expect(box).toMatchObject({ lonMinDeg: near(210), lonMaxDeg: near(150) });
});

it('thins a long lasso', () => {
  const trail = Array.from({ length: 480 }, (_, i): LonLat => [Math.cos(i / 77), Math.sin(i / 77)]);
  expect(drag('lasso', ...trail)).toHaveProperty('vertices.length', 48);
});

it('selects nothing off the sky', () => {
  expect(
    regionAlong(view, 'cone', [
      [1, 1],
      [9, 9],
    ]),
  ).toBeNull();
});
