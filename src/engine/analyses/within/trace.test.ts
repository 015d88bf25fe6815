import { range } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pixelBoundary, pixelCount } from '../../sky/healpix';
import { pointIn } from '../../sky/healpix-cells';
import { packLines, unpackLines } from '../../sky/healpix-outline';
import { directionOf, type LonLat } from '../../sky/vector';
import { bitsBelow } from '../lookup/cells';
import { unionOf } from './coverage';
import { traceOutline } from './trace';

const ORDER = 2;

function outlineOf(pixels: number[]) {
  const at = (step: number) =>
    BigInt64Array.from(pixels, (pixel) => BigInt(pixel + step) << bitsBelow(ORDER));
  return traceOutline(unionOf([{ starts: at(0), ends: at(1) }]), ORDER);
}

/** The same for a point whichever face it was reached from. */
const nameOf = (point: LonLat) =>
  directionOf(...point)
    .map((part) => Math.round(part * 1e6) + 0)
    .join();

/** The middles of the edges that just one of the pixels has. */
function borderEdges(pixels: number[]) {
  const all = pixels.flatMap((pixel) =>
    pixelBoundary(ORDER, pixel, 2).flatMap((point, at) => (at % 2 ? nameOf(point) : [])),
  );
  return all.filter((edge) => all.indexOf(edge) === all.lastIndexOf(edge)).sort();
}

function tracedEdges(pixels: number[]) {
  const edges = outlineOf(pixels).flatMap(({ face, corners }) =>
    range(2, corners.length, 2).flatMap((at) => {
      const [x, y, toX, toY] = corners.slice(at - 2, at + 2);
      const [dx, dy] = [Math.sign(toX - x), Math.sign(toY - y)];
      return range(0.5, Math.abs(toX - x + toY - y)).map((step) =>
        nameOf(pointIn(ORDER, { face, x, y }, dx * step, dy * step)),
      );
    }),
  );
  return edges.sort();
}

test('an outline has each edge between inside and outside once, and no other', () => {
  const anyPixels = fc.subarray(range(pixelCount(ORDER)));
  fc.assert(
    fc.property(anyPixels, (pixels) => {
      expect(tracedEdges(pixels)).toEqual(borderEdges(pixels));
    }),
  );
});

test('the whole sky has no outline, and a cell within a face is one ring', () => {
  expect(outlineOf(range(pixelCount(ORDER)))).toEqual([]);
  expect(outlineOf([3])).toEqual([{ face: 0, corners: [1, 1, 1, 2, 2, 2, 2, 1, 1, 1] }]);
});

test('packed lines come back as they were, and are refused where they leave their face', () => {
  const lines = outlineOf([3, 17, 18, 100]);
  expect(unpackLines(packLines(lines), ORDER)).toEqual(lines);
  expect(unpackLines(packLines(lines), 0)).toBeUndefined();
  expect(unpackLines(packLines(lines).slice(0, -1), ORDER)).toBeUndefined();
});
