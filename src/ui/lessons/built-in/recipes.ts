import { type LessonPage } from '../../../engine/recipe/recipe';
import { newSheet, type Sheet } from '../../../engine/recipe/sheet';
import { type Language, LANGUAGES } from '../../workspace/state/settings';
import { LESSON_IDS, type LessonId, lessonTitles } from '../catalogue';
import { turnedTo } from '../pages';
import { flights } from './flights';
import type { BuiltInLesson } from './lesson';
import { milkyWay } from './milky-way';
import { partitions } from './partitions';
import { planets } from './planets';
import { shells } from './shells';
import { telescope } from './telescope';
import { wordCount } from './word-count';

const LESSONS: Record<LessonId, BuiltInLesson> = {
  planets,
  'milky-way': milkyWay,
  telescope,
  partitions,
  shells,
  words: wordCount,
  flights,
};

/** A built-in lesson as an ordinary recipe, at its first page. */
export function builtInRecipe(
  id: LessonId,
  language: Language,
): Sheet & Pick<BuiltInLesson, 'origin'> {
  const { origin, pages } = LESSONS[id];
  const lesson = pages.map(({ scene, [language]: [title, text] }) => {
    const {
      steps = [],
      views = [],
      about,
      ...layout
    } = typeof scene === 'function' ? scene(language) : scene;
    const panels = { drawer: { open: false }, ...layout.panels, lesson: { about } };
    return { title, text, steps, subsets: [], views, layout: { ...layout, panels } };
  });
  return { ...turnedTo(newSheet({ title: lessonTitles[language][id], lesson }), 0), origin };
}

/** These pages in another language, if they are a built-in lesson that nobody has changed. */
export function translated(pages: LessonPage[], to: Language): LessonPage[] | undefined {
  const isIn = (id: LessonId, language: Language): boolean =>
    LESSONS[id].pages[0][language][0] === pages[0]?.title &&
    JSON.stringify(builtInRecipe(id, language).lesson) === JSON.stringify(pages);
  const languages = Object.keys(LANGUAGES) as Language[];
  const found = LESSON_IDS.find((id) => languages.some((language) => isIn(id, language)));
  return found && builtInRecipe(found, to).lesson;
}
