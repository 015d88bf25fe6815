import { FolderOpen } from 'lucide-react';
import { type ChangeEvent, type ReactElement, useRef, useState } from 'react';
import { originName } from '../../../engine/recipe/origins';
import { tableSpecOf } from '../../../engine/recipe/recipe';
import { newSheet, type OtherTable } from '../../../engine/recipe/sheet';
import { Button } from '../../kit/Button';
import { useText } from '../../kit/text';
import { namedFiles, pickWithHandles } from '../../sources/files';
import { dealFiles, heldBehind, missingFor } from '../state/held';
import { type NamedFile, openFiles, openOrigin, sourcesOfFiles } from '../state/open';
import type { Doc, Held } from '../state/store';
import { otherTableMessages } from './other-messages';

interface OpenFileProps {
  testId: string;
  isPrimary?: boolean;
  onFiles(files: NamedFile[]): void;
}

/** A button that picks files for another table than the one on screen. */
export function OpenFile({ testId, isPrimary, onFiles }: OpenFileProps): ReactElement {
  const words = useText(otherTableMessages);
  const input = useRef<HTMLInputElement>(null);
  function onPicked({ target }: ChangeEvent<HTMLInputElement>): void {
    const files = namedFiles(target.files);
    target.value = '';
    if (files.length > 0) onFiles(files);
  }
  return (
    <>
      <Button
        icon={FolderOpen}
        look={isPrimary ? 'primary' : 'plain'}
        onClick={() => pickWithHandles(onFiles, () => input.current?.click())}
      >
        {words.openFile}
      </Button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        data-testid={testId}
        aria-label={words.openFile}
        onChange={onPicked}
      />
    </>
  );
}

interface Props {
  table: OtherTable;
  testId: string;
  onOpened(doc: Doc): void;
}

/** Asks for a table that the recipe uses and that is not open, and opens it as the recipe says. */
export function WantedTable({ table, testId, onOpened }: Props): ReactElement {
  const words = useText(otherTableMessages);
  const [held, setHeld] = useState<Held[]>([]);
  const { origin } = table;
  const options = { background: true, sheet: newSheet(tableSpecOf(table)) };
  const opened = ([doc]: Doc[]): void => doc && onOpened(doc);
  const missing = missingFor(origin, held);
  const isResult = origin?.kind === 'result';

  function take(files: NamedFile[]): void {
    if (!isResult) return void openFiles(files, options).then(opened);
    const more = [...held, ...dealFiles(missing, sourcesOfFiles(files))];
    if (missingFor(origin, more).length > 0) return setHeld(more);
    setHeld([]);
    void openOrigin(origin, { ...options, held: more }).then(opened);
  }

  return (
    <div className="message" data-kind="question">
      <p>
        {words.wanted(originName(origin))}
        {isResult && missing.length > 0 && ` ${words.madeFrom(missing.map(originName).join(', '))}`}
      </p>
      {origin && missing.length === 0 && (
        <Button
          onClick={() =>
            void openOrigin(origin, { ...options, held: heldBehind(origin, held) }).then(opened)
          }
        >
          {words.fetch}
        </Button>
      )}
      {!(isResult && missing.length === 0) && <OpenFile testId={testId} onFiles={take} />}
    </div>
  );
}
