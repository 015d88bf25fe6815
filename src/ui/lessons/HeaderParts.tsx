import { GraduationCap } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { Guard } from '../kit/Alert';
import { Popover } from '../kit/Popover';
import { defineText, useText } from '../kit/text';
import { currentOf, useStore } from '../workspace/state/store';

const LessonMenu = lazy(() => import('./LessonMenu'));
const LessonCard = lazy(() => import('./LessonCard'));

const name = defineText({ en: 'Lessons', es: 'Lecciones', fr: 'Leçons' });

export function LessonsButton(): ReactElement {
  return (
    <Popover button={{ icon: GraduationCap, label: useText(name), 'data-testid': 'lessons' }}>
      {(close) => (
        <div className="lesson-menu">
          <Guard>
            <LessonMenu close={close} />
          </Guard>
        </div>
      )}
    </Popover>
  );
}

/** The current table's lesson, if it has one and the rows that its pages work on. It needs the workspace's `DocContext`. */
export function CurrentLesson(): ReactElement | null {
  const pages = useStore((state) => {
    const doc = currentOf(state);
    return !doc?.stored && doc?.sheet.lesson?.length;
  });
  return pages ? (
    <Guard>
      <LessonCard />
    </Guard>
  ) : null;
}
