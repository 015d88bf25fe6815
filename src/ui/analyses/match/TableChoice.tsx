import { FolderOpen } from 'lucide-react';
import { type ChangeEvent, type ReactElement, useRef } from 'react';
import { newSheet, tableSpecOf } from '../../../engine/recipe/sheet';
import { isFetchable, originName } from '../../../engine/recipe/origins';
import { Button } from '../../kit/Button';
import { Select } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { namedFiles } from '../../sources/files';
import { useDoc } from '../../workspace/state/doc';
import { openFiles, openOrigin } from '../../workspace/state/open';
import { type Doc, tableName } from '../../workspace/state/store';
import { matchWith, useSecondTable } from './second-table';
import { matchMessages } from './messages';

function chooseFirst([doc]: Doc[]): void {
  if (doc) matchWith(doc);
}

/** Picks the second table among the open ones, or opens it without leaving this one. */
export function TableChoice(): ReactElement {
  const words = useText(matchMessages);
  const currentId = useDoc((doc) => doc.id);
  const { docs, other, doc, changed } = useSecondTable();
  const input = useRef<HTMLInputElement>(null);
  // A table that the recipe is waiting for is opened the way that the recipe says.
  const wanted = doc ? undefined : other;
  const options = { background: true, sheet: wanted && newSheet(tableSpecOf(wanted)) };
  const origin = wanted?.origin;

  function onPicked({ target }: ChangeEvent<HTMLInputElement>): void {
    const files = namedFiles(target.files);
    target.value = '';
    if (files.length > 0) void openFiles(files, options).then(chooseFirst);
  }

  const choices = [
    ...(doc ? [] : [{ value: undefined, label: words.choose }]),
    ...docs.map((one) => ({
      value: one,
      label: one.id === currentId ? words.itself(tableName(one)) : tableName(one),
    })),
  ];
  return (
    <>
      <div className="fields">
        <Select
          label={words.with}
          value={doc}
          choices={choices}
          onChange={(one) => one && matchWith(one)}
        />
        <Button
          icon={FolderOpen}
          look={docs.length > 1 ? 'plain' : 'primary'}
          onClick={() => input.current?.click()}
        >
          {words.openFile}
        </Button>
        <input
          ref={input}
          type="file"
          multiple
          hidden
          data-testid="open-other"
          aria-label={words.openFile}
          onChange={onPicked}
        />
      </div>
      {wanted && (
        <div className="message" data-kind="question">
          <p>{words.wanted(originName(origin))}</p>
          {isFetchable(origin) && (
            <Button onClick={() => void openOrigin(origin, options).then(chooseFirst)}>
              {words.fetch}
            </Button>
          )}
        </div>
      )}
      {doc && changed && (
        <div className="message" data-kind="question">
          <p>{words.changed(tableName(doc))}</p>
          <Button onClick={() => matchWith(doc)}>{words.update}</Button>
        </div>
      )}
    </>
  );
}
