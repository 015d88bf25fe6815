import { nestedToRing } from '../../sky/healpix';
import type { HealpixMap } from '../../sky/healpix-map';
import type { Batch } from '../../table/batch';
import { floatColumn, intColumn } from '../../table/column';
import type { Field } from '../../table/field';
import { gather, rowRange } from '../../table/reshape';

export function mapFields(
  { order, frame, label, unit, isCoverage }: Omit<HealpixMap, 'pixels' | 'values'>,
  ordering: 'ring' | 'nested',
): Field[] {
  const description = `HEALPix ${ordering.toUpperCase()} pixel, nside ${2 ** order}, ${frame}`;
  const healpix = { ordering, order, frame, ...(isCoverage && { isCoverage }) };
  return [
    { name: 'pixel', type: 'int64', description, healpix },
    { name: 'value', type: 'float64', unit, description: label },
  ];
}

/** The non-empty pixels as `pixel,value`, ascending in the numbering asked for. */
export function mapTable(map: HealpixMap, ordering: 'ring' | 'nested'): Batch {
  const pixels =
    ordering === 'ring' ? map.pixels.map((pixel) => nestedToRing(map.order, pixel)) : map.pixels;
  const rows = rowRange(0, pixels.length);
  if (ordering === 'ring') rows.sort((a, b) => pixels[a] - pixels[b]);
  return {
    fields: mapFields(map, ordering),
    columns: [
      intColumn(BigInt64Array.from(gather(pixels, rows), (pixel) => BigInt(pixel))),
      floatColumn(gather(map.values, rows)),
    ],
    rows: rows.length,
  };
}
