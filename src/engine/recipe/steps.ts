import { z } from 'zod';
import { customFrameSchema } from '../sky/custom-frame-schema';
import { FRAMES } from '../sky/frame-names';

const frame = z.enum(FRAMES).default('icrs');
const latDeg = z.number().min(-90).max(90);

export const coneSchema = z.strictObject({
  lonDeg: z.number(),
  latDeg,
  radiusDeg: z.number().min(0).max(180),
});

const common = {
  /** What to call the step, in place of its expression. */
  label: z.string().optional(),
  /** The id of the view in which this was selected. It filters all but that one. */
  from: z.string().optional(),
};

/** One step between the file and the analyses. `column` is a column's name or an expression. */
export const stepSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('derive'),
    name: z.string().min(1),
    expression: z.string(),
    unit: z.string().optional(),
    label: common.label,
  }),
  z.strictObject({
    kind: z.literal('select'),
    columns: z.array(z.string()).min(1),
    label: common.label,
  }),
  z.strictObject({ kind: z.literal('where'), expression: z.string(), ...common }),
  /** Both ends are included. Times are Unix seconds. */
  z.strictObject({
    kind: z.literal('range'),
    column: z.string(),
    min: z.number(),
    max: z.number(),
    ...common,
  }),
  /** Values are given as they print. */
  z.strictObject({
    kind: z.literal('values'),
    column: z.string(),
    values: z.array(z.string().nullable()).min(1),
    ...common,
  }),
  z.strictObject({ kind: z.literal('cone'), ...coneSchema.shape, frame, ...common }),
  /** A box with `lonMinDeg` above `lonMaxDeg` crosses longitude 0. */
  z.strictObject({
    kind: z.literal('box'),
    lonMinDeg: z.number(),
    lonMaxDeg: z.number(),
    latMinDeg: latDeg,
    latMaxDeg: latDeg,
    frame,
    /** In place of `frame`: the edges are in phi1 and phi2. */
    customFrame: customFrameSchema.optional(),
    ...common,
  }),
  z.strictObject({
    kind: z.literal('polygon'),
    vertices: z
      .array(z.tuple([z.number(), latDeg]))
      .min(3)
      .max(1000),
    frame,
    ...common,
  }),
  /** A polygon in a plot of `y` against `x`. Its edges are straight as drawn, on logarithmic axes too. */
  z.strictObject({
    kind: z.literal('inside'),
    x: z.string(),
    y: z.string(),
    vertices: z
      .array(z.tuple([z.number(), z.number()]))
      .min(3)
      .max(1000),
    xLog: z.boolean().optional(),
    yLog: z.boolean().optional(),
    ...common,
  }),
  z.strictObject({ kind: z.literal('sample'), fraction: z.number().min(0).max(1), ...common }),
]);

export type Step = z.infer<typeof stepSchema>;
export type FilterStep = Exclude<Step, { kind: 'derive' | 'select' }>;

export function isFilter(step: Step): step is FilterStep {
  return step.kind !== 'derive' && step.kind !== 'select';
}

/** Whether a step selects a part of the sky. */
export function isRegion(step: Step): step is Extract<Step, { kind: 'cone' | 'box' | 'polygon' }> {
  return step.kind === 'cone' || step.kind === 'box' || step.kind === 'polygon';
}

/** The steps that apply to one analysis: a selection does not filter the view it was made in. */
export function stepsFor(steps: readonly Step[], analysisId: string): Step[] {
  return steps.filter((step) => !isFilter(step) || step.from !== analysisId);
}
