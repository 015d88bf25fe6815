import { FileArchive, FolderDown } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button } from '../../kit/Button';
import { useText } from '../../kit/text';
import { attempt } from '../../workspace/state/store';
import { directoryPicker } from './directory';
import { type Params, savePartitions } from './save';
import { partitionMessages } from './messages';

/** `files` is about how many there will be, for the progress bar. */
export function SaveButtons({ params, files }: { params: Params; files: number }): ReactElement {
  const words = useText(partitionMessages);
  const [busy, setBusy] = useState(false);
  const [saved, setSaved] = useState<string>();
  const hasFolders = directoryPicker() !== undefined;
  async function save(to: 'folder' | 'zip'): Promise<void> {
    setBusy(true);
    setSaved(undefined);
    setSaved(await attempt(() => savePartitions(params, to, files)));
    setBusy(false);
  }
  return (
    <>
      <div className="row">
        {hasFolders && (
          <Button
            icon={FolderDown}
            look="primary"
            disabled={busy}
            onClick={() => void save('folder')}
          >
            {words.toFolder}
          </Button>
        )}
        <Button
          icon={FileArchive}
          look={hasFolders ? 'plain' : 'primary'}
          disabled={busy}
          onClick={() => void save('zip')}
        >
          {words.toZip}
        </Button>
      </div>
      <p className="hint" role="status" data-testid="partitions-saved">
        {saved && words.saved(saved)}
      </p>
    </>
  );
}
