import type { ReactElement } from 'react';
import { Button } from '../../kit/Button';
import { Select } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { openFiles } from '../../workspace/state/open';
import { type Doc, tableName } from '../../workspace/state/store';
import { otherTableMessages } from '../../workspace/tables/other-messages';
import { TableInFile } from '../../workspace/tables/TableInFile';
import { OpenFile, WantedTable } from '../../workspace/tables/WantedTable';
import { pairWith, useSecondTable } from './second-table';

interface Props {
  /** The view whose second table is chosen, and its analysis. */
  id: string;
  kind: string;
  label: string;
  /** Which of the open tables to offer. All, when left out. */
  suits?(doc: Doc): boolean;
  /** The parameters that change when this table takes the place of another. */
  paramsFor?(doc: Doc): object;
}

/** Picks a second table among the open ones, or opens it without leaving this one. */
export function TableChoice({ label, suits, paramsFor, ...view }: Props): ReactElement {
  const words = useText(otherTableMessages);
  const currentId = useDoc((doc) => doc.id);
  const { docs, other, doc, changed } = useSecondTable(view.id);
  const offered = docs.filter((one) => one === doc || (suits?.(one) ?? true));
  const choose = (one: Doc | undefined): void =>
    one && pairWith(view, one, doc && doc !== one ? paramsFor?.(one) : undefined);
  const choices = [
    ...(doc ? [] : [{ value: undefined, label: words.choose }]),
    ...offered.map((one) => ({
      value: one,
      label: one.id === currentId ? words.itself(tableName(one)) : tableName(one),
    })),
  ];
  return (
    <>
      <div className="fields">
        <Select label={label} value={doc} choices={choices} onChange={choose} />
        {(doc || !other) && (
          <OpenFile
            testId="open-other"
            isPrimary={offered.every(({ id }) => id === currentId)}
            onFiles={(files) =>
              void openFiles(files, { background: true }).then(([one]) => choose(one))
            }
          />
        )}
      </div>
      {doc && doc.id !== currentId && <TableInFile doc={doc} />}
      {other && !doc && <WantedTable table={other} testId="open-other" onOpened={choose} />}
      {doc && changed && (
        <div className="message" data-kind="question">
          <p>{words.changed(tableName(doc))}</p>
          <Button onClick={() => choose(doc)}>{words.update}</Button>
        </div>
      )}
    </>
  );
}
