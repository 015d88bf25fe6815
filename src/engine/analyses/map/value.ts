import { InputError } from '../../errors';
import { quoteName } from '../../expression/quote';
import type { Job } from '../../job/job';
import type { Frame } from '../../sky/frame-names';
import { pixelAreaDeg2 } from '../../sky/healpix';
import type { HealpixMap } from '../../sky/healpix-map';
import type { Areas } from '../../table/areas';
import { type Measure, measureOf } from '../group/measures';
import { aggregateText, isStatistic, parseAggregate, STATISTICS } from '../shared/aggregate';
import { numericField } from '../shared/numeric';
import type { Binning } from './bin-rows';
import { quantityOf } from './description';
import type { PixelSums, SparseSums } from './pixel-sums';

/** Those that can be found for rows that are areas. */
export const AREA_FUNCTIONS = ['sum', 'mean', 'min', 'max'] as const;
export const MAP_FUNCTIONS = [...AREA_FUNCTIONS, ...STATISTICS] as const;
export const MAP_COUNTS = ['count', 'density'] as const;

/** What a map shows in each pixel. */
export interface MapValue
  extends Pick<Binning, 'of'>, Pick<HealpixMap, 'label' | 'title' | 'unit'> {
  name: (typeof MAP_FUNCTIONS | typeof MAP_COUNTS)[number];
  /** Set for a statistic. Binning by `of` then serves only to choose the resolution. */
  measure?: Measure;
}

/** What a table's map shows unless told otherwise: the first value of a map file, or else a count. */
export function usualValue(areas: Areas | undefined): string {
  return areas?.value === undefined ? 'count' : `mean(${quoteName(areas.value)})`;
}

/** Reads `count`, `density`, or text such as `mean(z)`. */
export function mapValueOf(job: Job, text: string): MapValue {
  const bare = text.trim().toLowerCase();
  if (bare === 'count') return { name: bare, label: bare };
  if (bare === 'density') return { name: bare, label: bare, unit: 'deg-2' };
  const aggregate = parseAggregate(text, MAP_FUNCTIONS, MAP_COUNTS);
  const { name, value } = aggregate;
  const field = numericField(job, value);
  const label = aggregateText({ ...aggregate, value: field.name });
  if (!isStatistic(name)) {
    return {
      name,
      of: { value, reduction: name === 'mean' ? 'sum' : name },
      label,
      ...(job.healpix && name === 'mean' && { title: quantityOf(field) }),
      unit: field.unit,
    };
  }
  if (job.healpix) {
    throw new InputError({
      cause: `The rows of a HEALPix map or a MOC are areas, and ${name} is not weighted by area.`,
      remedy: `Use one of: ${AREA_FUNCTIONS.join(', ')}. For the ${name} of the rows themselves, use group.`,
    });
  }
  const measure = measureOf(job, aggregate, label);
  return { name, of: { value, reduction: 'min' }, measure, label, unit: measure.unit };
}

/** Why rows with a position are left off. A pixel of one row has no standard deviation, for one. */
export function valuelessReason({ label, measure }: MapValue): string {
  return `${measure ? 'they, or their pixels,' : 'they'} have no value for ${label}`;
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
  const { label, title, unit } = value;
  const values = valuesOf(sums, order, value);
  return { order, frame, pixels: sums.pixels, values, label, ...(title && { title }), unit };
}
