import { sum } from 'd3-array';
import { ListEnd, Table2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { z } from 'zod';
import { analysis, type StackSummary } from '../../../engine/analyses/stack';
import { uniqueNames } from '../../../engine/table/names';
import { Button } from '../../kit/Button';
import { Checkbox } from '../../kit/inputs';
import { Empty, Figures, More, Section } from '../../kit/layout';
import { common } from '../../kit/messages';
import { Outcome } from '../../kit/Outcome';
import { SaveMenu } from '../../kit/SaveMenu';
import { SmallTable } from '../../kit/SmallTable';
import { formatCount, useText } from '../../kit/text';
import { track } from '../../workspace/state/activity';
import { useDoc } from '../../workspace/state/doc';
import { engine } from '../../workspace/state/engine';
import { openFiles } from '../../workspace/state/open';
import { openResult } from '../../workspace/state/save';
import { type Doc, tableName, useStore } from '../../workspace/state/store';
import { type AnalysisState, subjectOf, useOwnNotices } from '../../workspace/state/use-analysis';
import { useWork } from '../../workspace/state/use-work';
import { OpenFile } from '../../workspace/tables/WantedTable';
import { stackMessages } from './messages';

function useSummary(
  docs: Doc[],
  params: z.input<typeof analysis.params>,
): AnalysisState<StackSummary> {
  const subjects = docs.map((doc) => subjectOf(doc));
  const [first, other, ...further] = subjects;
  const key = JSON.stringify([subjects.map((one) => [one.table.key, one.preparation]), params]);
  const { result: finished, ...status } = useWork(docs.length > 1 ? key : null, (signal) => {
    const control = new AbortController();
    signal.addEventListener('abort', () => control.abort());
    return track(
      undefined,
      (tracking) => engine.run(first, analysis, params, { ...tracking, other, further }),
      control,
    );
  });
  return { ...status, result: finished?.result, notices: useOwnNotices(finished?.notices) };
}

function Summary(props: StackSummary & { onOpen(): void }): ReactElement {
  const { fields, tables, onOpen } = props;
  const words = useText(stackMessages);
  const { openAsTable } = useText(common);
  const figures = [
    { label: words.rows, value: formatCount(sum(tables, ({ rows }) => rows)) },
    { label: words.columns, value: formatCount(fields.length) },
  ];
  return (
    <>
      <SmallTable
        label={words.title}
        rows={tables}
        columns={[
          { title: words.table, cell: ({ name }) => name },
          { title: words.rows, cell: ({ rows }) => formatCount(rows), numeric: true },
          {
            title: words.columns,
            cell: ({ lacks }) => formatCount(fields.length - lacks.length),
            numeric: true,
          },
        ]}
      />
      {tables.some(({ lacks }) => lacks.length > 0) && (
        <More title={words.lacking}>
          {' '}
          {tables.map(({ name, lacks }) =>
            lacks.length === 0 ? null : (
              <p key={name} className="hint">
                {words.lacks(name)} {lacks.join(', ')}
              </p>
            ),
          )}
        </More>
      )}
      <Figures figures={figures} />
      <div className="row">
        <Button icon={Table2} look="primary" data-testid="stack-open" onClick={onOpen}>
          {openAsTable}
        </Button>
      </div>
    </>
  );
}

/** The choices here are not in the recipe until the result is opened, whose origin then holds them. */
export default function StackPanel(): ReactElement {
  const words = useText(stackMessages);
  const own = useDoc((doc) => doc);
  const offered = useStore((state) => state.docs).filter((doc) => doc.id !== own.id && !doc.stored);
  const [ids, setIds] = useState<number[]>([]);
  const [namesRows, setNamesRows] = useState(true);
  const [keepApart, setKeepApart] = useState(false);
  const chosen = offered.filter(({ id }) => ids.includes(id));
  const docs = [own, ...chosen];
  const taken = new Set(
    docs.flatMap(({ description }) => description.fields.map(({ name }) => name)),
  );
  const nameColumn = namesRows ? uniqueNames([...taken, 'table']).names.at(-1) : undefined;
  const params = { nameColumn, keepApart };
  const state = useSummary(docs, params);
  const [second, ...further] = chosen;
  const saving = second && { analysis, params, other: subjectOf(second), further, large: true };
  const add = (more: Doc[]): void => setIds((before) => [...before, ...more.map(({ id }) => id)]);
  return (
    <Section title={words.title} actions={saving && <SaveMenu {...saving} />}>
      {offered.length > 0 && (
        <div role="group" aria-labelledby="stack-tables">
          <p id="stack-tables" className="field-label">
            {words.tables(tableName(own))}
          </p>
          {offered.map((doc) => (
            <Checkbox
              key={doc.id}
              label={tableName(doc)}
              value={ids.includes(doc.id)}
              onChange={(isOn) => (isOn ? add([doc]) : setIds(ids.filter((id) => id !== doc.id)))}
            />
          ))}
        </div>
      )}
      <div className="row">
        <OpenFile
          testId="open-other"
          isPrimary={offered.length === 0}
          onFiles={(files) => void openFiles(files, { background: true }).then(add)}
        />
      </div>
      {saving ? (
        <>
          <Checkbox label={words.nameRows} value={namesRows} onChange={setNamesRows} />
          {(keepApart || state.error) && (
            <Checkbox label={words.keepApart} value={keepApart} onChange={setKeepApart} />
          )}
          <Outcome state={state}>
            {(summary) => <Summary {...summary} onOpen={() => void openResult(saving)} />}
          </Outcome>
        </>
      ) : (
        <Empty icon={ListEnd}>{words.intro}</Empty>
      )}
    </Section>
  );
}
