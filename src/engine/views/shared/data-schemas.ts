/** Parts of the schemas of views' data, which may come from a link. */
import { z } from 'zod';

/** NaN and the infinities too, which `z.number` refuses. */
export const anyNumber = z.custom<number>(
  (value) => typeof value === 'number',
  'Expected a number',
);
export const float64s = z.custom<Float64Array>((value) => value instanceof Float64Array);
export const float32s = z.custom<Float32Array>((value) => value instanceof Float32Array);
export const uint32s = z.custom<Uint32Array>((value) => value instanceof Uint32Array);
export const colourSchema = z.string().regex(/^#[0-9a-f]{6}$/i);
