import type { z } from 'zod';
import { InputError, messageOf } from '../errors';
import { loadAnalysis } from '../job/analyses';
import { takesSecondTable } from '../job/job';
import { inputsBehind, originName, type ResultOrigin } from '../recipe/origins';
import { recipeOf, type Sheet } from '../recipe/sheet';
import { customFrameSchema } from '../sky/custom-frame-schema';
import { storedRecipeSchema } from './stored-recipe';
import { RECIPE_VERSION } from '../recipe/recipe';

const REMEDY = 'Correct it, or save the recipe again from the page.';

function check<T>(schema: z.ZodType<T>, value: unknown, file: string, path: string[]): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const place = [...path, ...issue.path].join('.');
  throw new InputError({ file, place, cause: `${issue.message}.`, remedy: REMEDY });
}

async function checkResult(origin: ResultOrigin, file: string): Promise<void> {
  const analysis = await loadAnalysis(origin.analysis);
  const path = ['tables', originName(origin)];
  check(analysis.params, origin.params, file, path);
  const refuse = (cause: string): never => {
    throw new InputError({ file, place: path.join('.'), cause, remedy: REMEDY });
  };
  if (!(analysis.save ?? analysis.tabulate))
    refuse(`The analysis "${analysis.kind}" gives no table.`);
  const least = takesSecondTable(analysis, origin.params) ? 2 : 1;
  const { length } = origin.of;
  if (length < least || (length > least && analysis.needsOther !== 'many'))
    refuse(
      `"${analysis.kind}" takes ${least === 1 ? 'one table' : 'two tables'}, and "of" names ${length}.`,
    );
}

/** Refuses a sheet with a view or a result of an unknown kind, or with parameters that its analysis does not take. */
export async function checkViews(sheet: Sheet, file: string): Promise<Sheet> {
  const all = [sheet, ...sheet.others, ...(sheet.lesson ?? [])].flatMap(({ views = [] }) => views);
  for (const { id, kind, params, look } of all) {
    check((await loadAnalysis(kind)).params, params, file, ['views', id]);
    check(customFrameSchema.optional(), look?.customFrame, file, ['views', id, 'customFrame']);
  }
  const tables = [sheet, ...sheet.others];
  for (const { origin } of [...tables, ...tables.flatMap((one) => inputsBehind(one.origin))])
    if (origin?.kind === 'result') await checkResult(origin, file);
  return sheet;
}

/** A recipe of any released version, from a file. */
async function validateRecipe(value: unknown, file: string): Promise<Sheet> {
  const version = (value as { skysift?: unknown } | null)?.skysift;
  if (typeof version !== 'number') {
    throw new InputError({
      file,
      cause: 'This is not a Skysift recipe: it has no "skysift" version.',
      remedy: 'Save a recipe from the Share menu of the page.',
    });
  }
  if (version > RECIPE_VERSION) {
    throw new InputError({
      file,
      cause: `This recipe has version ${version}, and this Skysift reads up to ${RECIPE_VERSION}.`,
      remedy: 'Update Skysift.',
    });
  }
  return checkViews(check(storedRecipeSchema, value, file, []), file);
}

export async function parseRecipe(text: string, file: string): Promise<Sheet> {
  try {
    return await validateRecipe(JSON.parse(text), file);
  } catch (error) {
    // A RangeError is the stack running out on absurdly nested JSON.
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    const cause = `The recipe is not valid JSON (${messageOf(error)}).`;
    throw new InputError({ file, cause, remedy: REMEDY });
  }
}

export function recipeText(sheet: Sheet): string {
  return `${JSON.stringify(recipeOf(sheet), null, 2)}\n`;
}
