import type { ReactElement } from 'react';
import { Button, type ButtonProps } from '../kit/Button';
import { useText } from '../kit/text';
import { attempt } from '../workspace/state/store';
import { LESSON_IDS, type LessonId, lessonTitles } from './catalogue';

/** A button for each built-in lesson. */
export function LessonButtons({
  look,
  onStart,
}: Pick<ButtonProps, 'look'> & { onStart?(): void }): ReactElement[] {
  const titles = useText(lessonTitles);
  function start(id: LessonId): void {
    onStart?.();
    void attempt(async () => (await import('./start')).startLesson(id));
  }
  return LESSON_IDS.map((id) => (
    <Button key={id} look={look} data-testid={`lesson-${id}`} onClick={() => start(id)}>
      {titles[id]}
    </Button>
  ));
}
