/** The cells that the rows of a map stand for, as ranges of pixel numbers. */
import type { Rows } from '../../job/pass';
import { pixelCount, ringToNested } from '../../sky/healpix';
import { MAX_MAP_ORDER } from '../../sky/healpix-map';
import { FINEST_ORDER, nestedCell } from '../../sky/healpix64';
import type { Areas } from '../../table/areas';
import { cellsOf } from '../../table/values';

/** Each range is without its end. */
export interface Ranges {
  starts: BigInt64Array;
  ends: BigInt64Array;
}

/** The order of a row whose number is no pixel. */
export const NO_CELL = 0xff;

/** How many more bits a pixel number has at `FINEST_ORDER` than at this one. */
export const bitsBelow = (order: number): bigint => BigInt(2 * (FINEST_ORDER - order));

/** Whether all cells have one order, at which pixel numbers are exact as doubles. */
export function isFlat({ ordering, order = 0 }: Areas): boolean {
  return ordering !== 'nuniq' && order <= MAX_MAP_ORDER;
}

/** For a flat map: the number of each row in the map's own ordering, or NaN if it is no pixel. */
export function flatPixels(rows: Rows, { pixel, order = 0 }: Areas): Float64Array {
  const end = pixelCount(order);
  const pixels = rows.numbers(pixel).slice();
  for (let row = 0; row < pixels.length; row++)
    if (!Number.isInteger(pixels[row]) || pixels[row] < 0 || pixels[row] >= end) pixels[row] = NaN;
  return pixels;
}

/** For any map: the order of each row's cell, and its NESTED range at `FINEST_ORDER`. */
export function exactCells(rows: Rows, areas: Areas): Ranges & { orders: Uint8Array } {
  const [starts, ends] = [new BigInt64Array(rows.count), new BigInt64Array(rows.count)];
  const orders = new Uint8Array(rows.count).fill(NO_CELL);
  cellsOf(rows.column(areas.pixel)).forEach((number, row) => {
    const isWhole = typeof number === 'bigint' || Number.isInteger(number);
    const cell = isWhole && nestedCell(BigInt(number as bigint), areas);
    if (!cell) return;
    orders[row] = cell.order;
    starts[row] = cell.nested << bitsBelow(cell.order);
    ends[row] = (cell.nested + 1n) << bitsBelow(cell.order);
  });
  return { starts, ends, orders };
}

/** The order of each row's cell. */
export function cellOrders(rows: Rows, areas: Areas): Uint8Array {
  if (!isFlat(areas)) return exactCells(rows, areas).orders;
  const pixels = flatPixels(rows, areas);
  const orders = new Uint8Array(rows.count).fill(areas.order ?? 0);
  for (let row = 0; row < orders.length; row++)
    if (Number.isNaN(pixels[row])) orders[row] = NO_CELL;
  return orders;
}

/** The stretches of numbers that rise by one, and the place where each begins. NaN is in none. */
export function runsOf(pixels: Float64Array): Ranges & { firsts: Uint32Array } {
  const [firsts, ends]: number[][] = [[], []];
  for (let at = 0; at < pixels.length; at++) {
    if (Number.isNaN(pixels[at])) continue;
    if (at === 0 || pixels[at] !== pixels[at - 1] + 1) firsts.push(at);
    ends[firsts.length - 1] = pixels[at] + 1;
  }
  return {
    starts: BigInt64Array.from(firsts, (at) => BigInt(pixels[at])),
    ends: BigInt64Array.from(ends, (end) => BigInt(end)),
    firsts: Uint32Array.from(firsts),
  };
}

/** The NESTED ranges at `FINEST_ORDER` of the rows that are chosen, in no order. */
export function rangesOfRows(rows: Rows, areas: Areas, isChosen: (row: number) => boolean): Ranges {
  if (!isFlat(areas)) {
    const { starts, ends, orders } = exactCells(rows, areas);
    const isKept = (_: bigint, row: number): boolean => orders[row] !== NO_CELL && isChosen(row);
    return { starts: starts.filter(isKept), ends: ends.filter(isKept) };
  }
  const { order = 0, ordering } = areas;
  const pixels = flatPixels(rows, areas);
  let count = 0;
  for (let row = 0; row < pixels.length; row++) {
    if (Number.isNaN(pixels[row]) || !isChosen(row)) continue;
    pixels[count++] = ordering === 'ring' ? ringToNested(order, pixels[row]) : pixels[row];
  }
  const { starts, ends } = runsOf(pixels.subarray(0, count).sort());
  const finest = (pixel: bigint): bigint => pixel << bitsBelow(order);
  return { starts: starts.map(finest), ends: ends.map(finest) };
}

/** The coarsest order at which ranges of `FINEST_ORDER` are made of whole pixels. */
export function orderOfRanges({ starts, ends }: Ranges): number {
  const edges = starts.reduce((bits, start, at) => bits | start | ends[at], 0n);
  let order = 0;
  while (edges % (1n << bitsBelow(order)) !== 0n) order++;
  return order;
}
