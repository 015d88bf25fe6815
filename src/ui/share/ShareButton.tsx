import { Share2 } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import { Button } from '../kit/Button';
import { defineText, useText } from '../kit/text';
import { editSheet, useDoc } from '../workspace/state/doc';
import { tableName } from '../workspace/state/store';
import { type Shared, SharedContext } from './shared';
import './share.css';

const ShareDialog = lazy(() => import('./ShareDialog'));

const words = defineText({ en: 'Share', es: 'Compartir', fr: 'Partager' });

export function ShareButton({ shared }: { shared: Shared }): ReactElement {
  const title = useText(words);
  const [open, setOpen] = useState(false);
  return (
    <SharedContext value={shared}>
      <Button
        look="primary"
        icon={Share2}
        className="share-button"
        data-testid="share"
        onClick={() => setOpen(true)}
      >
        <span>{title}</span>
      </Button>
      <Suspense>{open && <ShareDialog title={title} onClose={() => setOpen(false)} />}</Suspense>
    </SharedContext>
  );
}

/** The button for the current table. */
export function ShareTable(): ReactElement {
  const doc = useDoc((whole) => whole);
  const edit: Shared['edit'] = (change) => void editSheet(change);
  return <ShareButton shared={{ sheet: doc.sheet, table: tableName(doc), edit, doc }} />;
}
