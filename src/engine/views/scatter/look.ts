import { z } from 'zod';
import { labelsSchema } from '../../figure/labels';
import { colourSchema } from '../shared/data-schemas';
import { encodingSchema } from '../shared/encoding';

export const MAX_LABELS = 100;
export const USUAL_BEST = 10;
export const MAX_FUNCTIONS = 10;

/** A column or an expression. */
const value = z.string().optional();

/** How a plot is drawn. Its axes and their limits are the parameters of the `scatter` analysis. */
export const plotLook = labelsSchema.extend(encodingSchema.shape).extend({
  xFlip: z.boolean().optional(),
  /** Absent: a magnitude runs bright-up. */
  yFlip: z.boolean().optional(),
  /** The user set `yFlip`, so it stays when the axis gets another value. */
  yFlipChosen: z.boolean().optional(),

  /** Label only the rows that meet this condition. */
  labelWhere: value,
  /** Label only the best rows by this number, one for each name. */
  labelBy: value,
  /** The best are those with the least `labelBy`. Absent: the greatest, but the brightest magnitude. */
  labelLeast: z.boolean().optional(),
  /** How many labels at most. Absent: `USUAL_BEST` with `labelBy`, or else as many as fit. */
  labelCount: z.int().min(1).max(MAX_LABELS).optional(),

  /** The length of an error bar on both sides, or only on the high side if the low one is given. Signs are ignored. */
  xError: value,
  xErrorLow: value,
  yError: value,
  yErrorLow: value,

  contours: z.boolean().optional(),
  /** The median of y in steps of x. */
  median: z.boolean().optional(),
  /** A straight line as drawn, so a power law on two logarithmic axes. It is weighted by the errors of y. */
  fit: z.boolean().optional(),
  /** Contours, median and fit take only the rows that meet this condition, such as a subset's name. */
  trendWhere: value,
  /** Expressions in `x`, drawn as curves. On a time axis `x` is in Unix seconds. */
  functions: z.array(z.string()).max(MAX_FUNCTIONS).optional(),
});

/** How another table is drawn on a plot: the `look` of one of a view's `layers`. */
export const layerLook = z.object({
  /** Of that table. Absent: the same as the plot's own. */
  x: value,
  y: value,
  /** A line joins the rows in their order, and breaks at a missing value. */
  mark: z.enum(['line', 'points']).default('line'),
  /** Start another line wherever this value changes, such as the age in a set of isochrones. */
  by: value,
  /** Draw only the rows that meet this condition. */
  where: value,
  /** Absent: one that nothing else has. */
  colour: colourSchema.optional(),
  /** In the legend. Absent: the table's name. */
  name: z.string().optional(),
});

export type PlotLook = z.output<typeof plotLook>;
export type LayerLook = z.output<typeof layerLook>;
