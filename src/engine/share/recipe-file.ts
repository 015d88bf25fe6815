import type { z } from 'zod';
import { InputError, messageOf } from '../errors';
import { loadAnalysis } from '../job/analyses';
import { type Recipe, RECIPE_VERSION, recipeSchema } from '../recipe/recipe';

const REMEDY = 'Correct it, or save the recipe again from the page.';

function check<T>(schema: z.ZodType<T>, value: unknown, file: string, path: string[]): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const place = [...path, ...issue.path].join('.');
  throw new InputError({ file, place, cause: `${issue.message}.`, remedy: REMEDY });
}

/**
 * Validates a recipe from a file or a link. A new version adds its migration here, and a fixture
 * beside the tests, so that every released version keeps opening.
 */
export async function validateRecipe(value: unknown, file: string): Promise<Recipe> {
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
  const recipe = check(recipeSchema, value, file, []);
  const lessonSpecs = recipe.lesson?.flatMap((page) => page.analyses ?? []) ?? [];
  for (const { id, kind, params } of [...recipe.analyses, ...lessonSpecs]) {
    check((await loadAnalysis(kind)).params, params, file, ['analyses', id]);
  }
  return recipe;
}

export async function parseRecipe(text: string, file: string): Promise<Recipe> {
  try {
    return await validateRecipe(JSON.parse(text), file);
  } catch (error) {
    // A RangeError is the stack running out on absurdly nested JSON.
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    const cause = `The recipe is not valid JSON (${messageOf(error)}).`;
    throw new InputError({ file, cause, remedy: REMEDY });
  }
}

export function recipeText(recipe: Recipe): string {
  return `${JSON.stringify(recipe, null, 2)}\n`;
}
