import { BookOpen, Pencil } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../kit/Button';
import { useText } from '../kit/text';
import { editSheet } from '../workspace/state/doc';
import { currentOf, useStore } from '../workspace/state/store';
import { setCardMode } from './card-state';
import { LessonButtons } from './LessonButtons';
import { withPageAdded } from './pages';
import { lessonMessages } from './messages';

export default function LessonMenu({ close }: { close(): void }): ReactElement {
  const words = useText(lessonMessages);
  const doc = useStore(currentOf);
  const hasOwn = Boolean(doc?.sheet.lesson?.length);
  function showOwn(id: number): void {
    close();
    setCardMode(id, hasOwn ? 'reading' : 'editing');
    if (!hasOwn) void editSheet((sheet) => withPageAdded(sheet, words.newPage));
  }
  return (
    <div className="menu">
      <LessonButtons look="quiet" onStart={close} />
      {doc && (
        <>
          <hr />
          <Button look="quiet" icon={hasOwn ? BookOpen : Pencil} onClick={() => showOwn(doc.id)}>
            {hasOwn ? words.show : words.write}
          </Button>
        </>
      )}
    </div>
  );
}
