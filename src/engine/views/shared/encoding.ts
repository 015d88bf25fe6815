import { z } from 'zod';
import { PALETTES, SCALES } from '../../figure/sky-view';

/** How the rows of a plot or a sky are coloured, sized and named. Each value is a column or an expression. */
export const encodingSchema = z.object({
  /** A number goes on a colour scale, as its mean where rows are binned. Anything else is a category. */
  colour: z.string().optional(),
  /** Take a number for a category. */
  colourIsCategory: z.boolean().optional(),
  palette: z.enum(PALETTES).default('viridis'),
  /** Absent: chosen to suit the values. */
  scale: z.enum(SCALES).optional(),
  /** The ends of the colour scale. Absent: those of the values. */
  colourMin: z.number().optional(),
  colourMax: z.number().optional(),
  /** The sky guesses a size and a label that are absent. Null turns one off. */
  size: z.string().nullish(),
  label: z.string().nullish(),
});

export type Encoding = z.output<typeof encodingSchema>;
