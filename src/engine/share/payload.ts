import { storedRecipeSchema } from './stored-recipe';
import { checkViews } from './recipe-file';
import { recipeOf, type Sheet } from '../recipe/sheet';
import { RECIPE_VERSION } from '../recipe/recipe';
import { conform, parseJson, requireVersion } from './check';
import { type Results, resultsText, validateResults } from './results';

/** What a link or a reloaded tab holds: a recipe, alone or with results. */
export type Payload = Sheet | Results;

export function hasResults(payload: object): payload is Results {
  return 'skysiftResults' in payload;
}

export function payloadText(payload: Payload): string {
  return hasResults(payload) ? resultsText(payload) : JSON.stringify(recipeOf(payload));
}

export async function parsePayload(text: string, file: string): Promise<Payload> {
  const value = Object(parseJson(text, file)) as { skysift?: unknown };
  if (!hasResults(value)) {
    requireVersion(value.skysift, RECIPE_VERSION, file);
    return checkViews(conform(storedRecipeSchema, value, file), file);
  }
  const results = validateResults(value, file);
  await checkViews(results.sheet, file);
  return results;
}
