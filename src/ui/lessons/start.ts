import { openOrigin } from '../workspace/state/open';
import { useSettings } from '../workspace/state/settings';
import { builtInRecipe } from './built-in/recipes';
import type { LessonId } from './catalogue';

/** Opens a lesson's sample as a table of its own, at the first page. */
export async function startLesson(id: LessonId): Promise<void> {
  const sheet = builtInRecipe(id, useSettings.getState().language);
  await openOrigin(sheet.origin, { sheet });
}
