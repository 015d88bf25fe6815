import { Download } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { messageOf } from '../../../engine/errors';
import { keyOf } from '../../../engine/share/file-facts';
import { Alert } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { Checkbox } from '../../kit/inputs';
import { common } from '../../kit/messages';
import { useText } from '../../kit/text';
import { formatBytes } from '../../profiler/format';
import { isAbort } from '../state/store';
import { storageMessages } from './messages';
import { snapshot } from './snapshot';
import './storage.css';
import { bytesOf, dataAtHand, saveWorkspaceFile } from './workspace-file';

/** More data than this go into the file only if the user asks. */
const USUAL_DATA_BYTES = 100e6;

/** Saves the workspace as one file. A dialog covers the page's banner, so an error is shown here. */
export default function WorkspacePanel(): ReactElement | null {
  const [words, { working }] = [useText(storageMessages), useText(common)];
  const [choice, setChoice] = useState<boolean>();
  const [state, setState] = useState<{ busy?: boolean; error?: string }>({});
  const workspace = snapshot();
  if (!workspace) return null;
  const { tables } = workspace;
  const data = dataAtHand(workspace);
  const withData = choice ?? bytesOf(data) <= USUAL_DATA_BYTES;
  const keys = tables.flatMap(({ held }) => held.map(({ files }) => keyOf(files)));
  const isWhole = keys.every((key) => withData && data.has(key));
  const isFetched = tables.some(({ held, hosts, results }) => hosts[0] ?? !(held[0] ?? results));
  const save = async (): Promise<void> => {
    if (state.busy) return;
    setState({ busy: true });
    try {
      await saveWorkspaceFile(withData);
      setState({});
    } catch (error) {
      setState(isAbort(error) ? {} : { error: messageOf(error) });
    }
  };
  return (
    <>
      <ul className="storage-tables">
        {tables.map(({ name }, index) => (
          <li key={index}>{name}</li>
        ))}
      </ul>
      {data.size > 0 && (
        <Checkbox
          label={words.withData(formatBytes(bytesOf(data)))}
          value={withData}
          onChange={setChoice}
        />
      )}
      <p className="hint">
        {isWhole ? words.whole : withData && data.size > 0 ? words.someAbsent : words.asks}{' '}
        {isFetched && words.fetched}
      </p>
      {state.error && <Alert message={state.error} />}
      <div className="row storage-actions">
        <Button look="primary" icon={Download} aria-busy={state.busy} onClick={() => void save()}>
          {state.busy ? working : words.save}
        </Button>
      </div>
    </>
  );
}
