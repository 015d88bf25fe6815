import { z } from 'zod';
import { skyViewSchema } from '../figure/sky-view';
import { readOptionsSchema } from '../formats/read-options';
import { positionSchema } from '../table/position';
import { stepSchema } from './steps';

export const RECIPE_VERSION = 1;

/** Where the page got the data. The command line takes its files as arguments. */
const originSchema = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('sample'),
    id: z.string(),
    /** The size of a simulated sample. */
    rows: z.int().min(1).max(1e9).optional(),
  }),
  z.strictObject({ kind: z.literal('url'), url: z.url({ protocol: /^https?$/ }) }),
  z.strictObject({ kind: z.literal('files'), name: z.string() }),
]);

/** The part of a recipe that turns files into rows. */
const preparationSchema = z.strictObject({
  /** What the user calls the table, in place of the name that it has from its files. */
  name: z.string().min(1).optional(),
  read: readOptionsSchema.default({}),
  /** What is left out is detected; null means that the table has no position. */
  position: positionSchema.partial().nullable().default({}),
  steps: z.array(stepSchema).max(1000).default([]),
  /** For `random()`, `gaussian()` and samples. */
  seed: z.int().default(0),
});

const analysisSpecSchema = z.strictObject({
  /** Unique in the recipe. It also names the analysis's output file. */
  id: z.string().regex(/^[a-z0-9][a-z0-9-]{0,63}$/),
  kind: z.string(),
  /** Checked against the schema of the analysis of that kind. */
  params: z.record(z.string(), z.unknown()).default({}),
});

const viewSchema = z.strictObject({
  sky: skyViewSchema.prefault({}),
  /** The id of the open panel. */
  panel: z.string().optional(),
  /** How each panel shows its results, by the panel's id. These change no result. */
  panels: z.record(z.string(), z.record(z.string(), z.json())).default({}),
});

const analysesSchema = z
  .array(analysisSpecSchema)
  .max(100)
  .refine((all) => new Set(all.map(({ id }) => id)).size === all.length, 'Ids must be unique');

/** One page of a lesson: some text, and the parts of the recipe that its button sets. */
const lessonPageSchema = z.strictObject({
  title: z.string(),
  text: z.string(),
  steps: z.array(stepSchema).max(1000).optional(),
  analyses: analysesSchema.optional(),
  view: viewSchema.optional(),
});

export const recipeSchema = z.strictObject({
  skysift: z.literal(RECIPE_VERSION),
  title: z.string().optional(),
  origin: originSchema.optional(),
  ...preparationSchema.shape,
  /** The second table of a crossmatch. */
  other: preparationSchema.extend({ origin: originSchema.optional() }).optional(),
  analyses: analysesSchema.default([]),
  view: viewSchema.prefault({}),
  lesson: z.array(lessonPageSchema).max(100).optional(),
});

export type Recipe = z.infer<typeof recipeSchema>;
export type RecipeInput = Omit<z.input<typeof recipeSchema>, 'skysift'>;
export type Preparation = z.infer<typeof preparationSchema>;
export type AnalysisSpec = z.infer<typeof analysisSpecSchema>;
export type Origin = z.infer<typeof originSchema>;
export type LessonPage = z.infer<typeof lessonPageSchema>;

export function newRecipe(parts: RecipeInput = {}): Recipe {
  return recipeSchema.parse({ skysift: RECIPE_VERSION, ...parts });
}
