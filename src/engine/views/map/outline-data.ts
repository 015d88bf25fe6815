/** The outlines of a sky as saved pages and links store them, and how a recipe asks for them. */
import { z } from 'zod';
import { FRAMES } from '../../sky/frame-names';
import { MAX_MAP_ORDER } from '../../sky/healpix-map';
import { unpackLines } from '../../sky/healpix-outline';
import { colourSchema, uint32s } from '../shared/data-schemas';

/** In percent. */
export const USUAL_CONTOURS = [50, 90];
export const MAX_CONTOURS = 9;
const MAX_NUMBERS = 2_000_000;

/** Credible levels, in percent. */
export const contoursSchema = z.array(z.number().positive().max(100)).max(MAX_CONTOURS);

/** The look of a layer that is a map. Without `contours`, only one that is plainly a probability has any. */
export const outlineLook = z
  .object({ contours: contoursSchema.optional(), column: z.string().optional() })
  .catch({});

const order = z.int().min(0).max(MAX_MAP_ORDER);

const outlineSchema = z
  .object({
    frame: z.enum(FRAMES),
    order,
    lines: uint32s,
    areaDeg2: z.number().min(0),
    levelPercent: z.number().optional(),
    /** Set where pixels of this order are outlined in place of smaller cells. */
    coarseOrder: order.optional(),
  })
  .refine(
    ({ lines, order }) => lines.length <= MAX_NUMBERS && unpackLines(lines, order),
    'The lines of an outline must lie on the faces of its nside',
  );

export const outlineLayerSchema = z.object({
  /** Left out for the contours of the sky's own map. */
  name: z.string().optional(),
  colour: colourSchema,
  /** The outermost last. */
  outlines: z.array(outlineSchema).max(MAX_CONTOURS),
});

export type OutlineLayer = z.output<typeof outlineLayerSchema>;
