import { expect, it } from 'vitest';
import type { Dot } from '../../../../engine/figure/dots';
import { paintDots } from './dot-raster';

const dot = (x: number, y: number, colour: string) => ({ x, y, radius: 4, colour }) as Dot;

it('covers the area of a disc, and wraps nothing round the edge', () => {
  const { rgba } = paintDots([dot(0, 10, '#ff8000')], 20, 20, 2);
  const cover = rgba.filter((_, i) => i % 4 === 3).reduce((sum, alpha) => sum + alpha / 255, 0);
  expect(cover).toBeCloseTo((Math.PI * 8 ** 2) / 2, 0);
});

it('puts later dots on top', () => {
  const { rgba } = paintDots([dot(5, 5, '#ff8000'), dot(6, 5, '#0040c0')], 10, 10, 1);
  expect([...rgba.subarray(4 * 55, 4 * 56)]).toEqual([0, 0x40, 0xc0, 255]);
});
