import { type ReactElement, useState } from 'react';
import { gatherRows, mostRows } from '../../engine/share/gather';
import { pageHtml } from '../../engine/share/page';
import type { Results } from '../../engine/share/results';
import { heldRows } from '../../engine/table/stored';
import { Checkbox } from '../kit/inputs';
import { Outcome } from '../kit/Outcome';
import { formatCount, useText } from '../kit/text';
import { useDoc } from '../workspace/state/doc';
import { sourceOfDoc } from '../workspace/state/source';
import { type Doc, tableName } from '../workspace/state/store';
import { pageMessages } from './messages';
import { SaveButton } from './SaveButton';
import { resultName, savedMessages } from './saved/messages';
import { TitleField } from './TitleField';
import { SingleRows } from './SingleRows';
import { type Shared, useGather } from './use-gathered';
import { useMade } from './use-made';

function rowsOffered({ stored, description }: Doc, { rows, firstRows }: Results): number {
  if (!stored) return Math.min(rows, mostRows(description.fields.length));
  return firstRows ? heldRows(firstRows) : 0;
}

async function pageOf(doc: Doc, results: Results, rows: number): Promise<Blob> {
  const { viewer } = await import('virtual:viewer');
  const source = sourceOfDoc(doc, new AbortController().signal);
  const firstRows = rows > 0 ? (results.firstRows ?? (await gatherRows(source, rows))) : undefined;
  const html = pageHtml({ ...results, sheet: doc.sheet, firstRows }, viewer);
  return new Blob([html], { type: 'text/html' });
}

function Choices({ results, leftOut }: Shared): ReactElement {
  const [words, names] = [useText(pageMessages), useText(savedMessages)];
  const doc = useDoc((whole) => whole);
  const [withRows, setWithRows] = useState(false);
  const offered = rowsOffered(doc, results);
  const [some, all] = [formatCount(offered), formatCount(results.rows)];
  return (
    <>
      <h3>{words.holds}</h3>
      <ul className="share-contents">
        {results.results.map(({ spec, table }, index) => (
          <li key={index}>
            {resultName(spec, names)}
            {table &&
              heldRows(table) < table.rows &&
              ` (${names.first(formatCount(heldRows(table)), formatCount(table.rows))})`}
          </li>
        ))}
        <li>{words.recipe}</li>
      </ul>
      {leftOut.map(({ view, reason }) => (
        <p key={view.id} className="hint">
          {words.leftOut(resultName(view, names), reason)}
        </p>
      ))}
      <div className="row share-actions">
        {offered > 0 && (
          <Checkbox
            label={offered < results.rows ? words.someRows(some, all) : words.allRows(all)}
            value={withRows}
            onChange={setWithRows}
          />
        )}
        <div className="row">
          <SaveButton
            look="primary"
            stem={doc.sheet.title ?? tableName(doc)}
            ending=".html"
            make={() => pageOf(doc, results, withRows ? offered : 0)}
          >
            {words.save}
          </SaveButton>
        </div>
      </div>
    </>
  );
}

export function PagePanel(): ReactElement {
  // Undefined until the author has chosen, so that the choice stays in view while its outcome is made.
  const [withSingleRows, setWithSingleRows] = useState<boolean>();
  const state = useMade(useGather(withSingleRows ?? true));
  return (
    <>
      <TitleField />
      {(state.result?.drawsRows || withSingleRows !== undefined) && (
        <SingleRows value={withSingleRows ?? true} onChange={setWithSingleRows} />
      )}
      <Outcome state={state}>{(gathered) => <Choices {...gathered} />}</Outcome>
    </>
  );
}
