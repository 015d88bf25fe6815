import { z } from 'zod';
import { analysisSpecSchema, RECIPE_VERSION } from '../recipe/recipe';
import { recipeOf } from '../recipe/sheet';
import { SCALAR_TYPES } from '../table/field';
import { positionSchema } from '../table/position';
import type { StoredCell, StoredColumn } from '../table/stored';
import { storedRecipeSchema } from './stored-recipe';
import { conform, requireVersion } from './check';
import { pack, unpack } from './packed';

export const RESULTS_VERSION = 2;

/** As many as a whole sky has pixels at nside 512, and some more. */
export const MAX_STORED_ROWS = 4_000_000;

// Not `z.array`, which is slow on a million cells.
const cellsSchema = z.custom<StoredCell[]>(
  (cells) =>
    Array.isArray(cells) &&
    cells.length <= MAX_STORED_ROWS &&
    cells.every((cell) => cell === null || typeof cell !== 'object'),
  'Cells must be a list of numbers, texts, booleans and nulls',
);

function runningTotals(steps: StoredCell[]): number[] {
  let total = 0;
  return steps.map((step) => (total += Number(step)));
}

const fieldSchema = z.strictObject({
  name: z.string(),
  type: z.enum([...SCALAR_TYPES, 'list']),
  unit: z.string().optional(),
  ucd: z.string().optional(),
  description: z.string().optional(),
});

const columnSchema = fieldSchema
  .omit({ ucd: true })
  .extend({
    /** Each cell is the step from the one before, which makes pixel numbers compress to nothing. */
    steps: z.literal(true).optional(),
    cells: cellsSchema,
  })
  .transform(({ steps, ...column }) =>
    steps ? { ...column, cells: runningTotals(column.cells) } : column,
  );

const tableSchema = z.strictObject({
  /** How many rows there were. The columns may hold only the first of them. */
  rows: z.int().min(0),
  columns: z
    .array(columnSchema)
    .max(10_000)
    .refine(
      (all) => all.every(({ cells }) => cells.length === all[0].cells.length),
      'Columns must be of one length',
    ),
});

/** Null is the data of no view, so damage to one view's data leaves the others to be shown. */
function unpackedOrNull(packed: unknown): unknown {
  try {
    return unpack(packed);
  } catch {
    return null;
  }
}

const resultSchema = z.strictObject({
  /** Where there is no `data`, a map's `nside`, `frame` and `order` are filled in. */
  spec: analysisSpecSchema,
  /** What the command would print. */
  table: tableSchema.optional(),
  /** What its picture is drawn from. `openViews` checks it. */
  data: z.unknown().transform(unpackedOrNull).optional(),
});

const resultsSchema = z
  .strictObject({
    skysiftResults: z.literal([1, RESULTS_VERSION]),
    recipe: storedRecipeSchema,
    /** The name of the table that was analysed. */
    table: z.string(),
    /** How many of its rows the results were made from. */
    rows: z.int().min(0),
    /** How many it has before the filters. */
    allRows: z.int().min(0).optional(),
    /** How many are in each of the recipe's subsets, before any selection. */
    subsetRows: z.array(z.int().min(0)).max(100).optional(),
    /** Its columns after the recipe's steps. A link has only those that the recipe names. */
    fields: z.array(fieldSchema).max(100_000).optional(),
    /** Version 1 has it only where its choice was not plain. */
    position: positionSchema.optional(),
    /** In place of `fields`, version 1 lists the columns and expressions that are times. */
    times: z.array(z.string()).optional(),
    results: z.array(resultSchema).max(400),
    /** The first of those rows, where the user asked for them. */
    firstRows: tableSchema.optional(),
  })
  .transform(({ recipe: sheet, ...rest }) => ({ ...rest, sheet }));

/** A recipe and its results, without the rows: what links, saved pages and result files hold. */
export type Results = z.output<typeof resultsSchema>;
export type StoredResult = z.output<typeof resultSchema>;

/** A new version adds its migration here, and a fixture, so that every released one keeps opening. */
export function validateResults(value: unknown, file: string): Results {
  const given = value as { skysiftResults?: unknown; recipe?: { skysift?: unknown } } | null;
  requireVersion(given?.skysiftResults, RESULTS_VERSION, file);
  requireVersion(given?.recipe?.skysift, RECIPE_VERSION, file);
  return conform(resultsSchema, value, file);
}

function inSteps(column: StoredColumn): z.input<typeof columnSchema> {
  const cells = column.cells as number[];
  if (column.name !== 'pixel' || !cells.every((cell) => Number.isSafeInteger(cell) && cell >= 0))
    return column;
  return { ...column, steps: true, cells: cells.map((cell, row) => cell - (cells[row - 1] ?? 0)) };
}

export function resultsText({ sheet, ...all }: Results): string {
  const results = all.results.map(({ spec, table, data }) => ({
    spec,
    table: table && { ...table, columns: table.columns.map(inSteps) },
    data: data === undefined ? undefined : pack(data),
  }));
  return JSON.stringify({
    ...all,
    skysiftResults: RESULTS_VERSION,
    recipe: recipeOf(sheet),
    results,
  });
}
