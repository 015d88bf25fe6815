import { type HealpixMap, inOrdering } from '../../sky/healpix-map';
import type { Batch } from '../../table/batch';
import { floatColumn, intColumn } from '../../table/column';
import type { Field } from '../../table/field';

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
  const { pixels, values } = inOrdering(map, ordering);
  const numbers = new BigInt64Array(pixels.length).map((_, row) => BigInt(pixels[row]));
  return {
    fields: mapFields(map, ordering),
    columns: [intColumn(numbers), floatColumn(values)],
    rows: pixels.length,
  };
}
