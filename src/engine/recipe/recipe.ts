/** Version 2 of the recipe, as it is stored. The program works on it a table at a time: see `sheet.ts`. */
import { z } from 'zod';
import { readOptionsSchema } from '../formats/read-options';
import { positionSchema } from '../table/position';
import { layoutSchema, lookSchema } from './layout';
import { originSchema } from './origins';
import { stepSchema } from './steps';
import { MAX_SUBSETS, subsetSchema } from './subsets';

export const RECIPE_VERSION = 2;

/** It starts with a letter, since JSON objects put keys that are numbers first. */
const tableId = z.string().regex(/^[a-z][a-z0-9-]{0,63}$/);
const steps = z.array(stepSchema).max(1000);
const subsets = z.array(subsetSchema).max(MAX_SUBSETS);

export const tableSchema = z.strictObject({
  /** What the user calls the table, in place of the name that it has from its files. */
  name: z.string().min(1).optional(),
  origin: originSchema.optional(),
  read: readOptionsSchema.default({}),
  /** What is left out is detected; null means that the table has no position. */
  position: positionSchema.partial().nullable().default({}),
  steps: steps.default([]),
  subsets: subsets.default([]),
  /** For `random()`, `gaussian()` and samples. */
  seed: z.int().default(0),
});

export const analysisSpecSchema = z.strictObject({
  /** Unique among the views of its table. It also names the output file. */
  id: z.string().regex(/^[a-z0-9][a-z0-9-]{0,63}$/),
  kind: z.string(),
  /** Checked against the schema of the analysis of that kind. */
  params: z.record(z.string(), z.unknown()).default({}),
});

/** An analysis and how it is shown. */
export const viewSchema = analysisSpecSchema.extend({
  look: lookSchema.optional(),
  /** The second table of an analysis that takes one. */
  with: tableId.optional(),
  /** Other tables that are drawn on top. */
  layers: z
    .array(z.strictObject({ table: tableId, look: lookSchema.optional() }))
    .max(20)
    .optional(),
});

export function hasUniqueIds(views: { id: string; table?: string }[]): boolean {
  return new Set(views.map(({ id, table }) => `${table} ${id}`)).size === views.length;
}

export const UNIQUE_IDS = 'Ids must be unique';

/** One page of a lesson: some text, and what it sets for the first table. */
export const lessonPageSchema = z.strictObject({
  title: z.string(),
  text: z.string(),
  steps: steps.optional(),
  subsets: subsets.optional(),
  views: z.array(viewSchema).max(100).refine(hasUniqueIds, UNIQUE_IDS).optional(),
  layout: layoutSchema.optional(),
});

/** The tables that a view uses besides its own. */
export function tablesUsedBy(view: View): string[] {
  return [...(view.with ? [view.with] : []), ...(view.layers ?? []).map(({ table }) => table)];
}

export const recipeSchema = z
  .strictObject({
    skysift: z.literal(RECIPE_VERSION),
    title: z.string().optional(),
    /** The first is the one on screen, and the one whose files `skysift run` is given. */
    tables: z.record(tableId, tableSchema).prefault({ main: {} }),
    /** A view that names no table is of the first. */
    views: z
      .array(viewSchema.extend({ table: tableId.optional() }))
      .max(400)
      .default([]),
    /** By table. */
    layout: z.record(tableId, layoutSchema).default({}),
    lesson: z.array(lessonPageSchema).max(100).optional(),
  })
  .check(({ value, issues }) => {
    const refuse = (path: string, message: string): void =>
      void issues.push({ code: 'custom', path: [path], message, input: value });
    const ids = Object.keys(value.tables);
    const views = value.views.map((view) => ({ ...view, table: view.table ?? ids[0] }));
    const taught = value.lesson?.flatMap((page) => page.views ?? []) ?? [];
    const named = {
      views: [...views.map(({ table }) => table), ...views.flatMap(tablesUsedBy)],
      layout: Object.keys(value.layout),
      lesson: taught.flatMap(tablesUsedBy),
    };
    if (ids.length === 0) return refuse('tables', 'There must be a table');
    if (!hasUniqueIds(views)) refuse('views', UNIQUE_IDS);
    for (const [part, tables] of Object.entries(named)) {
      const unknown = tables.find((id) => !ids.includes(id));
      if (unknown !== undefined) refuse(part, `There is no table "${unknown}"`);
    }
  });

export type Recipe = z.infer<typeof recipeSchema>;
export type TableSpec = z.infer<typeof tableSchema>;
export type AnalysisSpec = z.infer<typeof analysisSpecSchema>;
export type View = z.infer<typeof viewSchema>;
export type LessonPage = z.infer<typeof lessonPageSchema>;
