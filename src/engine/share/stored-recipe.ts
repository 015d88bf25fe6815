import { z } from 'zod';
import { recipeSchema } from '../recipe/recipe';
import { type Sheet, sheetOf } from '../recipe/sheet';
import { fromVersion1, version1Schema } from '../recipe/version-1';

/**
 * A recipe of any released version, read as the sheet of its first table. A new version adds its
 * migration here, and a fixture beside the tests.
 */
export const storedRecipeSchema: z.ZodType<Sheet, unknown> = z
  .discriminatedUnion('skysift', [version1Schema, recipeSchema])
  .transform((stored) => sheetOf(stored.skysift === 1 ? fromVersion1(stored) : stored));
