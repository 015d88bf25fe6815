import { group, range, sum } from 'd3-array';
import { z } from 'zod';
import { mapParams } from '../analyses/map/params';
import type { Shape } from '../figure/layers';
import type { SkyContent } from '../figure/sky-content';
import { type Frame, FRAMES } from '../sky/frame-names';
import { pixelCount, ringToNested } from '../sky/healpix';
import type { HealpixMap } from '../sky/healpix-map';
import { columnNamed, storedNumbers } from '../table/stored';
import { type StoredResult } from './results';

/** A part of a stored result that is drawn on the sky. */
export interface SkyPicture extends Pick<SkyContent, 'map' | 'shapes' | 'shapeLegend' | 'frame'> {
  /** The range of a tomography's shell. */
  shell?: [low: number, high: number];
}

/** More would keep the page from answering. */
const MAX_GRID_CELLS = 20_000;

const mapSchema = z.object({ ...mapParams, nside: mapParams.nside.unwrap() });
const gridSchema = z.object({
  size: z.number().positive().max(180).default(10),
  frame: z.enum(FRAMES).default('icrs'),
});

/** The map in these rows of a `pixel,value` table, if its pixels are those of its nside, each once. */
export function storedMap({ spec, table }: StoredResult, rows?: number[]): HealpixMap | undefined {
  const params = mapSchema.safeParse(spec.params).data;
  const [pixel, value] = [columnNamed(table, 'pixel'), columnNamed(table, 'value')];
  if (!params || !pixel || !value) return undefined;
  const order = Math.log2(params.nside);
  const taken = rows ?? range(pixel.cells.length);
  const given = taken.map((row) => pixel.cells[row] as number);
  if (!given.every((one) => Number.isInteger(one) && one >= 0 && one < pixelCount(order)))
    return undefined;
  const nested = params.order === 'ring' ? given.map((one) => ringToNested(order, one)) : given;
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

function shellsOf(result: StoredResult): SkyPicture[] | undefined {
  const [shell, low, high] = ['shell', 'low', 'high'].map((name) =>
    columnNamed(result.table, name),
  );
  if (!shell || !low || !high) return undefined;
  const pictures: SkyPicture[] = [];
  for (const rows of group(range(shell.cells.length), (row) => shell.cells[row]).values()) {
    const map = storedMap(result, rows);
    if (!map) return undefined;
    const edges = [low, high].map(({ cells }) => Number(cells[rows[0]]));
    pictures.push({ map, frame: map.frame, shell: [edges[0], edges[1]] });
  }
  return pictures;
}

function cellOf(frame: Frame, lonDeg: number, latDeg: number, halfDeg: number): Shape {
  const [lonMinDeg, lonMaxDeg] = [Math.max(0, lonDeg - halfDeg), Math.min(360, lonDeg + halfDeg)];
  const [latMinDeg, latMaxDeg] = [Math.max(-90, latDeg - halfDeg), Math.min(90, latDeg + halfDeg)];
  return { kind: 'box', frame, lonMinDeg, lonMaxDeg, latMinDeg, latMaxDeg };
}

/** A grid's counts, and its totals if it has them, with all categories together. */
function gridsOf({ spec, table }: StoredResult): SkyPicture[] | undefined {
  const params = gridSchema.safeParse(spec.params).data;
  const [lon, lat] = [columnNamed(table, 'lon'), columnNamed(table, 'lat')];
  if (!params || !lon || !lat) return undefined;
  const { frame, size } = params;
  const [lonDeg, latDeg] = [storedNumbers(lon), storedNumbers(lat)];
  const onSky = (row: number): boolean =>
    Math.abs(lonDeg[row] - 180) <= 180 + size && Math.abs(latDeg[row]) <= 90 + size;
  const rows = range(lonDeg.length);
  const cells = group(rows, (row) => `${lonDeg[row]} ${latDeg[row]}`);
  if (cells.size > MAX_GRID_CELLS || !rows.every(onSky)) return undefined;
  const measures = table.columns.filter(({ name }) => name === 'count' || name === 'sum');
  return measures.map((measure) => {
    const values = storedNumbers(measure);
    const shapes = Array.from(cells.values(), (some) => ({
      ...cellOf(frame, lonDeg[some[0]], latDeg[some[0]], size / 2),
      value: sum(some, (row) => values[row]),
    }));
    const label = measure.name === 'sum' ? `sum(${String(spec.params.sum)})` : measure.name;
    return { map: null, frame, shapes, shapeLegend: { label, unit: measure.unit } };
  });
}

/** What a result shows on the sky. Undefined where it should show something, but its table will not do. */
export function skyPictures(result: StoredResult): SkyPicture[] | undefined {
  const { kind } = result.spec;
  if (kind === 'tomography') return shellsOf(result);
  if (kind === 'grid') return gridsOf(result);
  if (kind !== 'map') return [];
  const map = storedMap(result);
  return map && [{ map, frame: map.frame }];
}
