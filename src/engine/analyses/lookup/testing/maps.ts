import { range } from 'd3-array';
import { openTable, sourcesOf } from '../../../../workers/testing/engine';
import { viewOf } from '../../../bytes';
import { fitsFile, table } from '../../../formats/fits/testing/build';
import type { Analysis } from '../../../job/job';
import { newSheet, preparationOf, type SheetInput } from '../../../recipe/sheet';
import { nestedToRing, pixelCount } from '../../../sky/healpix';
import type { LonLat } from '../../../sky/vector';

export const BLANK = -1.6375e30;

/** A HEALPix FITS table whose columns c1, c2... are of bigints or of doubles. */
export function healpixFile(rows: (number | bigint)[][], cards: object): Uint8Array {
  const packed = rows.map((row) => {
    const bytes = new Uint8Array(8 * row.length);
    row.forEach((cell, i) =>
      typeof cell === 'bigint'
        ? viewOf(bytes).setBigInt64(8 * i, cell)
        : viewOf(bytes).setFloat64(8 * i, cell),
    );
    return bytes;
  });
  const forms = rows[0].map((cell) => (typeof cell === 'bigint' ? 'K' : 'D'));
  return fitsFile(table(forms, packed, { PIXTYPE: 'HEALPIX', ...cards }));
}

/** A map in RING order, from the value of each NESTED pixel. */
export function ringFile(order: number, valueOf: (pixel: number) => number, cards: object) {
  const rows: number[][] = [];
  for (const pixel of range(pixelCount(order))) rows[nestedToRing(order, pixel)] = [valueOf(pixel)];
  return healpixFile(rows, { ORDERING: 'RING', NSIDE: 2 ** order, ...cards });
}

export const uniq = (order: number, pixel: number | bigint) =>
  4n ** BigInt(order + 1) + BigInt(pixel);

export const mocFile = (...cells: bigint[]) =>
  healpixFile(
    cells.map((cell) => [cell]),
    { ORDERING: 'NUNIQ' },
  );

/** A row for each position, numbered from 0. */
export function catalogAt(positions: (LonLat | null)[]): string {
  return ['id,ra,dec', ...positions.map((at, id) => `${id},${at?.join() ?? ','}`)].join('\n');
}

/** A catalog with a map as its second table, both in many chunks. */
export async function openWithMap(
  catalog: string,
  map: Uint8Array | string,
  sheets: { own?: SheetInput; map?: SheetInput } = {},
) {
  const first = await openTable(catalog, sheets.own, { chunkBytes: 600 });
  const name = typeof map === 'string' ? 'sky.csv' : 'sky.fits';
  const [second] = await first.engine.open(sourcesOf({ [name]: map }), {});
  const options = { other: { table: second, preparation: preparationOf(newSheet(sheets.map)) } };
  /** One column of the output, as it is printed. */
  async function column(analysis: Analysis<any, any>, params: object, wanted: string) {
    const text = await first.csv(analysis, params, options);
    const [header, ...rows] = text.slice(0, -1).split('\n');
    const at = header.split(',').indexOf(wanted);
    return rows.map((row) => row.split(',')[at]);
  }
  return {
    column,
    run: <Result>(analysis: Analysis<any, Result>, params: object = {}) =>
      first.run(analysis, params, options),
  };
}
