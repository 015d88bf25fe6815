import { History, Trash2 } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { sizeOfAll } from '../../../engine/share/file-facts';
import { fileSetsOf, workspaceName } from '../../../engine/share/workspace';
import { Button } from '../../kit/Button';
import { useText } from '../../kit/text';
import { formatBytes } from '../../profiler/format';
import { useSettings } from '../state/settings';
import { attempt } from '../state/store';
import { storageMessages } from './messages';
import { deleteRecent, hostsOf, listRecent, type Recent, resumeRecent } from './recent';
import { noteChange, useStorage } from './state';
import './storage.css';

const FEW = 3;
const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;

function formatWhen(savedMs: number, language: string): string {
  const agoMs = Math.max(0, Date.now() - savedMs);
  if (agoMs >= 24 * HOUR_MS)
    return new Date(savedMs).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' });
  const relative = new Intl.RelativeTimeFormat(language, { numeric: 'auto' });
  if (agoMs < MINUTE_MS) return relative.format(0, 'second');
  return agoMs < HOUR_MS
    ? relative.format(-Math.floor(agoMs / MINUTE_MS), 'minute')
    : relative.format(-Math.floor(agoMs / HOUR_MS), 'hour');
}

function Entry({ recent }: { recent: Recent }): ReactElement {
  const words = useText(storageMessages);
  const language = useSettings((settings) => settings.language);
  const { record, workspace, fault = 'damaged', openIn } = recent;
  const name = workspace ? workspaceName(workspace) : words[fault];
  const tables = workspace?.tables.map((table) => table.name) ?? [];
  const hosts = workspace ? hostsOf(workspace) : [];
  const bytes = sizeOfAll([...fileSetsOf(workspace?.tables ?? []).values()].flat());
  const facts = [
    !openIn && formatWhen(record.savedMs, language),
    tables.length > 1 && words.tables(tables.length),
    bytes > 0 && formatBytes(bytes),
  ];
  const listed = tables.join(', ');
  return (
    <li className="card recent" data-testid="recent">
      <div className="recent-head">
        {workspace ? (
          <button
            type="button"
            className="card-button"
            data-testid="resume"
            title={listed}
            onClick={() => void attempt(() => resumeRecent(recent))}
          >
            <History aria-hidden />
            <span>{name}</span>
          </button>
        ) : (
          <strong>{name}</strong>
        )}
        <Button
          icon={Trash2}
          label={openIn === 'elsewhere' ? words.closeFirst : words.delete(name)}
          disabled={openIn === 'elsewhere'}
          onClick={() => void attempt(() => deleteRecent(recent, name))}
        />
      </div>
      {!workspace && <p>{words[`${fault}Why`]}</p>}
      {workspace && listed !== name && <p className="recent-tables">{listed}</p>}
      {hosts.length > 0 && <p>{words.fetches(hosts.join(', '))}</p>}
      <p className="card-source">
        {openIn && <span className="badge">{words[openIn]}</span>}{' '}
        {facts.filter(Boolean).join(' · ')}
      </p>
    </li>
  );
}

/** The stored workspaces. A newcomer, who has none, sees nothing. */
export default function RecentList(): ReactElement | null {
  const words = useText(storageMessages);
  const changes = useStorage((state) => state.changes);
  const [all, setAll] = useState<Recent[]>([]);
  const [showsAll, setShowsAll] = useState(false);
  useEffect(() => {
    let isLatest = true;
    listRecent().then(
      (listed) => isLatest && setAll(listed),
      () => isLatest && setAll([]),
    );
    // Other tabs may change the list while this one is out of sight.
    addEventListener('focus', noteChange);
    return () => {
      isLatest = false;
      removeEventListener('focus', noteChange);
    };
  }, [changes]);
  if (all.length === 0) return null;
  return (
    <section className="stack">
      <div className="heading">
        <h2>{words.recent}</h2>
        {!showsAll && all.length > FEW && (
          <Button look="quiet" onClick={() => setShowsAll(true)}>
            {words.showAll(all.length)}
          </Button>
        )}
      </div>
      <ul className="cards recents">
        {all.slice(0, showsAll ? undefined : FEW).map((recent) => (
          <Entry key={recent.record.id} recent={recent} />
        ))}
      </ul>
    </section>
  );
}
