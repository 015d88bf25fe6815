import { z } from 'zod';
import { fwhmDegSchema, mapParams } from '../map/params';

export const OPERATIONS = ['add', 'subtract', 'multiply', 'divide', 'mask'] as const;
export type Operation = (typeof OPERATIONS)[number];

export const combineParams = z.strictObject({
  op: z.enum(OPERATIONS).describe('what to do to the first map with the second'),
  invert: z.boolean().optional().describe('with --op mask, keep what the mask would take away'),
  value: mapParams.value.describe(
    "what the first map holds, as for map (a map file's first column; else count)",
  ),
  otherValue: mapParams.value.describe('the same for the second'),
  smooth: fwhmDegSchema.describe('first smooth the first map to this FWHM, in degrees'),
  otherSmooth: fwhmDegSchema.describe('the same for the second'),
  nside: mapParams.nside.describe(
    "the resolution of the result (the coarser of the two; with a mask, the first's)",
  ),
  frame: mapParams.frame.describe(
    'the frame of the result (that of the first map file; else icrs)',
  ),
  order: mapParams.order,
  /** For the page: a result that is too large to draw is refused. */
  forDisplay: z.boolean().optional(),
});

export type CombineParams = z.output<typeof combineParams>;
