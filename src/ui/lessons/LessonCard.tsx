import { Check, ChevronLeft, ChevronRight, Pencil, RotateCcw, X } from 'lucide-react';
import { type ReactElement, useEffect, useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import type { LessonPage } from '../../engine/recipe/recipe';
import { Button } from '../kit/Button';
import { useText } from '../kit/text';
import { editSheet, useDoc } from '../workspace/state/doc';
import { useSettings } from '../workspace/state/settings';
import { attempt } from '../workspace/state/store';
import { translated } from './built-in/recipes';
import { setCardMode, useCardModes } from './card-state';
import './lessons.css';
import { PageEditor } from './PageEditor';
import { atPage, placeOf, turnedTo, withoutLesson } from './pages';
import { lessonMessages } from './messages';

/** A page whose steps do not fit the table says why, and does not bar the way to the next. */
function turnTo(page: number): void {
  void attempt(() =>
    editSheet((sheet) => turnedTo(sheet, page)).catch(async (refusal: unknown) => {
      await editSheet((sheet) => atPage(sheet, page));
      throw refusal;
    }),
  );
}

function Turning({
  page,
  pages,
  onFinish,
}: {
  page: number;
  pages: number;
  onFinish(): void;
}): ReactElement {
  const words = useText(lessonMessages);
  const last = page === pages - 1;
  return (
    <div className="lesson-turning">
      <Button icon={ChevronLeft} disabled={page === 0} onClick={() => turnTo(page - 1)}>
        {words.back}
      </Button>
      <Button
        look="primary"
        data-testid="lesson-next"
        onClick={last ? onFinish : () => turnTo(page + 1)}
      >
        {last ? words.finish : words.next}
        {last ? <Check aria-hidden /> : <ChevronRight aria-hidden />}
      </Button>
    </div>
  );
}

/** The lesson's page, in a strip above the workspace, so that it covers nothing. */
export default function LessonCard(): ReactElement | null {
  const words = useText(lessonMessages);
  const language = useSettings((settings) => settings.language);
  const id = useDoc((doc) => doc.id);
  const stored = useDoc((doc) => doc.sheet.lesson);
  const { page, about } = useDoc(useShallow((doc) => placeOf(doc.sheet)));
  const mode = useCardModes((modes) => modes[id] ?? 'reading');
  const builtIn = useMemo(() => stored && translated(stored, language), [stored, language]);
  const pages: LessonPage[] = builtIn ?? stored ?? [];
  useEffect(() => {
    if (about) document.querySelector(`.workspace > .${about}`)?.scrollIntoView();
  }, [page, about]);
  if (mode === 'closed' || pages.length === 0) return null;

  const editing = mode === 'editing';
  // A built-in lesson can be had again from the menu. Someone's own stays in the recipe.
  const close = (): void => (builtIn ? void editSheet(withoutLesson) : setCardMode(id, 'closed'));
  function toggleEditing(): void {
    setCardMode(id, editing ? 'reading' : 'editing');
    void editSheet((sheet) => ({ ...sheet, lesson: pages }), { gesture: 'quiet' });
  }
  return (
    <section className="lesson" aria-label={words.lesson} data-testid="lesson" data-page={page + 1}>
      {editing ? (
        <PageEditor key={page} pages={pages} page={page} />
      ) : (
        <div key={page} className="lesson-page" tabIndex={0}>
          <h2>{pages[page].title}</h2>
          <p>{pages[page].text}</p>
        </div>
      )}
      <div className="lesson-tools">
        <span className="hint" aria-hidden>
          {page + 1} / {pages.length}
        </span>
        <span className="visually-hidden" aria-live="polite">
          {words.pageOf(page + 1, pages.length)}
          {!editing && `: ${pages[page].title}`}
        </span>
        <Button icon={RotateCcw} label={words.reset} onClick={() => turnTo(page)} />
        <Button icon={Pencil} label={words.edit} aria-pressed={editing} onClick={toggleEditing} />
        <Button icon={X} label={words.close} onClick={close} />
      </div>
      <Turning page={page} pages={pages.length} onFinish={editing ? toggleEditing : close} />
    </section>
  );
}
