import { Download, Table2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { z } from 'zod';
import type { Target } from '../../engine/job/job';
import type { Notice } from '../../engine/notice';
import { useHasRows } from '../workspace/state/doc';
import { openResult, saveResult, type Saving } from '../workspace/state/save';
import { Button } from './Button';
import { Dialog } from './Dialog';
import { Checkbox } from './inputs';
import { Notices } from './Notices';
import { Popover } from './Popover';
import { useText } from './text';
import { common } from './messages';

const FORMATS = {
  csv: 'CSV',
  parquet: 'Parquet',
  fits: 'FITS',
  votable: 'VOTable',
  arrow: 'Arrow',
};

/** A button that saves an analysis of the current table in any format, or opens it as a table. */
export function SaveMenu<Schema extends z.ZodObject, Result>({
  label,
  above,
  ...saving
}: Saving<Schema, Result> & {
  label?: string;
  above?(close: () => void): ReactElement;
}): ReactElement | null {
  const words = useText(common);
  const [verbatim, setVerbatim] = useState(false);
  const [losses, setLosses] = useState<Notice[]>([]);
  if (!useHasRows()) return null;
  const formats =
    saving.analysis.kind === 'map'
      ? { ...FORMATS, fits: words.healpixFits, moc: words.moc }
      : FORMATS;
  const save = (format: Target['format']): Promise<void> =>
    saveResult(saving, { format, verbatim }).then(setLosses);
  return (
    <>
      <Popover
        button={{
          icon: Download,
          label: label ?? words.save,
          'data-testid': `save-${saving.id ?? saving.analysis.kind}`,
        }}
      >
        {(close) => (
          <div className="menu">
            {above?.(close)}
            <p className="field-label">{words.saveAs}</p>
            {Object.entries(formats).map(([format, name]) => (
              <Button
                key={format}
                look="quiet"
                onClick={() => (close(), void save(format as Target['format']))}
              >
                {name}
              </Button>
            ))}
            <hr />
            <Button look="quiet" icon={Table2} onClick={() => (close(), void openResult(saving))}>
              {words.openAsTable}
            </Button>
            <Checkbox label={words.verbatim} value={verbatim} onChange={setVerbatim} />
          </div>
        )}
      </Popover>
      {losses.length > 0 && (
        <Dialog title={words.save} onClose={() => setLosses([])}>
          <Notices notices={losses} />
        </Dialog>
      )}
    </>
  );
}
