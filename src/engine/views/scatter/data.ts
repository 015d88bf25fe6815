/** All that a plot shows. Saved pages and links store it. */
import { z } from 'zod';
import type { analysis } from '../../analyses/scatter';
import { colourBySchema, numberColourSchema } from '../shared/colour-by';
import { anyNumber, colourSchema, float64s, uint32s } from '../shared/data-schemas';
import type { ViewSpec } from '../shared/view-kind';
import { compactSchema } from './compact';
import { MAX_FUNCTIONS, MAX_LABELS, type PlotLook } from './look';

/** With no more rows than this in view, each is a point. */
export const MAX_POINTS = 20_000;
/** The share of the rows in view inside each contour. */
export const ENCLOSED = [0.25, 0.5, 0.75, 0.9];
/** A step of the running median with fewer rows is left out. */
export const MEDIAN_ROWS = 3;
export const MAX_BINS = 1000;
const MAX_PIXELS = 2 ** 25;
const MAX_VERTICES = 200_000;

const count = z.int().min(0);

/** An axis as it was when the data were gathered. */
const axisSchema = z
  .object({
    /** The column or expression, as in the view's parameters. */
    value: z.string(),
    name: z.string(),
    unit: z.string().optional(),
    isTime: z.boolean(),
    isMagnitude: z.boolean(),
    log: z.boolean(),
    min: z.number(),
    max: z.number(),
    bins: z.int().min(1).max(MAX_BINS),
  })
  .refine(({ min, max, log }) => min < max && (!log || min > 0));

const errorsSchema = z.object({ low: compactSchema, high: compactSchema }).optional();

/** Single rows. `chunk` and `row` say where each is, for the `row` analysis. */
const pointsSchema = z.object({
  x: float64s.refine(({ length }) => length <= MAX_POINTS),
  y: float64s,
  chunk: uint32s,
  row: uint32s,
  /** What the expressions of the plot's `colour` and `size` gave. */
  colour: compactSchema.optional(),
  size: compactSchema.optional(),
  xError: errorsSchema,
  yError: errorsSchema,
});

/** The bins whose rows are not points. `index` counts along x, line by line from the least y. */
const cellsSchema = z.object({
  index: uint32s.refine(({ length }) => length <= MAX_BINS ** 2),
  count: uint32s,
  /** The mean of a number, or the commonest category. */
  colour: compactSchema.optional(),
});

/** Some rows in view: as points where they are sparse, and as cells where they are not. */
const seriesSchema = z.object({ rows: count, points: pointsSchema, cells: cellsSchema });

/** NaN breaks it. */
const lineSchema = z.object({
  x: float64s.refine(({ length }) => length <= MAX_VERTICES),
  y: float64s,
});

const fitSchema = z.object({
  /** Of the values as drawn: their log10 on a logarithmic axis, and MJD on a time axis. NaN if no line fits. */
  slope: anyNumber,
  intercept: anyNumber,
  slopeError: anyNumber,
  interceptError: anyNumber,
  /** The weighted mean of x, and the error of the line there. */
  pivot: anyNumber,
  pivotError: anyNumber,
  rows: count,
  /** With weights: the rows left out for want of an error, and the sum of squared residuals. */
  unweighed: count.optional(),
  chiSquared: anyNumber.optional(),
});

const layerSchema = z.object({
  name: z.string(),
  colour: colourSchema,
  line: lineSchema.optional(),
  series: seriesSchema.optional(),
  /** Its table is not open, or has not the columns; or its line is too long, and was cut. */
  problem: z.enum(['closed', 'columns', 'cut']).optional(),
});

const ends = z.tuple([z.number(), z.number()]);

/** What is selected in the plot itself. */
const outlineSchema = z.object({
  x: ends.optional(),
  y: ends.optional(),
  polygons: z.array(z.array(ends).max(20_000)).max(20),
});

const plotSchema = z.object({
  x: axisSchema,
  y: axisSchema,
  /** The rows that the selections of other views leave. */
  shown: seriesSchema,
  /** Those of them that are not drawn. */
  leftOut: z.object({ missing: count, notPositive: count, outside: count }),
  /** All rows, while some other view has a selection. */
  whole: seriesSchema.optional(),
  subsets: z.array(seriesSchema.extend({ name: z.string(), colour: colourSchema })).max(100),
  colour: colourBySchema.optional(),
  size: numberColourSchema.extend({ isMagnitude: z.boolean() }).optional(),
  /** The best first. */
  labels: z
    .array(z.object({ text: z.string(), x: z.number(), y: z.number(), chunk: count, row: count }))
    .max(MAX_LABELS)
    .optional(),
  contours: lineSchema.optional(),
  median: lineSchema.optional(),
  fit: fitSchema.optional(),
  functions: z
    .array(lineSchema.extend({ expression: z.string(), colour: colourSchema }))
    .max(MAX_FUNCTIONS)
    .optional(),
  layers: z.array(layerSchema).max(20).optional(),
  outline: outlineSchema.optional(),
});

/** Each series that has cells becomes an image. */
export const plotData = plotSchema.refine(
  ({ x, y, subsets, layers = [] }) =>
    x.bins * y.bins * (2 + subsets.length + layers.length) <= MAX_PIXELS,
);

export type PlotData = z.output<typeof plotData>;
export type PlotAxis = PlotData['x'];
export type Series = z.output<typeof seriesSchema>;
export type Line = z.output<typeof lineSchema>;
export type Layer = z.output<typeof layerSchema>;
export type PlotParams = z.input<typeof analysis.params>;
export type PlotView = ViewSpec<PlotParams, PlotLook>;
