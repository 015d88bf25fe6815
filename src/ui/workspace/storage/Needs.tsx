import { CircleAlert, FileUp, FolderOpen, Info, KeyRound, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { type FileChange, sizeOfAll } from '../../../engine/share/file-facts';
import { Button } from '../../kit/Button';
import { formatCount, useText } from '../../kit/text';
import { formatBytes } from '../../profiler/format';
import { FILE_INPUT, FOLDER_INPUT, pickFiles } from '../../sources/files';
import { attempt } from '../state/store';
import { storageMessages } from './messages';
import { allowAccess, goOnWith, leaveOut, supplyPicked, tablesNeeding, tryAgain } from './resume';
import { type Need, type Unopened, useStorage } from './state';

type Words = (typeof storageMessages)['en'];

function sentenceOf(change: FileChange, words: Words): string {
  const { kind, name } = change;
  if (kind === 'missing' || kind === 'added') return words[kind](name, change.count);
  if (kind !== 'size') return kind === 'time' ? words.touched(name) : words.rewritten(name);
  const { before, now } = change;
  const format =
    formatBytes(before) === formatBytes(now) ? (n: number) => `${formatCount(n)} B` : formatBytes;
  return words.resized(name, format(before), format(now));
}

function NeedBar({ need }: { need: Need }): ReactElement {
  const words = useText(storageMessages);
  const { files, handles, offer, copy } = need;
  const roots = [...new Set(files.map(({ name }) => name.split('/')[0]))];
  const isFolder = files.length > 1 && roots.length === 1;
  const name = isFolder ? roots[0] : files[0].name + (files.length > 1 ? '…' : '');
  const tables = tablesNeeding(need);
  const asking = words.needs(
    files.length > 1 ? words.folder(name, files.length) : name,
    formatBytes(sizeOfAll(files)),
    tables.map((table) => table.name).join(', '),
  );
  const choose = (): void =>
    pickFiles(isFolder ? FOLDER_INPUT : FILE_INPUT, (picked) => supplyPicked(need, picked));
  return (
    <div className="message" data-kind="question" data-testid="needed-file">
      {offer ? <TriangleAlert aria-hidden /> : <Info aria-hidden />}
      <p role="status">{offer ? sentenceOf(offer.change, words) : asking}</p>
      <div className="row">
        {offer && (
          <Button onClick={() => void attempt(() => goOnWith(need, offer.files))}>
            {words.useChanged}
          </Button>
        )}
        {copy && (
          <Button onClick={() => void attempt(() => goOnWith(need, copy))}>{words.useCopy}</Button>
        )}
        {handles && !offer && (
          <Button icon={KeyRound} onClick={() => void attempt(() => allowAccess(need))}>
            {words.allow(name)}
          </Button>
        )}
        <Button icon={isFolder ? FolderOpen : FileUp} onClick={choose}>
          {offer ? words.chooseOther : words.choose(name)}
        </Button>
        <Button look="quiet" onClick={() => leaveOut(tables)}>
          {words.leaveOut}
        </Button>
      </div>
    </div>
  );
}

/** The tables that failed for one reason. */
function FailureBar({ entries }: { entries: Unopened[] }): ReactElement {
  const words = useText(storageMessages);
  const [{ failure }] = entries;
  const tables = entries.map(({ table }) => table);
  return (
    <div className="message" data-kind={failure ? 'error' : 'question'} data-testid="unopened">
      {failure ? <CircleAlert aria-hidden /> : <Info aria-hidden />}
      <p role={failure ? 'alert' : 'status'}>
        {words.failed(tables.map(({ name }) => name))} {failure}
      </p>
      <div className="row">
        <Button onClick={() => void attempt(() => tryAgain(entries))}>{words.again}</Button>
        <Button look="quiet" onClick={() => leaveOut(tables)}>
          {words.leaveOut}
        </Button>
      </div>
    </div>
  );
}

/** What keeps tables of a resumed workspace from opening, and what the user can do about it. */
export function Needs(): ReactElement {
  const [needs, unopened] = [useStorage((all) => all.needs), useStorage((all) => all.unopened)];
  const failures = new Set(unopened.flatMap(({ failure }) => failure ?? []));
  return (
    <>
      {needs.map((need) => (
        <NeedBar key={need.key} need={need} />
      ))}
      {[...failures].map((failure) => (
        <FailureBar key={failure} entries={unopened.filter((one) => one.failure === failure)} />
      ))}
    </>
  );
}
