import type { ReactElement } from 'react';
import { creditOf } from '../../../engine/recipe/origins';
import { isFilter } from '../../../engine/recipe/steps';
import { systemLabel } from '../../../engine/sky/system-names';
import { positionColumns } from '../../../engine/table/position';
import { More, Section } from '../../kit/layout';
import { Notices } from '../../kit/Notices';
import { formatCount, useText } from '../../kit/text';
import { isChart } from '../../views/frame/modules';
import { useDoc } from '../../workspace/state/doc';
import type { Stored } from '../../workspace/state/store';
import { useNotices } from '../../workspace/state/use-notices';
import { resultName, savedMessages } from './messages';
import { StoredRows } from './StoredRows';

/** What stored results were made from, what they lack, and the numbers behind their charts. */
export default function AboutPanel(): ReactElement {
  const words = useText(savedMessages);
  const [sheet, { results, views }] = [
    useDoc((doc) => doc.sheet),
    useDoc((doc) => doc.stored as Stored),
  ];
  const notices = useNotices();
  const { table: name, rows, position } = results;
  const summary = sheet.steps.some(isFilter) ? words.filtered : words.madeFrom;
  const credit = creditOf(sheet.origin, name);
  const absent = sheet.views.filter(({ id }) => views.every(({ spec }) => spec.id !== id));
  return (
    <Section title={sheet.title ?? name}>
      <p>
        {summary(formatCount(rows), name)} {credit !== name && credit}
      </p>
      {position && (
        <p>{words.position(positionColumns(position).join(', '), systemLabel(position))}</p>
      )}
      <Notices notices={notices} />
      {absent.length > 0 && (
        <p className="hint">
          {words.absent(absent.map((view) => resultName(view, words)).join('; '))}
        </p>
      )}
      {views.map(({ spec, table, data }) => {
        const title = `${resultName(spec, words)} · ${words.asTable}`;
        const isDrawn = isChart(spec) && data !== undefined;
        return (
          isDrawn &&
          table && (
            <More key={spec.id} title={title}>
              <StoredRows label={title} table={table} />
            </More>
          )
        );
      })}
    </Section>
  );
}
