import { CircleAlert, Download, Info, X } from 'lucide-react';
import { type ReactElement } from 'react';
import { Button } from '../../kit/Button';
import { Dialog } from '../../kit/Dialog';
import { common } from '../../kit/messages';
import { useText } from '../../kit/text';
import { storageMessages } from './messages';
import { Needs } from './Needs';
import { QuestionDialog } from './QuestionDialog';
import { offerWorkspaceFile, useStorage } from './state';
import './storage.css';
import WorkspacePanel from './WorkspacePanel';

/** All that storage has to say or to ask, under the header. */
export default function StorageBars(): ReactElement {
  const [words, { close }] = [useText(storageMessages), useText(common)];
  const { trouble, isTroubleSeen, note, question, isSavingFile, storesNothing } = useStorage();
  const why = trouble ? words[trouble] : storesNothing && words.storesNothing;
  return (
    <section className="storage-bars" aria-label={words.workspace}>
      {trouble && !isTroubleSeen && (
        <div className="message" data-kind="error">
          <CircleAlert aria-hidden />
          <p role="alert">{words[trouble]}</p>
          <Button icon={Download} onClick={offerWorkspaceFile}>
            {words.saveFile}
          </Button>
          <Button
            icon={X}
            label={close}
            onClick={() => useStorage.setState({ isTroubleSeen: true })}
          />
        </div>
      )}
      {note && (
        <div className="message" data-kind="question" data-testid="storage-note">
          <Info aria-hidden />
          <p role="status">
            {note.kind === 'uncopied' ? words.uncopied(note.name) : words.openElsewhere}
          </p>
          <Button icon={X} label={close} onClick={() => useStorage.setState({ note: undefined })} />
        </div>
      )}
      <Needs />
      {question && <QuestionDialog {...question} />}
      {isSavingFile && (
        <Dialog title={words.saveFile} onClose={() => useStorage.setState({ isSavingFile: false })}>
          {why && <p>{why}</p>}
          <WorkspacePanel />
        </Dialog>
      )}
    </section>
  );
}
