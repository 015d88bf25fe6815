import type { ReactElement } from 'react';
import { Button } from '../kit/Button';
import { Dialog } from '../kit/Dialog';
import { useText } from '../kit/text';
import { common } from '../kit/messages';
import { askMessages } from './ask-messages';
import './share.css';

export default function ConsentDialog({
  url,
  answer,
}: {
  url: string;
  answer(agreed: boolean): void;
}): ReactElement {
  const [words, { cancel }] = [useText(askMessages), useText(common)];
  const { host, href } = new URL(url);
  return (
    <Dialog title={words.consent} onClose={() => answer(false)}>
      <p>{words.why(host)}</p>
      <pre className="share-command">{href}</pre>
      <div className="row share-actions">
        <div className="row">
          <Button onClick={() => answer(false)}>{cancel}</Button>
          <Button look="primary" data-testid="agree" onClick={() => answer(true)}>
            {words.fetch(host)}
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
