import { range } from 'd3-array';
import { z } from 'zod';
import { mapParams } from '../../analyses/map/params';
import { pixelCount, ringToNested } from '../../sky/healpix';
import type { HealpixMap } from '../../sky/healpix-map';
import { columnNamed, storedNumbers, type StoredTable } from '../../table/stored';

const storedParams = z.object({ ...mapParams, nside: mapParams.nside.unwrap() });

/** The map in these rows of a `pixel,value` table, if its pixels are those of its nside, each once. */
export function storedMap(
  table: StoredTable,
  given: unknown,
  rows?: number[],
): HealpixMap | undefined {
  const params = storedParams.safeParse(given).data;
  const [pixel, value] = [columnNamed(table, 'pixel'), columnNamed(table, 'value')];
  if (!params || !pixel || !value) return undefined;
  const order = Math.log2(params.nside);
  const taken = rows ?? range(pixel.cells.length);
  const listed = taken.map((row) => pixel.cells[row] as number);
  if (!listed.every((one) => Number.isInteger(one) && one >= 0 && one < pixelCount(order)))
    return undefined;
  const nested = params.order === 'ring' ? listed.map((one) => ringToNested(order, one)) : listed;
  const sorted = range(nested.length).sort((a, b) => nested[a] - nested[b]);
  const pixels = Float64Array.from(sorted, (at) => nested[at]);
  if (pixels.some((one, at) => one === pixels[at - 1])) return undefined;
  return {
    order,
    frame: params.frame ?? 'icrs',
    pixels,
    values: storedNumbers({ ...value, cells: sorted.map((at) => value.cells[taken[at]]) }),
    label: value.description ?? params.value ?? 'count',
    unit: value.unit,
  };
}
