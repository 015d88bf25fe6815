import { type ReactElement, useEffect, useState } from 'react';
import { Button } from '../../kit/Button';
import { useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { currentOf, tableName, useStore } from '../state/store';
import { shellMessages } from './messages';

/** Work that ends sooner than this shows no bar, so that brushing does not make one flicker. */
const SHOW_AFTER_MS = 250;

/** The progress of the oldest work under way, and the button that cancels all of it. */
export function ProgressBar(): ReactElement | null {
  const [words, { cancel, working }] = [useText(shellMessages), useText(common)];
  const oldest = useStore(({ activities }) => activities.values().next().value);
  const loading = useStore((state) => {
    const doc = currentOf(state);
    return doc?.loaded === false ? tableName(doc) : undefined;
  });
  const [shown, setShown] = useState(false);
  const startedMs = oldest?.startedMs;
  useEffect(() => {
    if (startedMs === undefined) return setShown(false);
    const timer = setTimeout(() => setShown(true), startedMs + SHOW_AFTER_MS - performance.now());
    return () => clearTimeout(timer);
  }, [startedMs]);
  if (!oldest || !shown) return null;
  const name = oldest.name ?? loading;
  return (
    <div className="progress" role="status">
      <span>{name ?? working}</span>
      <progress aria-label={words.progress} value={oldest.share} />
      <Button onClick={() => void import('../state/open').then(({ cancelAll }) => cancelAll())}>
        {cancel}
      </Button>
    </div>
  );
}
