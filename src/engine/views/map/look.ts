import { z } from 'zod';
import type { analysis } from '../../analyses/map';
import { labelsSchema } from '../../figure/labels';
import { skyViewSchema } from '../../figure/sky-view';
import { customFrameSchema } from '../../sky/custom-frame-schema';
import { encodingSchema } from '../shared/encoding';
import type { ViewSpec } from '../shared/view-kind';
import { contoursSchema } from './outline-data';

export const OBJECT_MODES = ['zoomed', 'always', 'never'] as const;

export const skyLook = z.object({
  ...labelsSchema.shape,
  ...encodingSchema.shape,
  ...skyViewSchema.shape,
  /** The sky is turned to this frame as it is drawn. Its map stays binned in the `frame` of its parameters. */
  customFrame: customFrameSchema.optional(),
  /** The custom frame is kept to come back to, and another is on display. */
  hideCustomFrame: z.boolean().optional(),
  /** For a map of probabilities: the credible levels to outline, in percent. */
  contours: contoursSchema.optional(),
  /** When rows are drawn one by one. A small table, a subset, a colour or a size also asks for that. */
  objects: z.enum(OBJECT_MODES).default('zoomed'),
  /** Whether the pairs of a crossmatch are drawn. Left out: as `pairChoiceOf` finds. */
  pairs: z.boolean().optional(),
});

export type SkyLook = z.output<typeof skyLook>;
export type MapParams = z.input<typeof analysis.params>;
export type SkySpec = ViewSpec<MapParams, SkyLook>;
