import { columnOf } from '../../table/column';
import type { Field } from '../../table/field';
import { cellsOf } from '../../table/values';
import type { Decoded, DecodeRequest } from '../reader';

const SUFFIX = '.mask';

/** For each column that is shown, its index in the file and that of its mask. */
export type Masked = { stored: number; mask?: number }[];

/**
 * astropy writes no Parquet nulls. It puts filler where a value is missing, and marks those rows
 * in a second column, which its metadata lists. Undefined when the file has no such column.
 */
export function findMasks(fields: readonly Field[], astropyYaml = ''): Masked | undefined {
  if (!/mask: !astropy\.table\.SerializedColumn/.test(astropyYaml)) return undefined;
  const masks = fields.map(({ name }) =>
    fields.findIndex((mask) => mask.type === 'bool' && mask.name === name + SUFFIX),
  );
  return masks.flatMap((mask, stored) =>
    masks.includes(stored) ? [] : { stored, ...(mask >= 0 && { mask }) },
  );
}

/** Decodes the wanted columns together with their masks, and turns the masked rows into nulls. */
export async function decodeMasked(
  masked: Masked,
  wanted: DecodeRequest<unknown, unknown>['wanted'],
  decode: (stored: typeof wanted) => Promise<Decoded>,
): Promise<Decoded> {
  const masks = wanted.flatMap(({ index, field }) => {
    const { mask } = masked[index];
    return mask === undefined
      ? []
      : { index: mask, field: { name: field.name + SUFFIX, type: 'bool' as const } };
  });
  const decoded = await decode([
    ...wanted.map(({ index, field }) => ({ index: masked[index].stored, field })),
    ...masks,
  ]);
  let next = wanted.length;
  const columns = wanted.map(({ index, field }, at) => {
    if (masked[index].mask === undefined) return decoded.columns[at];
    const missing = cellsOf(decoded.columns[next++]);
    return columnOf(
      field,
      cellsOf(decoded.columns[at]).map((cell, row) => (missing[row] ? null : cell)),
    );
  });
  return { ...decoded, columns };
}
