import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { nestedPixel, pixelAreaDeg2 } from '../sky/healpix';
import { nestedPixel64, nestedToRing64 } from '../sky/healpix64';
import { analysis } from './map';
import { analysis as points } from './points';
import { analysis as row } from './row';

const ROWS = 'ra,dec,v\n10,20,1\n10,20,4\n10,20,\n200,-50,7\n,,9\n30,91,9\n';

test.each([4, 10, 20])('each value is reduced per pixel at order %i', async (order) => {
  const { run } = await openTable(ROWS, {}, { chunkBytes: 12 });
  const valuesOf = async (value: string) => [
    ...(await run(analysis, { nside: 2 ** order, value })).result.map.values,
  ];
  const { map, rows, offSky } = (await run(analysis, { nside: 2 ** order })).result;
  expect([...map.pixels]).toEqual([nestedPixel(order, 10, 20), nestedPixel(order, 200, -50)]);
  expect([[...map.values], rows, offSky]).toEqual([[3, 1], 4, 2]);
  expect(await valuesOf('density')).toEqual([3 / pixelAreaDeg2(order), 1 / pixelAreaDeg2(order)]);
  expect(await valuesOf('sum(v)')).toEqual([5, 7]);
  expect(await valuesOf('mean(v)')).toEqual([2.5, 7]);
  expect(await valuesOf('min(v)')).toEqual([1, 7]);
  expect(await valuesOf('max(-v)')).toEqual([-1, -7]);
});

test('a map of order 29 lists pixel numbers past 2^53 exactly', async () => {
  const { csv, run } = await openTable(ROWS);
  const [near, far] = [nestedPixel64(29, 10, 20), nestedPixel64(29, 200, -50)];
  expect(await csv(analysis, { nside: 2 ** 29, order: 'nested', value: 'mean(v)' })).toBe(
    `pixel,value\n${near},2.5\n${far},7\n`,
  );
  expect(await csv(analysis, { nside: 2 ** 28 })).toBe(
    `pixel,value\n${nestedToRing64(28, near >> 2n)},3\n${nestedToRing64(28, far >> 2n)},1\n`,
  );
  await expect(run(analysis, { nside: 2 ** 25 })).rejects.toThrow(/only be listed/);
});

function lattice(rows: number, at: (u: number, v: number) => number[]) {
  return `ra,dec\n${Array.from({ length: rows }, (_, i) => `${at((i * 0.618034) % 1, (i + 0.5) / rows).join()}\n`).join('')}`;
}

test('the resolution suits the data: coarse for a sparse sky, fine for a small field', async () => {
  const orderOf = async (text: string) =>
    (await (await openTable(text)).run(analysis)).result.map.order;
  expect(await orderOf(lattice(2000, (u, v) => [360 * u, 180 * v - 90]))).toBe(4);
  expect(await orderOf(lattice(20_000, (u, v) => [56 + 2 * u, 23 + 2 * v]))).toBe(11);
});

test('a wrong nside or value is refused with what to give instead', async () => {
  const { run } = await openTable(ROWS);
  await expect(run(analysis, { nside: 48 })).rejects.toThrow(/power of two/);
  await expect(run(analysis, { value: 'mode(v)' })).rejects.toThrow(
    /count, density, sum\(COLUMN\)/,
  );
});

test('the objects near a place lead back to their rows', async () => {
  const { run } = await openTable(ROWS, {}, { chunkBytes: 12 });
  const near = { lonDeg: 200.1, latDeg: -50, radiusDeg: 1 };
  const {
    count,
    points: [{ chunk, row: at, colour }],
  } = (await run(points, { near, limit: 10, colour: 'v' })).result;
  expect([count, colour]).toEqual([1, 7]);
  expect((await run(row, { chunk, row: at })).result.map(({ text }) => text)).toEqual([
    '200',
    '-50',
    '7',
  ]);
});
