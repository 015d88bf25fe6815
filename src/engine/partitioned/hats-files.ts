/** What a HATS catalog has besides its rows. */
import { max, sum } from 'd3-array';
import { type Field, isFloat } from '../table/field';
import { uniqueNames } from '../table/names';
import { isPlainDegrees, type Position } from '../table/position';
import type { Pixel } from './partitions';
import { HATS_PIXEL_LIST, HATS_PROPERTY_FILES, safeName } from './paths';

export const HEALPIX_FIELD: Field = { name: '_healpix_29', type: 'int64' };

export interface HatsColumns {
  /** The table's own columns, less any `_healpix_29`, which is computed afresh and comes first. */
  kept: Field[];
  /** ICRS degrees, to follow them, when the position is in any other form. */
  added: Field[];
  ra: string;
  dec: string;
}

export function hatsColumns(fields: readonly Field[], position: Position): HatsColumns {
  const kept = fields.filter(({ name }) => name !== HEALPIX_FIELD.name);
  const { lon, lat, frame } = position;
  const floats = kept.filter(({ name, type }) => [lon, lat].includes(name) && isFloat(type));
  if (frame === 'icrs' && isPlainDegrees(position) && floats.length === 2) {
    return { kept, added: [], ra: lon, dec: lat };
  }
  const names = [...kept.map(({ name }) => name), 'ra_icrs', 'dec_icrs'];
  const [ra, dec] = uniqueNames(names).names.slice(-2);
  return {
    kept,
    added: [ra, dec].map((name) => ({ name, type: 'float64', unit: 'deg' })),
    ra,
    dec,
  };
}

/** A value as Java's properties format has it. */
function escaped(value: string | number): string {
  const code = (unit: string): string => unit.charCodeAt(0).toString(16).padStart(4, '0');
  return String(value).replace(/[^!-[\]-~]/g, (unit) => `\\u${code(unit)}`);
}

/** The text files of a catalog, in the order to write them: readers look for the last one first. */
export function hatsFiles(
  name: string,
  { ra, dec }: Pick<HatsColumns, 'ra' | 'dec'>,
  pixels: readonly Pixel[],
): { path: string; text: string }[] {
  const properties = Object.entries({
    obs_collection: safeName(name),
    dataproduct_type: 'object',
    hats_nrows: sum(pixels, ({ count }) => count),
    hats_col_ra: ra,
    hats_col_dec: dec,
    hats_col_healpix: HEALPIX_FIELD.name,
    hats_col_healpix_order: 29,
    hats_npix_suffix: '.parquet',
    hats_order: max(pixels, ({ order }) => order) ?? 0,
    hats_max_rows: max(pixels, ({ count }) => count) ?? 0,
    hats_builder: 'Skysift',
  });
  const text = properties.map(([key, value]) => `${key}=${escaped(value)}\n`).join('');
  const list = pixels.map(({ order, pixel }) => `${order},${pixel}\n`).join('');
  return [
    { path: HATS_PIXEL_LIST, text: `Norder,Npix\n${list}` },
    ...HATS_PROPERTY_FILES.map((path) => ({ path, text })),
  ];
}
