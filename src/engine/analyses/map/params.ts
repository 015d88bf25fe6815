import { z } from 'zod';
import { FRAMES } from '../../sky/frame-names';
import { MAX_MAP_ORDER } from '../../sky/healpix-map';

export function nsideUpTo(order: number): z.ZodOptional<z.ZodInt> {
  return z
    .int()
    .min(1)
    .max(2 ** order)
    .refine((nside) => (nside & (nside - 1)) === 0, 'It must be a power of two, such as 64')
    .optional()
    .describe('the HEALPix resolution, a power of two (chosen to suit the data)');
}

/** The parameters that every analysis which makes HEALPix maps has. */
export const mapParams = {
  nside: nsideUpTo(MAX_MAP_ORDER),
  frame: z.enum(FRAMES).optional().describe('the frame of the map (icrs)'),
  order: z.enum(['ring', 'nested']).default('ring').describe('how pixels are numbered'),
  value: z
    .string()
    .optional()
    .describe(
      "count; density; sum, mean, min, max, median, stddev, sem or mad, as in 'mean(C)'; 'quantile(C,Q)'; 'wmean(C,W)' (count)",
    ),
};

/** The full width at half maximum of a Gaussian, in degrees. 0 leaves a map as it is. */
export const fwhmDegSchema = z.number().min(0).max(180).optional();
