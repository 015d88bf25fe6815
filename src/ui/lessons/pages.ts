import { z } from 'zod';
import type { LessonPage, View } from '../../engine/recipe/recipe';
import { lookOf, type Sheet, withLook } from '../../engine/recipe/sheet';
import { subsetsAfter } from '../workspace/subsets/edits';

/** What a layout keeps of its lesson, as the panel `lesson`. */
const placeSchema = z.object({
  page: z.int().min(0).catch(0),
  /** The part that the page talks about. A narrow screen scrolls to it. */
  about: z.enum(['centre', 'side', 'drawer']).optional().catch(undefined),
});

export type Place = z.output<typeof placeSchema>;
type PageText = Pick<LessonPage, 'title' | 'text'>;

export function placeOf({ lesson = [], layout }: Sheet): Place {
  const place = placeSchema.parse(layout.panels.lesson ?? {});
  return { ...place, page: Math.max(0, Math.min(place.page, lesson.length - 1)) };
}

/** Shows another page's text, and leaves all else as it is. */
export function atPage(sheet: Sheet, page: number): Sheet {
  return withLook(sheet, 'lesson', { page });
}

/** The views of a page. One whose look the page does not give stays as it looks now. */
function viewsAt(sheet: Sheet, { views = sheet.views, layout }: LessonPage): View[] {
  if (!layout) return views.map((view) => ({ look: lookOf(sheet, view.id), ...view }));
  // A layout alone has the looks of the views among those of its panels.
  return views === sheet.views ? views.map(({ look: _, ...view }) => view) : views;
}

/** Turns to a page and sets the steps, subsets, views and layout that it has. */
export function turnedTo(sheet: Sheet, page: number): Sheet {
  const given = sheet.lesson?.[page];
  if (!given) return sheet;
  const { steps = sheet.steps, layout = sheet.layout } = given;
  const subsets = given.subsets ?? subsetsAfter(sheet, [], steps);
  return atPage({ ...sheet, steps, subsets, views: viewsAt(sheet, given), layout }, page);
}

function pageOfView(sheet: Sheet, { title, text }: PageText): LessonPage {
  const { steps, subsets, views, layout } = sheet;
  const { lesson: _, ...panels } = layout.panels;
  return { title, text, steps, subsets, views, layout: { ...layout, panels } };
}

/** Puts these pages in place of the current one. */
function replacing(sheet: Sheet, change: (page: LessonPage) => LessonPage[]): Sheet {
  const { page } = placeOf(sheet);
  return {
    ...sheet,
    lesson: sheet.lesson?.flatMap((one, at) => (at === page ? change(one) : [one])),
  };
}

export function withText(sheet: Sheet, text: Partial<PageText>): Sheet {
  return replacing(sheet, (page) => [{ ...page, ...text }]);
}

/** Makes the current page show what is on screen now. */
export function withViewKept(sheet: Sheet): Sheet {
  return replacing(sheet, (page) => [pageOfView(sheet, page)]);
}

/** Adds a page of what is on screen after the current one, or starts a lesson with it. */
export function withPageAdded(sheet: Sheet, title: string): Sheet {
  const { lesson = [] } = sheet;
  const at = Math.min(lesson.length, placeOf(sheet).page + 1);
  return atPage(
    { ...sheet, lesson: lesson.toSpliced(at, 0, pageOfView(sheet, { title, text: '' })) },
    at,
  );
}

export function withPageMoved(sheet: Sheet, to: number): Sheet {
  const { lesson = [] } = sheet;
  const { page } = placeOf(sheet);
  return atPage({ ...sheet, lesson: lesson.toSpliced(page, 1).toSpliced(to, 0, lesson[page]) }, to);
}

export function withoutLesson({ lesson: _, ...sheet }: Sheet): Sheet {
  const { lesson: __, ...panels } = sheet.layout.panels;
  return { ...sheet, layout: { ...sheet.layout, panels } };
}

export function withoutPage(sheet: Sheet): Sheet {
  const rest = replacing(sheet, () => []);
  return rest.lesson?.length ? turnedTo(rest, placeOf(rest).page) : withoutLesson(rest);
}
