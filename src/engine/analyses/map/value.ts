import type { Job } from '../../job/job';
import type { Frame } from '../../sky/frame-names';
import { pixelAreaDeg2 } from '../../sky/healpix';
import type { HealpixMap } from '../../sky/healpix-map';
import { parseAggregate } from '../shared/aggregate';
import { numericField } from '../shared/numeric';
import type { Binning } from './bin-rows';
import type { PixelSums, SparseSums } from './pixel-sums';

export const MAP_FUNCTIONS = ['sum', 'mean', 'min', 'max'] as const;
export const MAP_COUNTS = ['count', 'density'] as const;

/** What a map shows in each pixel. */
export interface MapValue extends Pick<Binning, 'of'>, Pick<HealpixMap, 'label' | 'unit'> {
  name: (typeof MAP_FUNCTIONS | typeof MAP_COUNTS)[number];
}

/** Reads `count`, `density`, or text such as `mean(z)`. */
export function mapValueOf(job: Job, text: string): MapValue {
  const bare = text.trim().toLowerCase();
  if (bare === 'count') return { name: bare, label: bare };
  if (bare === 'density') return { name: bare, label: bare, unit: 'deg-2' };
  const { name, value } = parseAggregate(text, MAP_FUNCTIONS, MAP_COUNTS);
  const field = numericField(job, value);
  const of = { value, reduction: name === 'mean' ? 'sum' : name } as const;
  return { name, of, label: `${name}(${field.name})`, unit: field.unit };
}

/** What each pixel shows. */
export function valuesOf(sums: PixelSums, order: number, { name }: MapValue): Float64Array {
  const values = new Float64Array(sums.values ?? sums.counts);
  const areaDeg2 = pixelAreaDeg2(order);
  if (name === 'mean') for (let i = 0; i < values.length; i++) values[i] /= sums.counts[i];
  if (name === 'density') for (let i = 0; i < values.length; i++) values[i] /= areaDeg2;
  return values;
}

export function mapOf(sums: SparseSums, order: number, frame: Frame, value: MapValue): HealpixMap {
  const { label, unit } = value;
  return { order, frame, pixels: sums.pixels, values: valuesOf(sums, order, value), label, unit };
}
