/** Version 2 of the recipe, as it is stored. The program works on it a table at a time: see `sheet.ts`. */
import { z } from 'zod';
import { layoutSchema, lookSchema } from './layout';
import { type Origin, storedOriginSchema } from './origins';
import {
  stepsSchema,
  subsetsSchema,
  tableIdSchema as tableId,
  type TableSettings,
  tableSettingsSchema,
} from './table-settings';

export const RECIPE_VERSION = 2;

/** How many times in all tables may go into one result, directly or not. */
const MAX_USES = 200;

const storedTableSchema = tableSettingsSchema.extend({ origin: storedOriginSchema.optional() });

export type StoredTableSpec = z.infer<typeof storedTableSchema>;

export interface TableSpec extends TableSettings {
  origin?: Origin;
}

export function tableSpecOf(table: TableSpec): TableSpec {
  const { name, origin, read, position, steps, subsets, seed } = table;
  return { name, origin, read, position, steps, subsets, seed };
}

/** What is wrong with the way in which a table is made from others, if anything. */
function faultOfInputs(tables: Record<string, StoredTableSpec>, id: string): string | undefined {
  const used = [id];
  for (const one of used) {
    if (!Object.hasOwn(tables, one)) return `There is no table "${one}"`;
    const { origin } = tables[one];
    if (origin?.kind !== 'result') continue;
    if (origin.of.includes(id)) return `The table "${id}" is made from itself`;
    if (used.push(...origin.of) > MAX_USES)
      return `The table "${id}" is made from more than ${MAX_USES} others`;
  }
  return undefined;
}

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
  steps: stepsSchema.optional(),
  subsets: subsetsSchema.optional(),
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
    /** The first is the one on screen, and the one that `skysift run` works on. */
    tables: z.record(tableId, storedTableSchema).prefault({ main: {} }),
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
    const fault = ids.map((id) => faultOfInputs(value.tables, id)).find(Boolean);
    if (fault) refuse('tables', fault);
    if (!hasUniqueIds(views)) refuse('views', UNIQUE_IDS);
    for (const [part, tables] of Object.entries(named)) {
      const unknown = tables.find((id) => !ids.includes(id));
      if (unknown !== undefined) refuse(part, `There is no table "${unknown}"`);
    }
  });

export type Recipe = z.infer<typeof recipeSchema>;
export type AnalysisSpec = z.infer<typeof analysisSpecSchema>;
export type View = z.infer<typeof viewSchema>;
export type LessonPage = z.infer<typeof lessonPageSchema>;
