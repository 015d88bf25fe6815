import { z } from 'zod';
import { analysisSpecSchema, RECIPE_VERSION } from '../recipe/recipe';
import { recipeOf } from '../recipe/sheet';
import { SCALAR_TYPES } from '../table/field';
import { positionSchema } from '../table/position';
import type { StoredCell, StoredColumn } from '../table/stored';
import { storedRecipeSchema } from './stored-recipe';
import { conform, requireVersion } from './check';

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

const columnSchema = z
  .strictObject({
    name: z.string(),
    type: z.enum([...SCALAR_TYPES, 'list']),
    unit: z.string().optional(),
    description: z.string().optional(),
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

const resultSchema = z.strictObject({
  /** A map's `nside`, `frame` and `order` are filled in. */
  spec: analysisSpecSchema,
  /** What the command would print. */
  table: tableSchema,
});

const resultsSchema = z
  .strictObject({
    skysiftResults: z.literal([1, RESULTS_VERSION]),
    recipe: storedRecipeSchema,
    /** The name of the table that was analysed. */
    table: z.string(),
    /** How many of its rows the results were made from. */
    rows: z.int().min(0),
    /** The position that was mapped, where its choice was not plain. */
    position: positionSchema.optional(),
    /** Which of the columns and expressions in the recipe are times. Results have them as Unix seconds. */
    times: z.array(z.string()).optional(),
    results: z.array(resultSchema).max(100),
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
  const results = all.results.map((result) => ({
    ...result,
    table: { ...result.table, columns: result.table.columns.map(inSteps) },
  }));
  return JSON.stringify({
    ...all,
    skysiftResults: RESULTS_VERSION,
    recipe: recipeOf(sheet),
    results,
  });
}
