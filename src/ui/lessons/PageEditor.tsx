import { ArrowLeftToLine, ArrowRightToLine, Camera, Plus, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { LessonPage } from '../../engine/recipe/recipe';
import type { Sheet } from '../../engine/recipe/sheet';
import { Button } from '../kit/Button';
import { Field } from '../kit/inputs';
import { useText } from '../kit/text';
import { editSheet, useDoc } from '../workspace/state/doc';
import { attempt } from '../workspace/state/store';
import {
  withoutLesson,
  withoutPage,
  withPageAdded,
  withPageMoved,
  withText,
  withViewKept,
} from './pages';
import { lessonMessages } from './messages';

/** As many as a recipe may hold. */
const MAX_PAGES = 100;

const edit = (change: (sheet: Sheet) => Sheet): void => void attempt(() => editSheet(change));

/** Edits the current page in place, while the rest of the screen stays free to set up its view. */
export function PageEditor({ pages, page }: { pages: LessonPage[]; page: number }): ReactElement {
  const words = useText(lessonMessages);
  // All the typing on one page is one step to undo.
  const [gesture] = useState({});
  const type = (text: Partial<LessonPage>): void =>
    void editSheet((sheet) => withText(sheet, text), { gesture });
  const kept = useDoc(
    ({ sheet }) =>
      JSON.stringify(withViewKept(sheet).lesson?.[page]) === JSON.stringify(sheet.lesson?.[page]),
  );
  const moveTo = (to: number): void => edit((sheet) => withPageMoved(sheet, to));
  return (
    <div className="lesson-page lesson-editor">
      <Field bare label={words.title}>
        {(id) => (
          <input
            id={id}
            type="text"
            placeholder={words.title}
            value={pages[page].title}
            onChange={({ target }) => type({ title: target.value })}
          />
        )}
      </Field>
      <Field bare label={words.text}>
        {(id) => (
          <textarea
            id={id}
            rows={3}
            placeholder={words.text}
            value={pages[page].text}
            onChange={({ target }) => type({ text: target.value })}
          />
        )}
      </Field>
      <div className="row">
        <Button icon={Camera} disabled={kept} onClick={() => edit(withViewKept)}>
          {words.keepView}
        </Button>
        <Button
          icon={Plus}
          disabled={pages.length >= MAX_PAGES}
          onClick={() => edit((sheet) => withPageAdded(sheet, words.newPage))}
        >
          {words.addPage}
        </Button>
        <Button
          icon={ArrowLeftToLine}
          label={words.earlier}
          disabled={page === 0}
          onClick={() => moveTo(page - 1)}
        />
        <Button
          icon={ArrowRightToLine}
          label={words.later}
          disabled={page === pages.length - 1}
          onClick={() => moveTo(page + 1)}
        />
        <Button icon={Trash2} label={words.deletePage} onClick={() => edit(withoutPage)} />
        <Button look="quiet" onClick={() => edit(withoutLesson)}>
          {words.deleteLesson}
        </Button>
        <span className="hint">{words.sharing}</span>
      </div>
    </div>
  );
}
