import { X } from 'lucide-react';
import { lazy, type ReactElement, useState } from 'react';
import type { Source } from '../../../engine/bytes';
import { Alert, Guard } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { useStore } from '../state/store';
import { shellMessages } from './messages';

const ReopenDialog = lazy(() => import('../tables/ReopenDialog'));

/** The error of the last thing that the user asked for. */
export function FailureBanner(): ReactElement {
  const [words, { close }] = [useText(shellMessages), useText(common)];
  const failure = useStore((state) => state.failure);
  const [reopening, setReopening] = useState<Source[]>();
  const dismiss = (): void => useStore.setState({ failure: null });
  return (
    <>
      {failure && (
        <div className="failure">
          <Alert message={failure.message}>
            {failure.sources?.some(({ size }) => size > 0) && (
              <Button onClick={() => (setReopening(failure.sources), dismiss())}>
                {words.readAgain}
              </Button>
            )}
            <Button icon={X} label={close} onClick={dismiss} />
          </Alert>
        </div>
      )}
      {reopening && (
        <Guard>
          <ReopenDialog sources={reopening} onClose={() => setReopening(undefined)} />
        </Guard>
      )}
    </>
  );
}
