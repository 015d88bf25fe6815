import { z } from 'zod';
import type { LessonPage, Recipe } from '../../engine/recipe/recipe';

/** What a recipe's view keeps of its lesson, as the panel `lesson`. */
const placeSchema = z.object({
  page: z.int().min(0).catch(0),
  /** The part that the page talks about. A narrow screen scrolls to it. */
  about: z.enum(['centre', 'side', 'drawer']).optional().catch(undefined),
});

export type Place = z.output<typeof placeSchema>;
type PageText = Pick<LessonPage, 'title' | 'text'>;

export function placeOf({ lesson = [], view }: Recipe): Place {
  const place = placeSchema.parse(view.panels.lesson ?? {});
  return { ...place, page: Math.max(0, Math.min(place.page, lesson.length - 1)) };
}

/** Shows another page's text, and leaves all else as it is. */
export function atPage(recipe: Recipe, page: number): Recipe {
  const { panels } = recipe.view;
  return {
    ...recipe,
    view: { ...recipe.view, panels: { ...panels, lesson: { ...panels.lesson, page } } },
  };
}

/** Turns to a page and sets the steps, analyses and view that it has. */
export function turnedTo(recipe: Recipe, page: number): Recipe {
  const given = recipe.lesson?.[page];
  if (!given) return recipe;
  const { steps = recipe.steps, analyses = recipe.analyses, view = recipe.view } = given;
  return atPage({ ...recipe, steps, analyses, view }, page);
}

function pageOfView({ steps, analyses, view }: Recipe, { title, text }: PageText): LessonPage {
  const { lesson: _, ...panels } = view.panels;
  return { title, text, steps, analyses, view: { ...view, panels } };
}

/** Puts these pages in place of the current one. */
function replacing(recipe: Recipe, change: (page: LessonPage) => LessonPage[]): Recipe {
  const { page } = placeOf(recipe);
  return {
    ...recipe,
    lesson: recipe.lesson?.flatMap((one, at) => (at === page ? change(one) : [one])),
  };
}

export function withText(recipe: Recipe, text: Partial<PageText>): Recipe {
  return replacing(recipe, (page) => [{ ...page, ...text }]);
}

/** Makes the current page show what is on screen now. */
export function withViewKept(recipe: Recipe): Recipe {
  return replacing(recipe, (page) => [pageOfView(recipe, page)]);
}

/** Adds a page of what is on screen after the current one, or starts a lesson with it. */
export function withPageAdded(recipe: Recipe, title: string): Recipe {
  const { lesson = [] } = recipe;
  const at = Math.min(lesson.length, placeOf(recipe).page + 1);
  return atPage(
    { ...recipe, lesson: lesson.toSpliced(at, 0, pageOfView(recipe, { title, text: '' })) },
    at,
  );
}

export function withPageMoved(recipe: Recipe, to: number): Recipe {
  const { lesson = [] } = recipe;
  const { page } = placeOf(recipe);
  return atPage(
    { ...recipe, lesson: lesson.toSpliced(page, 1).toSpliced(to, 0, lesson[page]) },
    to,
  );
}

export function withoutLesson({ lesson: _, ...recipe }: Recipe): Recipe {
  const { lesson: __, ...panels } = recipe.view.panels;
  return { ...recipe, view: { ...recipe.view, panels } };
}

export function withoutPage(recipe: Recipe): Recipe {
  const rest = replacing(recipe, () => []);
  return rest.lesson?.length ? turnedTo(rest, placeOf(rest).page) : withoutLesson(rest);
}
