import { type ReactElement, useCallback, useState } from 'react';
import { pageHtml } from '../../engine/share/page';
import { heldRows } from '../../engine/table/stored';
import { type Results } from '../../engine/share/results';
import { Checkbox } from '../kit/inputs';
import { Outcome } from '../kit/Outcome';
import { formatCount, useText } from '../kit/text';
import { resultName, savedMessages } from './saved/messages';
import { type Gathered, gatherResults, gatherRows, mostRows } from './gather';
import { SaveButton } from './SaveButton';
import { type Shared, useShared, useSharedWork } from './shared';
import { TitleField } from './TitleField';
import { gatheringOf, useMade } from './use-made';
import { pageMessages } from './messages';

function rowsOffered({ doc }: Shared, { rows, firstRows }: Results): number {
  if (doc) return Math.min(rows, mostRows(doc.description.fields.length));
  return firstRows ? heldRows(firstRows) : 0;
}

async function pageOf({ doc, sheet }: Shared, results: Results, rows: number): Promise<Blob> {
  const { viewer } = await import('virtual:viewer');
  const firstRows =
    rows === 0
      ? undefined
      : doc
        ? await gatherRows(gatheringOf(doc), rows, results.rows)
        : results.firstRows;
  return new Blob([pageHtml({ ...results, sheet, firstRows }, viewer)], { type: 'text/html' });
}

function Choices({ results, leftOut }: Gathered): ReactElement {
  const [words, names] = [useText(pageMessages), useText(savedMessages)];
  const shared = useShared();
  const [withRows, setWithRows] = useState(false);
  const offered = rowsOffered(shared, results);
  const [some, all] = [formatCount(offered), formatCount(results.rows)];
  return (
    <>
      <h3>{words.holds}</h3>
      <ul className="share-contents">
        {results.results.map(({ spec, table }, index) => (
          <li key={index}>
            {resultName(spec, names)}
            {heldRows(table) < table.rows &&
              ` (${names.first(formatCount(heldRows(table)), formatCount(table.rows))})`}
          </li>
        ))}
        <li>{words.recipe}</li>
      </ul>
      {leftOut.map(({ spec, reason }) => (
        <p key={spec.id} className="hint">
          {words.leftOut(resultName(spec, names), reason)}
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
            stem={shared.sheet.title ?? shared.table}
            ending=".html"
            make={() => pageOf(shared, results, withRows ? offered : 0)}
          >
            {words.save}
          </SaveButton>
        </div>
      </div>
    </>
  );
}

export function PagePanel(): ReactElement {
  const { doc, stored } = useSharedWork();
  const state = useMade(
    useCallback(
      async (signal): Promise<Gathered> =>
        doc
          ? gatherResults(gatheringOf(doc, signal), doc.sheet.views)
          : { results: stored, leftOut: [] },
      [doc, stored],
    ),
  );
  return (
    <>
      <TitleField />
      <Outcome state={state}>{(gathered) => <Choices {...gathered} />}</Outcome>
    </>
  );
}
