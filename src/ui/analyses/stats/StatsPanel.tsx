import type { ReactElement } from 'react';
import { analysis, type ColumnStats } from '../../../engine/analyses/stats';
import { isTime } from '../../../engine/table/field';
import { fieldLabel } from '../../kit/ColumnSelect';
import { Outcome } from '../../kit/Outcome';
import { SaveMenu } from '../../kit/SaveMenu';
import { type SmallColumn, SmallTable } from '../../kit/SmallTable';
import { formatCount, formatTime, formatValue, useText } from '../../kit/text';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { useParams } from '../../workspace/state/use-params';
import './stats.css';
import { statsMessages } from './messages';

const SECONDS_PER_DAY = 86_400;
const DIGITS = 6;

export default function StatsPanel(): ReactElement {
  const { name, titles, days } = useText(statsMessages);
  const [params] = useParams('stats', analysis, {});
  const state = useAnalysis(analysis, params, { lazy: true });
  const measure = (key: 'mean' | 'stddev' | 'min' | 'max'): SmallColumn<ColumnStats> => ({
    title: titles[key],
    numeric: true,
    cell({ field, [key]: value }) {
      if (value === null || !isTime(field.type)) return formatValue(value, DIGITS);
      return key === 'stddev'
        ? `${formatValue(Number(value) / SECONDS_PER_DAY, 3)} ${days}`
        : formatTime(Number(value));
    },
  });
  const described = state.result?.some(({ field }) => field.description);
  const columns: SmallColumn<ColumnStats>[] = [
    { title: titles.column, cell: ({ field }) => fieldLabel(field) },
    { title: titles.type, cell: ({ field }) => <span className="hint">{field.type}</span> },
    { title: titles.count, numeric: true, cell: ({ count }) => formatCount(count) },
    { title: titles.nulls, numeric: true, cell: ({ nulls }) => formatCount(nulls) },
    ...(['mean', 'stddev', 'min', 'max'] as const).map(measure),
    ...(described
      ? [
          {
            title: titles.description,
            cell: ({ field }: ColumnStats) => (
              <span title={field.description}>{field.description}</span>
            ),
          },
        ]
      : []),
  ];
  return (
    <>
      <div className="drawer-actions">
        <SaveMenu analysis={analysis} params={params} />
      </div>
      <div className="stats">
        <Outcome state={state}>
          {(rows) => <SmallTable label={name} columns={columns} rows={rows} />}
        </Outcome>
      </div>
    </>
  );
}
