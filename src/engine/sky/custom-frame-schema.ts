import { z } from 'zod';
import { customOfName, customRotation } from './custom-frame';

const lonLat = z.tuple([z.number(), z.number().min(-90).max(90)]);

/** A custom frame as recipes store it: its pole and its origin in ICRS degrees. */
export const customFrameSchema = z
  .strictObject({ pole: lonLat, origin: lonLat })
  .refine(customRotation, 'The origin of a custom frame must not be on its pole, or opposite it');

export const customFrameNameSchema = z
  .templateLiteral(['custom:', z.string()])
  .refine((name) => customFrameSchema.safeParse(customOfName(name)).success, 'This is not a frame');
