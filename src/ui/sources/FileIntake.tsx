import { type ChangeEvent, type ReactElement, useEffect, useState } from 'react';
import { useText } from '../kit/text';
import { droppedFiles, FILE_INPUT, FOLDER_INPUT, receiveFiles, receivePicked } from './files';
import { shellMessages } from '../workspace/layout/messages';

function onPicked({ target }: ChangeEvent<HTMLInputElement>): void {
  receivePicked(target.files);
  // So that picking the same file again counts as a change.
  target.value = '';
}

/** Takes files dropped anywhere on the page, and holds the inputs behind every Open button. */
export function FileIntake(): ReactElement {
  const words = useText(shellMessages);
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent, data: DataTransfer) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event, event.dataTransfer);
      };
      addEventListener(type, listener, listening);
    };
    on('dragover', () => setOver(true));
    on('dragleave', (event) => setOver(event.relatedTarget !== null));
    on('drop', (_, data) => {
      setOver(false);
      receiveFiles(droppedFiles(data));
    });
    return () => listening.abort();
  }, []);
  return (
    <>
      <input
        id={FILE_INPUT}
        data-testid={FILE_INPUT}
        type="file"
        multiple
        hidden
        aria-label={words.files}
        onChange={onPicked}
      />
      <input
        id={FOLDER_INPUT}
        data-testid={FOLDER_INPUT}
        type="file"
        hidden
        aria-label={words.folder}
        onChange={onPicked}
        {...{ webkitdirectory: '' }}
      />
      {over && <div className="drop-veil">{words.drop}</div>}
    </>
  );
}
