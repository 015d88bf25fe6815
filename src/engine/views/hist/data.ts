import { z } from 'zod';
import { labelsSchema } from '../../figure/labels';
import { float64s } from '../shared/data-schemas';
import { allHaveLength, seriesSchema } from './series';

/** `auto` is counts, with series that would be dwarfed drawn taller. */
export const HEIGHTS = ['auto', 'counts', 'share', 'area', 'peak'] as const;

export const histLook = labelsSchema.extend({
  heights: z.enum(HEIGHTS).default('auto'),
  cumulative: z.boolean().default(false),
  logCounts: z.boolean().default(false),
  xFlip: z.boolean().optional(),
  /** The params that zooming out brings back. */
  unzoomed: z
    .object({ min: z.number(), max: z.number(), bins: z.int().min(1), origin: z.string() })
    .partial()
    .optional(),
});

const count = z.int().min(0);
const named = z.object({ name: z.string(), unit: z.string().optional() });
const leftOut = z.object({ outside: count, missing: count, unweighed: count });

export const histData = seriesSchema
  .extend({
    field: named.extend({
      description: z.string().optional(),
      holds: z.enum(['numbers', 'integers', 'times']),
    }),
    weight: named.optional(),
    log: z.boolean(),
    /** A whole number, from which the edges and the brush count. */
    origin: z.string().max(41).optional(),
    edges: float64s,
    /** How many rows are in the bins. */
    rows: count,
    leftOut: z.object({ shown: leftOut, whole: leftOut }).optional(),
    /** For a cumulative one with rows outside its range: each series below it, and above it. */
    beyond: seriesSchema.refine((series) => allHaveLength(series, 2)).optional(),
    /** What a `range` step that is selected here applies to. */
    brushed: z.string().optional(),
    brush: z.tuple([z.number(), z.number()]).optional(),
  })
  .refine(
    (data) => data.edges.length > 1 && allHaveLength(data, data.edges.length - 1),
    'Each bin needs two edges',
  )
  .refine(
    ({ edges, log }) => edges.every((edge) => Number.isFinite(edge) && (!log || edge > 0)),
    'The edges do not fit on the axis',
  );

export type HistLook = z.output<typeof histLook>;
export type HistData = z.output<typeof histData>;
export type LeftOut = z.output<typeof leftOut>;
