import { Download, Table2 } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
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

interface ChoicesProps<Schema extends z.ZodObject, Result> {
  saving: Saving<Schema, Result>;
  autoFocus?: boolean;
  /** Entries that come before the formats. */
  children?: ReactNode;
  /** Gets what the format could not keep, which may be long after the menu has closed. */
  onLosses(losses: Notice[]): void;
  close(): void;
}

/** The formats to save in, as a menu. */
export function SaveChoices<Schema extends z.ZodObject, Result>({
  saving,
  autoFocus,
  children,
  onLosses,
  close,
}: ChoicesProps<Schema, Result>): ReactElement {
  const words = useText(common);
  const [verbatim, setVerbatim] = useState(false);
  const formats = ['map', 'combine'].includes(saving.analysis.kind)
    ? { ...FORMATS, fits: words.healpixFits, moc: words.moc }
    : FORMATS;
  const save = (format: Target['format']): Promise<void> =>
    saveResult(saving, { format, verbatim }).then(onLosses);
  return (
    <div className="menu">
      {children}
      <p className="field-label">{words.saveAs}</p>
      {Object.entries(formats).map(([format, name], at) => (
        <Button
          key={format}
          look="quiet"
          autoFocus={autoFocus && at === 0}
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
  );
}

export function Losses(props: { losses: Notice[]; onClose(): void }): ReactElement | null {
  const words = useText(common);
  if (props.losses.length === 0) return null;
  return (
    <Dialog title={words.save} onClose={props.onClose}>
      <Notices notices={props.losses} />
    </Dialog>
  );
}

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
  const [losses, setLosses] = useState<Notice[]>([]);
  if (!useHasRows()) return null;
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
          <SaveChoices saving={saving} onLosses={setLosses} close={close}>
            {above?.(close)}
          </SaveChoices>
        )}
      </Popover>
      <Losses losses={losses} onClose={() => setLosses([])} />
    </>
  );
}
