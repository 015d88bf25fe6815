import { type ReactElement, useEffect } from 'react';
import { analysis, furtherColumns } from '../../../engine/analyses/stats';
import { fieldOfValue } from '../../../engine/recipe/field-of-value';
import { Checkbox } from '../../kit/inputs';
import { Outcome } from '../../kit/Outcome';
import { SaveMenu } from '../../kit/SaveMenu';
import { useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { useParams } from '../../workspace/state/use-params';
import { comparedIn, STATS_ID } from '../../workspace/subsets/edits';
import { inverseVariances } from './aggregates';
import './stats.css';
import { statsMessages } from './messages';
import { StatsOptions } from './StatsOptions';
import { StatsTable } from './StatsTable';

const USUAL = { extended: undefined, quantiles: undefined, weight: undefined };

export default function StatsPanel(): ReactElement {
  const words = useText(statsMessages);
  const fields = useDoc((doc) => doc.description.fields);
  const sheet = useDoc((doc) => doc.sheet);
  const known = comparedIn(sheet).filter((value) => fieldOfValue(value, fields));
  const compare = known.length > 0 ? known : undefined;
  const [stored, setParams] = useParams(STATS_ID, analysis, { compare });
  const isBehind = JSON.stringify(stored.compare) !== JSON.stringify(compare);
  // A recipe or a lesson may bring other subsets than its statistics name.
  useEffect(() => {
    if (isBehind) setParams({ compare }, { gesture: 'quiet' });
  });
  const params = { ...stored, compare };
  const state = useAnalysis(analysis, params, { lazy: true });
  /** One column gets every statistic, weighted by its own errors if the table has them. */
  function pick(column?: string): void {
    if (column === undefined) return setParams({ ...USUAL, select: undefined });
    setParams({ select: [column], extended: true, weight: inverseVariances(fields).get(column) });
  }
  return (
    <>
      <div className="drawer-actions">
        <Checkbox
          label={words.extended}
          value={furtherColumns(params).length > 0}
          onChange={(on) => setParams({ ...USUAL, extended: on || undefined })}
        />
        <SaveMenu analysis={analysis} params={params} />
      </div>
      <StatsOptions params={params} onPick={pick} onChange={setParams} />
      <div className="stats">
        <Outcome state={state}>
          {(lines) => <StatsTable lines={lines} params={params} onPick={pick} />}
        </Outcome>
      </div>
    </>
  );
}
