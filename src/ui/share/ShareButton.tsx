import { Share2 } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import { Button } from '../kit/Button';
import { defineText, useText } from '../kit/text';
import './share.css';

const ShareDialog = lazy(() => import('./ShareDialog'));

const words = defineText({ en: 'Share', es: 'Compartir', fr: 'Partager' });

export function ShareButton(): ReactElement {
  const title = useText(words);
  const [open, setOpen] = useState(false);
  return (
    <>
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
    </>
  );
}
