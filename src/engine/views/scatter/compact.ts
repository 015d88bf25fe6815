/** The colours, sizes and errors of a plot, in half the bytes wherever that cannot be seen. */
import { z } from 'zod';
import { float32s, float64s } from '../shared/data-schemas';

export const compactSchema = z.union([float32s, float64s]);
export type Compact = z.output<typeof compactSchema>;

/** A value is blurred if rounding moves it by more than this share of the step from the one before. */
const BLUR = 1e-3;
const BLURRED_SHARE = 0.1;

/** A float32 holds neither a luminosity in erg/s nor the minutes of a Julian date. */
export function compact(values: Float64Array): Compact {
  const rounded = new Float32Array(values);
  let [known, blurred, before] = [0, 0, NaN];
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (!Number.isFinite(value)) continue;
    const moved = Math.abs(rounded[at] - value);
    if (moved > 1e-6 * Math.abs(value)) return values;
    if (moved > BLUR * (Math.abs(value - before) || 0)) blurred++;
    known++;
    before = value;
  }
  return blurred > BLURRED_SHARE * known ? values : rounded;
}
