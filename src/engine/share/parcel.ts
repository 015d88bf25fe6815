import { validateRecipe } from '../recipe/parse';
import { type Recipe, RECIPE_VERSION, recipeSchema } from '../recipe/recipe';
import { conform, parseJson, requireVersion } from './check';
import { type Results, resultsText, validateResults } from './results';

/** What a link or a reloaded tab holds: a recipe, alone or with results. */
export type Parcel = Recipe | Results;

export function hasResults(parcel: object): parcel is Results {
  return 'skysiftResults' in parcel;
}

export function parcelText(parcel: Parcel): string {
  return hasResults(parcel) ? resultsText(parcel) : JSON.stringify(parcel);
}

export async function parseParcel(text: string, file: string): Promise<Parcel> {
  const value = Object(parseJson(text, file)) as { skysift?: unknown };
  if (!hasResults(value)) {
    requireVersion(value.skysift, RECIPE_VERSION, file);
    return validateRecipe(conform(recipeSchema, value, file), file);
  }
  const results = validateResults(value, file);
  await validateRecipe(results.recipe, file);
  return results;
}
